import type { PreparedUpload, Visibility } from '@larder/file-storage';
import {
  type Call,
  type Capabilities,
  type CopyRequest,
  type DeleteFailure,
  type DeleteTarget,
  type DownloadUrlRequest,
  encodePath,
  type FileRecord,
  type ListRequest,
  type ListResult,
  type MultipartUploads,
  type ReadRequest,
  type ReadResult,
  type StorageAdapter,
  type UploadUrlRequest,
  type WriteRequest,
} from '@larder/file-storage/adapter';
import { capabilitiesOf } from './capabilities.ts';
import { storedChecksum } from './operations/checksum.ts';
import { copy } from './operations/copy.ts';
import { deleteKeys } from './operations/delete.ts';
import { deleteUntilEmpty } from './operations/hidden-files.ts';
import { listWithoutDeletedFolders } from './operations/inexact-listings.ts';
import { list } from './operations/list.ts';
import { read } from './operations/read.ts';
import { stat } from './operations/stat.ts';
import { multipartUploads } from './operations/uploads.ts';
import { prepareUpload, publicUrl, temporaryUrl } from './operations/urls.ts';
import { changeVisibility, getVisibility } from './operations/visibility.ts';
import { write, writeMarker } from './operations/write.ts';
import type { Settings } from './settings.ts';
import { Bucket } from './transport/requests.ts';
import type { Transport } from './transport/transport.ts';

/** What both S3 adapters do with a bucket. Each adds its own way to reach the store. */
export abstract class BucketAdapter implements StorageAdapter {
  readonly capabilities: Capabilities;
  readonly rootHref: string;
  readonly uploads: MultipartUploads;
  /** Present only where one listing may not show the whole tree. Elsewhere the core lists and deletes. */
  readonly deleteDirectory?: (prefix: string, call: Call) => Promise<DeleteFailure[]>;
  readonly #bucket: Bucket;

  /** @internal */
  protected constructor(transport: Transport, settings: Settings) {
    this.#bucket = new Bucket(transport, settings);
    this.capabilities = capabilitiesOf(settings);
    this.uploads = multipartUploads(this.#bucket);
    this.rootHref = `s3://${encodeURIComponent(settings.bucket)}/${encodePath(settings.prefix)}`;
    if (!settings.features.exactListings) {
      this.deleteDirectory = (prefix, call) => deleteUntilEmpty(this.#bucket, prefix, call);
    }
  }

  get bucket(): string {
    return this.#bucket.settings.bucket;
  }

  /** What precedes a path in its key. It ends in a slash, or is empty. */
  get prefix(): string {
    return this.#bucket.settings.prefix;
  }

  write(path: string, request: WriteRequest, call: Call): Promise<FileRecord> {
    return write(this.#bucket, path, request, call);
  }

  read(path: string, request: ReadRequest, call: Call): Promise<ReadResult> {
    return read(this.#bucket, path, request, call);
  }

  stat(path: string, call: Call): Promise<FileRecord | undefined> {
    return stat(this.#bucket, path, call);
  }

  list(prefix: string, request: ListRequest, call: Call): Promise<ListResult> {
    const { exactListings } = this.#bucket.settings.features;
    return (exactListings ? list : listWithoutDeletedFolders)(this.#bucket, prefix, request, call);
  }

  copy(from: string, to: string, request: CopyRequest, call: Call): Promise<FileRecord> {
    const source = (request.sourceAdapter ?? this) as BucketAdapter;
    return copy({ bucket: source.#bucket, path: from }, { bucket: this.#bucket, path: to }, request, call);
  }

  delete(targets: readonly DeleteTarget[], call: Call): Promise<DeleteFailure[]> {
    return deleteKeys(this.#bucket, targets, call);
  }

  abstract canCopyFrom(source: StorageAdapter): boolean;

  async locate(pathOrPrefix: string): Promise<string> {
    return `${await this.#bucket.endpoint()} ${this.rootHref}${encodePath(pathOrPrefix)}`;
  }

  async createDirectory(prefix: string, _visibility: Visibility | undefined, call: Call): Promise<void> {
    await writeMarker(this.#bucket, prefix, call);
  }

  visibility(path: string, call: Call, known?: { readonly exists: boolean }): Promise<Visibility> {
    return getVisibility(this.#bucket, path, call, known?.exists);
  }

  changeVisibility(path: string, visibility: Visibility, call: Call): Promise<void> {
    return changeVisibility(this.#bucket, path, visibility, call);
  }

  storedChecksum(path: string, algo: string, call: Call): Promise<Uint8Array | undefined> {
    return storedChecksum(this.#bucket, path, algo, call);
  }

  publicUrl(path: string): Promise<string> {
    return publicUrl(this.#bucket, path);
  }

  temporaryUrl(path: string, request: DownloadUrlRequest): Promise<string> {
    return temporaryUrl(this.#bucket, path, request);
  }

  prepareUpload(path: string, request: UploadUrlRequest, call: Call): Promise<PreparedUpload> {
    return prepareUpload(this.#bucket, path, request, call);
  }
}
