import type { Bucket } from '@google-cloud/storage';
import { type PreparedUpload, StorageError, type Visibility } from '@larder/file-storage';
import {
  type Call,
  type Capabilities,
  type ComposedUploads,
  type CopyRequest,
  type DeleteFailure,
  type DeleteTarget,
  type DownloadUrlRequest,
  encodePath,
  type FileRecord,
  type ListRequest,
  type ListResult,
  type ReadRequest,
  type ReadResult,
  type StorageAdapter,
  type UploadUrlRequest,
  type WriteRequest,
} from '@larder/file-storage/adapter';
import { BucketContext } from './operations/context.ts';
import { copy } from './operations/copy.ts';
import { deleteObjects } from './operations/delete.ts';
import { list } from './operations/list.ts';
import { read } from './operations/read.ts';
import { stat, storedMd5 } from './operations/stat.ts';
import { composedUploads } from './operations/uploads.ts';
import { publicUrl, signDownload, signUpload } from './operations/urls.ts';
import { AccessControl } from './operations/visibility.ts';
import { createDirectory, write } from './operations/write.ts';
import { capabilitiesFor, checkBucket, checkOptions, type GoogleCloudStorageOptions } from './options.ts';
import { isGoogleEndpoint } from './transport/credentials.ts';

/** The SDK declares its classes again for CommonJS, and their private members keep TypeScript from matching the two. */
type CommonJsBucket = { [Member in keyof Bucket]: unknown };

/** Keeps files as the objects of a Google Cloud Storage bucket. A file's etag is its object's generation. */
export class GoogleCloudStorageAdapter implements StorageAdapter {
  readonly capabilities: Capabilities;
  readonly rootHref: string;
  readonly uploads: ComposedUploads;
  readonly #context: BucketContext;
  readonly #access: AccessControl;

  constructor(bucket: Bucket | CommonJsBucket, options: GoogleCloudStorageOptions = {}) {
    checkBucket(bucket as Bucket);
    checkOptions(options);
    this.#context = new BucketContext(bucket as Bucket, options);
    this.#access = new AccessControl(this.#context);
    this.uploads = composedUploads(this.#context, this.#access);
    this.rootHref = `gs://${this.bucket.name}/${encodePath(this.#context.prefix)}`;
    this.capabilities = capabilitiesFor(options);
  }

  /** The SDK's bucket, for what Larder does not cover. */
  get bucket(): Bucket {
    return this.#context.bucket;
  }

  /** What precedes a path in its object's name. It ends in a slash, or is empty. */
  get prefix(): string {
    return this.#context.prefix;
  }

  async write(path: string, request: WriteRequest, call: Call): Promise<FileRecord> {
    return write(this.#context, this.#access, path, request, call);
  }

  read(path: string, request: ReadRequest, call: Call): Promise<ReadResult> {
    return read(this.#context, path, request, call);
  }

  stat(path: string, call: Call): Promise<FileRecord | undefined> {
    return stat(this.#context, path, call);
  }

  list(prefix: string, request: ListRequest, call: Call): Promise<ListResult> {
    return list(this.#context, prefix, request, call);
  }

  async copy(from: string, to: string, request: CopyRequest, call: Call): Promise<FileRecord> {
    const source = request.sourceAdapter ?? this;
    if (!this.canCopyFrom(source)) throw new StorageError('unsupported', 'The source has another client.');
    const target = { context: this.#context, path: to };
    return copy({ context: source.#context, path: from }, target, this.#access, request, call);
  }

  /** A copy stays on the server only if both adapters share a client, whose credentials then cover both buckets. */
  canCopyFrom(source: StorageAdapter): source is GoogleCloudStorageAdapter {
    return #context in source && source.bucket.storage === this.bucket.storage;
  }

  delete(targets: readonly DeleteTarget[], call: Call): Promise<DeleteFailure[]> {
    return deleteObjects(this.#context, targets, call);
  }

  async locate(pathOrPrefix: string): Promise<string> {
    const { storage, name } = this.bucket;
    // Google's regional and private endpoints all lead to the same bucket.
    const service = isGoogleEndpoint(storage.apiEndpoint)
      ? 'https://storage.googleapis.com'
      : storage.apiEndpoint;
    return `${service}/${name}/${encodePath(this.#context.prefix + pathOrPrefix)}`;
  }

  createDirectory(prefix: string, visibility: Visibility | undefined, call: Call): Promise<void> {
    return createDirectory(this.#context, this.#access, prefix, visibility, call);
  }

  visibility(path: string, call: Call, known?: { readonly exists: boolean }): Promise<Visibility> {
    return this.#access.visibility(path, call, known?.exists);
  }

  changeVisibility(path: string, visibility: Visibility, call: Call): Promise<void> {
    return this.#access.changeVisibility(path, visibility, call);
  }

  async storedChecksum(path: string, algo: string, call: Call): Promise<Uint8Array | undefined> {
    return algo === 'md5' ? storedMd5(this.#context, path, call) : undefined;
  }

  async publicUrl(path: string): Promise<string> {
    return publicUrl(this.#context, path);
  }

  temporaryUrl(path: string, request: DownloadUrlRequest): Promise<string> {
    return signDownload(this.#context, path, request);
  }

  async prepareUpload(path: string, request: UploadUrlRequest, call: Call): Promise<PreparedUpload> {
    const acl = await this.#access.aclForUpload(path, request.visibility, call);
    return signUpload(this.#context, path, request, acl);
  }
}
