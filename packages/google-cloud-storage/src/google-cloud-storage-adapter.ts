import type { Bucket } from '@google-cloud/storage';
import { type PreparedUpload, StorageError, type Visibility } from '@larder/file-storage';
import {
  type Call,
  type Capabilities,
  type CopyRequest,
  type DeleteFailure,
  type DeleteTarget,
  type DownloadUrlRequest,
  defineCapabilities,
  encodePath,
  type FileRecord,
  fileNotFound,
  hasCode,
  type ListRequest,
  type ListResult,
  type ReadRequest,
  type ReadResult,
  type StorageAdapter,
  type UploadUrlRequest,
  uploadInParts,
  type WriteRequest,
} from '@larder/file-storage/adapter';
import { Access } from './access/access.ts';
import { copy } from './copy.ts';
import { deleteObjects } from './delete.ts';
import { download } from './download.ts';
import { list } from './list.ts';
import { Objects } from './objects.ts';
import { checkBucket, checkOptions, type GoogleCloudStorageOptions } from './options.ts';
import { toRecord } from './records.ts';
import { Upload } from './upload.ts';
import { publicUrl, signDownload, signUpload } from './urls.ts';

/** The SDK declares its classes again for CommonJS, and their private members keep TypeScript from matching the two. */
type CommonJsBucket = { [Member in keyof Bucket]: unknown };

const LARGEST_OBJECT = 5 * 2 ** 40;
const MARKER: WriteRequest = {
  attributes: { mimeType: 'application/x-directory', metadata: {} },
  body: new Uint8Array(0),
  ifNotExists: true,
};

/** Keeps files as the objects of a Google Cloud Storage bucket. A file's etag is its object's generation. */
export class GoogleCloudStorageAdapter implements StorageAdapter {
  readonly capabilities: Capabilities;
  readonly rootHref: string;
  readonly #objects: Objects;
  readonly #access: Access;

  constructor(bucket: Bucket | CommonJsBucket, options: GoogleCloudStorageOptions = {}) {
    checkBucket(bucket as Bucket);
    checkOptions(options);
    this.#objects = new Objects(bucket as Bucket, options);
    this.#access = new Access(this.#objects);
    this.rootHref = `gs://${this.bucket.name}/${encodePath(this.#objects.prefix)}`;
    // Whoever used a URL would need the key.
    const urls = options.encryption?.type !== 'customer';
    this.capabilities = defineCapabilities({
      remote: true,
      atomicWrites: true,
      ranges: true,
      conditionalReads: true,
      writeIfNotExists: true,
      writeIfMatch: true,
      conditionalCopies: true,
      conditionalDeletes: true,
      attributes: true,
      directories: 'markers',
      visibility: options.bucketVisibility ? 'store-wide' : 'per-file',
      publicUrls: urls,
      temporaryUrls: urls,
      uploadUrls: urls,
      enforcesUploadType: urls,
      enforcesUploadSize: urls,
      limits: { maxFileSize: LARGEST_OBJECT, maxConditionalWriteSize: LARGEST_OBJECT },
    });
  }

  /** The SDK's bucket, for what Larder does not cover. */
  get bucket(): Bucket {
    return this.#objects.bucket;
  }

  /** What precedes a path in its object's name. It ends in a slash, or is empty. */
  get prefix(): string {
    return this.#objects.prefix;
  }

  async write(path: string, request: WriteRequest, call: Call): Promise<FileRecord> {
    return uploadInParts(new Upload(this.#objects, this.#access, path, request, call), request, call);
  }

  read(path: string, request: ReadRequest, call: Call): Promise<ReadResult> {
    return download(this.#objects, path, request, call);
  }

  async stat(path: string, call: Call): Promise<FileRecord | undefined> {
    const resource = await this.#objects.find(path, call);
    return resource && toRecord(path, resource);
  }

  list(prefix: string, request: ListRequest, call: Call): Promise<ListResult> {
    return list(this.#objects, prefix, request, call);
  }

  async copy(from: string, to: string, request: CopyRequest, call: Call): Promise<FileRecord> {
    const source = request.sourceAdapter ?? this;
    if (!this.canCopyFrom(source)) throw new StorageError('unsupported', 'The source has another client.');
    const target = { objects: this.#objects, path: to };
    return copy({ objects: source.#objects, path: from }, target, this.#access, request, call);
  }

  /** Only one client is sure to have rights to both buckets. */
  canCopyFrom(source: StorageAdapter): source is GoogleCloudStorageAdapter {
    return #objects in source && source.bucket.storage === this.bucket.storage;
  }

  delete(targets: readonly DeleteTarget[], call: Call): Promise<DeleteFailure[]> {
    return deleteObjects(this.#objects, targets, call);
  }

  async locate(pathOrPrefix: string): Promise<string> {
    const { storage, name } = this.bucket;
    return `${storage.apiEndpoint}/${name}/${encodePath(this.#objects.prefix + pathOrPrefix)}`;
  }

  async createDirectory(prefix: string, visibility: Visibility | undefined, call: Call): Promise<void> {
    try {
      await this.write(prefix, { ...MARKER, visibility }, call);
    } catch (error) {
      if (hasCode(error, 'already-exists')) return;
      // After a lost reply it does not matter whose marker is there.
      if (!hasCode(error, 'unavailable') || !(await this.#objects.find(prefix, call))) throw error;
    }
  }

  visibility(path: string, call: Call): Promise<Visibility> {
    return this.#access.visibility(path, call);
  }

  changeVisibility(path: string, visibility: Visibility, call: Call): Promise<void> {
    return this.#access.changeVisibility(path, visibility, call);
  }

  async storedChecksum(path: string, algo: string, call: Call): Promise<Uint8Array | undefined> {
    if (algo !== 'md5') return undefined;
    const resource = await this.#objects.find(path, call);
    if (!resource) throw fileNotFound();
    // Composed objects have none.
    return resource.md5Hash ? Buffer.from(resource.md5Hash, 'base64') : undefined;
  }

  async publicUrl(path: string): Promise<string> {
    return publicUrl(this.#objects, path);
  }

  temporaryUrl(path: string, request: DownloadUrlRequest): Promise<string> {
    return signDownload(this.#objects, path, request);
  }

  async prepareUpload(path: string, request: UploadUrlRequest, call: Call): Promise<PreparedUpload> {
    const acl = await this.#access.aclForUpload(path, request.visibility, call);
    return signUpload(this.#objects, path, request, acl);
  }
}
