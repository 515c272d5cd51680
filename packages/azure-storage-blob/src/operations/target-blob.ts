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
import { type Properties, quoted, versionOf } from './records.ts';
import { propertiesOf } from './stat.ts';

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
export class Target {
  readonly container: Container;
  readonly blob: BlockBlobClient;
  readonly #path: string;
  readonly #request: TargetRequest;
  readonly #id: string | undefined;

  /** A copy always has an id: given no metadata at all, Azure may keep the source's. */
  constructor(container: Container, path: string, request: TargetRequest, kind: 'write' | 'copy') {
    this.container = container;
    this.blob = container.newBlob(path);
    this.#path = path;
    this.#request = request;
    if (kind === 'copy' || isConditional(request)) this.#id = newWriteId();
  }

  async commit(size: number, send: Send, call: Call): Promise<FileRecord> {
    const { attributes, lastModifiedMs } = this.#request;
    let unheard = false;
    const onUnheard = (): void => {
      unheard = true;
    };
    const blob = isConditional(this.#request) ? watchAttempts(this.blob, onUnheard) : this.blob;
    const stored = await send(blob, this.#options(call)).catch((error: unknown) =>
      this.#recover(error, unheard, call),
    );
    return { ...attributes, path: this.#path, size, ...versionOf(stored, lastModifiedMs) };
  }

  #options(call: Call): CommitOptions {
    const { attributes, lastModifiedMs, ifNotExists, ifMatch } = this.#request;
    const metadata = encodeMetadata(attributes.metadata, {
      lastModifiedMs,
      writeId: this.#id,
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
  async #recover(cause: unknown, unheard: boolean, call: Call): Promise<Properties> {
    const error = classify(cause);
    const discarded = azureCodeOf(cause) === 'InvalidBlockList';
    if (!this.#id || !(discarded || hasCode(error, 'already-exists', 'precondition-failed'))) throw error;

    const current = await propertiesOf(this.container, this.blob, call).catch((failure: unknown) => {
      if (unheard) throw outcomeUnknown(cause);
      // Every attempt was answered, so a conditional commit has its answer already.
      throw isConditional(this.#request) ? error : failure;
    });
    if (current && decodeMetadata(current.metadata).writeId === this.#id) return current;
    if (unheard) throw outcomeUnknown(cause);
    if (discarded) checkWriteConditions(this.#request, current && versionOf(current, undefined).etag);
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
