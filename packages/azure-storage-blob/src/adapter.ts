import type { ContainerClient } from '@azure/storage-blob';
import type { PreparedUpload, Visibility } from '@larder/file-storage';
import {
  type Call,
  type Capabilities,
  type ComposedUploads,
  type CopyRequest,
  type DeleteFailure,
  type DeleteTarget,
  type DownloadUrlRequest,
  defineCapabilities,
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
import { storedMd5 } from './operations/checksum.ts';
import { copy } from './operations/copy.ts';
import { BATCH_SIZE, deleteKeys } from './operations/delete.ts';
import { createDirectory, directoryExists } from './operations/directories.ts';
import { list } from './operations/list.ts';
import { read } from './operations/read.ts';
import { requireFile, stat } from './operations/stat.ts';
import { TargetBlob } from './operations/target-blob.ts';
import { BLOCK_LIMITS, composedUploads } from './operations/uploads.ts';
import { prepareUpload, publicUrl, temporaryUrl } from './operations/urls.ts';
import { AccessLevel } from './operations/visibility.ts';
import { write } from './operations/write.ts';
import type { AzureStorageBlobStorageOptions } from './options.ts';
import { Container } from './transport/requests.ts';
import { Signer } from './transport/signer.ts';

/** The SDK declares its classes again for CommonJS, and their private members keep TypeScript from matching the two. */
type CommonJsClient = { [Member in keyof ContainerClient]: unknown };

/** Keeps files as block blobs in one container, through your own client. */
export class AzureStorageBlobStorageAdapter implements StorageAdapter {
  readonly capabilities: Capabilities;
  readonly rootHref: string;
  readonly uploads: ComposedUploads;
  readonly #container: Container;
  readonly #signer: Signer;
  readonly #accessLevel: AccessLevel;

  constructor(
    containerClient: ContainerClient | CommonJsClient,
    options: AzureStorageBlobStorageOptions = {},
  ) {
    this.#container = new Container(containerClient as ContainerClient, options);
    this.#signer = new Signer(this.#container);
    this.#accessLevel = new AccessLevel(this.#container);
    this.uploads = composedUploads(this.#container, this.#signer, this.#accessLevel);
    this.rootHref = `azblob://${this.client.containerName}/${encodePath(this.#container.prefix)}`;

    const supportsUrls = options.encryption?.type !== 'customer';
    const urlReason = supportsUrls
      ? 'Signing needs a client with an account key, or with a token credential and a host that names the account.'
      : 'A URL cannot carry a customer key. Use an encryption scope in the option encryption instead.';
    const maxFileSize = BLOCK_LIMITS.maxParts * BLOCK_LIMITS.maxPartSize;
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
      directories: this.#container.hierarchical ? 'real' : 'markers',
      visibility: 'store-wide',
      publicUrls: supportsUrls,
      temporaryUrls: supportsUrls && this.#signer.canSign,
      responseHeaders: supportsUrls && this.#signer.canSign,
      uploadUrls: supportsUrls && this.#signer.canSign,
      enforcesUploadType: false,
      enforcesUploadSize: false,
      reasons: {
        temporaryUrls: urlReason,
        uploadUrls: urlReason,
        ...(!supportsUrls && { publicUrls: urlReason }),
      },
      limits: { maxFileSize, maxConditionalWriteSize: maxFileSize, deleteBatchSize: BATCH_SIZE },
    });
  }

  /** The client that was given, for what only Azure can do. */
  get client(): ContainerClient {
    return this.#container.client;
  }

  /** What precedes a path in its blob's name. It ends in a slash, or is empty. */
  get prefix(): string {
    return this.#container.prefix;
  }

  async write(path: string, request: WriteRequest, call: Call): Promise<FileRecord> {
    const target = new TargetBlob(this.#container, path, request, 'write');
    await this.#accessLevel.require(request, call);
    if (request.isMove) await target.keepAllOfSource(call);
    return write(target, request, call);
  }

  read(path: string, request: ReadRequest, call: Call): Promise<ReadResult> {
    return read(this.#container, path, request, call);
  }

  stat(path: string, call: Call): Promise<FileRecord | undefined> {
    return stat(this.#container, path, call);
  }

  list(prefix: string, request: ListRequest, call: Call): Promise<ListResult> {
    return list(this.#container, prefix, request, call);
  }

  async copy(from: string, to: string, request: CopyRequest, call: Call): Promise<FileRecord> {
    const owner = (request.sourceAdapter ?? this) as AzureStorageBlobStorageAdapter;
    await this.#accessLevel.require(request, call);
    return copy(
      { container: owner.#container, signer: owner.#signer, path: from },
      this.#container,
      to,
      request,
      call,
    );
  }

  canCopyFrom(source: StorageAdapter): boolean {
    return #container in source && source.#container.accountUrl === this.#container.accountUrl;
  }

  delete(targets: readonly DeleteTarget[], call: Call): Promise<DeleteFailure[]> {
    return deleteKeys(this.#container, targets, call);
  }

  async locate(pathOrPrefix: string): Promise<string> {
    return `${this.#container.url}/${encodePath(this.#container.prefix + pathOrPrefix)}`;
  }

  createDirectory(prefix: string, _visibility: Visibility | undefined, call: Call): Promise<void> {
    return createDirectory(this.#container, prefix, call);
  }

  directoryExists(prefix: string, call: Call): Promise<boolean> {
    return directoryExists(this.#container, prefix, call);
  }

  async visibility(path: string, call: Call, known?: { readonly exists: boolean }): Promise<Visibility> {
    if (known?.exists) return this.#accessLevel.readForCopy(call);
    await requireFile(this.#container, path, call);
    return this.#accessLevel.read(call);
  }

  async changeVisibility(path: string, visibility: Visibility, call: Call): Promise<void> {
    await requireFile(this.#container, path, call);
    await this.#accessLevel.require({ visibility }, call);
  }

  async storedChecksum(path: string, algo: string, call: Call): Promise<Uint8Array | undefined> {
    return algo === 'md5' ? storedMd5(this.#container, path, call) : undefined;
  }

  async publicUrl(path: string): Promise<string> {
    return publicUrl(this.#container, path);
  }

  temporaryUrl(path: string, request: DownloadUrlRequest): Promise<string> {
    return temporaryUrl(this.#container, this.#signer, path, request);
  }

  async prepareUpload(path: string, request: UploadUrlRequest, call: Call): Promise<PreparedUpload> {
    await this.#accessLevel.require(request, call);
    return prepareUpload(this.#container, this.#signer, path, request);
  }
}
