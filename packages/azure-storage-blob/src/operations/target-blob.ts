import type { BlockBlobClient, BlockBlobUploadOptions } from '@azure/storage-blob';
import { StorageError } from '@larder/file-storage';
import {
  type Call,
  checkWriteConditions,
  decodeMetadata,
  encodeMetadata,
  type FileRecord,
  hasCode,
  newWriteId,
  type TargetRequest,
} from '@larder/file-storage/adapter';
import { azureCodeOf, classify } from '../transport/errors.ts';
import type { Container } from '../transport/requests.ts';
import { watchAttempts } from '../transport/retries.ts';
import { type Properties, quoted, toVersion } from './records.ts';
import { fetchProperties } from './stat.ts';

type CommitOptions = Pick<
  BlockBlobUploadOptions,
  | 'blobHTTPHeaders'
  | 'metadata'
  | 'conditions'
  | 'tier'
  | 'customerProvidedKey'
  | 'encryptionScope'
  | 'abortSignal'
>;

type Send = (blob: BlockBlobClient, options: CommitOptions) => Promise<Properties>;

/** The file that a write or a copy makes. However its bytes arrive, one request commits them with all its attributes. */
export class TargetBlob {
  readonly container: Container;
  readonly blob: BlockBlobClient;
  readonly #path: string;
  readonly #request: TargetRequest;
  readonly #writeId: string | undefined;

  /** A copy always stores a write id, because Azure keeps the source's metadata if the request has none at all. */
  constructor(container: Container, path: string, request: TargetRequest, kind: 'write' | 'copy') {
    this.container = container;
    this.blob = container.newBlob(path);
    this.#path = path;
    this.#request = request;
    if (kind === 'copy' || isConditional(request)) this.#writeId = newWriteId();
  }

  async commit(size: number, send: Send, call: Call): Promise<FileRecord> {
    const { attributes, lastModifiedMs } = this.#request;
    let replyLost = false;
    const onReplyLost = (): void => {
      replyLost = true;
    };
    const blob = isConditional(this.#request) ? watchAttempts(this.blob, onReplyLost) : this.blob;
    const stored = await send(blob, this.#options(call)).catch((error: unknown) =>
      this.#recover(error, replyLost, call),
    );
    return { ...attributes, path: this.#path, size, ...toVersion(stored, lastModifiedMs) };
  }

  #options(call: Call): CommitOptions {
    const { attributes, lastModifiedMs, ifNotExists, ifMatch } = this.#request;
    const metadata = encodeMetadata(attributes.metadata, {
      lastModifiedMs,
      writeId: this.#writeId,
      identifiers: true,
    });
    return {
      blobHTTPHeaders: {
        blobContentType: attributes.mimeType,
        blobCacheControl: attributes.cacheControl,
        blobContentDisposition: attributes.contentDisposition,
        blobContentEncoding: attributes.contentEncoding,
        blobContentLanguage: attributes.contentLanguage,
      },
      metadata,
      conditions: { ifNoneMatch: ifNotExists ? '*' : undefined, ifMatch: quoted(ifMatch) },
      tier: this.container.options.accessTier,
      ...this.container.encryption,
      abortSignal: call.signal,
    };
  }

  /** When a reply is lost the SDK sends the request again, which then fails against the file that it has just made. */
  async #recover(cause: unknown, replyLost: boolean, call: Call): Promise<Properties> {
    const error = classify(cause);
    const discarded = azureCodeOf(cause) === 'InvalidBlockList';
    if (!this.#writeId || !(discarded || hasCode(error, 'already-exists', 'precondition-failed')))
      throw error;

    const current = await fetchProperties(this.container, this.blob, call).catch((failure: unknown) => {
      if (replyLost) throw outcomeUnknown(cause);
      // Every attempt was answered, so a conditional commit has its answer already.
      throw isConditional(this.#request) ? error : failure;
    });
    if (current && decodeMetadata(current.metadata).writeId === this.#writeId) return current;
    if (replyLost) throw outcomeUnknown(cause);
    if (discarded) checkWriteConditions(this.#request, current && toVersion(current, undefined).etag);
    throw error;
  }
}

function isConditional({ ifNotExists, ifMatch }: TargetRequest): boolean {
  return ifNotExists === true || ifMatch !== undefined;
}

function outcomeUnknown(cause: unknown): StorageError {
  const message =
    'A reply was lost and the file has changed, so this write may or may not have won. Read the file.';
  return new StorageError('unavailable', message, { cause });
}
