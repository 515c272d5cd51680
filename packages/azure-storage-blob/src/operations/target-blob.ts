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
import type { EncryptionParams } from '../transport/encryption.ts';
import { azureCodeOf, classify } from '../transport/errors.ts';
import type { Container } from '../transport/requests.ts';
import { watchAttempts } from '../transport/retries.ts';
import type { MovedAttributes } from './moved-attributes.ts';
import { type Properties, quoted, toVersion } from './records.ts';
import { SourceAttributes } from './source-attributes.ts';
import { fetchProperties } from './stat.ts';

type CommitOptions = Pick<
  BlockBlobUploadOptions,
  | 'blobHTTPHeaders'
  | 'metadata'
  | 'conditions'
  | 'tier'
  | 'tags'
  | 'customerProvidedKey'
  | 'encryptionScope'
  | 'abortSignal'
>;

type Send = (blob: BlockBlobClient, options: CommitOptions) => Promise<Properties>;

/** The file that a write or a copy makes. However its bytes arrive, one request commits them with all its attributes. */
export class TargetBlob {
  readonly blob: BlockBlobClient;
  readonly #source: SourceAttributes | undefined;
  readonly #container: Container;
  /** The client that sends the commit. */
  readonly #committer: BlockBlobClient;
  readonly #path: string;
  readonly #request: TargetRequest;
  readonly #writeId: string | undefined;
  #moved: MovedAttributes | undefined;
  #replyLost = false;

  /** A copy always stores a write id, because Azure keeps the source's metadata if the request has none at all. */
  constructor(container: Container, path: string, request: TargetRequest, kind: 'write' | 'copy') {
    this.#container = container;
    this.blob = container.newBlob(path);
    this.#path = path;
    this.#request = request;
    if (kind === 'copy' || isConditional(request)) this.#writeId = newWriteId();
    this.#source = request.sourceNative instanceof SourceAttributes ? request.sourceNative : undefined;
    const onReplyLost = (): void => {
      this.#replyLost = true;
    };
    this.#committer = isConditional(request) ? watchAttempts(this.blob, onReplyLost) : this.blob;
  }

  /** For the commit and for every block. The adapter's own setting comes before the scope of a copy's source. */
  get encryption(): EncryptionParams {
    if (this.#container.options.encryption) return this.#container.encryption;
    return { encryptionScope: this.#moved?.ownScope ?? this.#source?.encryptionScopeIn(this.#container) };
  }

  /** Call this before sending any bytes if the source will be gone afterwards. It rejects if something would be lost. */
  async keepAllOfSource(call: Call): Promise<void> {
    this.#moved = await this.#source?.fetchForMove(this.#container, call);
  }

  async commit(size: number, send: Send, call: Call): Promise<FileRecord> {
    const { attributes, lastModifiedMs } = this.#request;
    this.#replyLost = false;
    const stored = await send(this.#committer, this.#options(call)).catch((error: unknown) =>
      this.#recover(error, call),
    );
    return { ...attributes, path: this.#path, size, ...toVersion(stored, lastModifiedMs) };
  }

  #options(call: Call): CommitOptions {
    const { attributes, lastModifiedMs, ifNotExists, ifMatch } = this.#request;
    const metadata = encodeMetadata(attributes.metadata, {
      lastModifiedMs,
      writeId: this.#writeId,
      identifiers: true,
      source: this.#source?.metadata,
    });
    return {
      blobHTTPHeaders: {
        blobContentType: attributes.mimeType,
        blobCacheControl: attributes.cacheControl,
        blobContentDisposition: attributes.contentDisposition,
        blobContentEncoding: attributes.contentEncoding,
        blobContentLanguage: attributes.contentLanguage,
      },
      metadata: respell(metadata, this.#moved?.metadataKeys),
      conditions: { ifNoneMatch: ifNotExists ? '*' : undefined, ifMatch: quoted(ifMatch) },
      tier: this.#request.pieceOf ? undefined : (this.#container.options.accessTier ?? this.#moved?.tier),
      tags: this.#moved?.tags,
      ...this.encryption,
      abortSignal: call.signal,
    };
  }

  /** When a reply is lost the SDK sends the request again, which then fails against the file that it has just made. */
  async #recover(cause: unknown, call: Call): Promise<Properties> {
    const error = classify(cause);
    const discarded = azureCodeOf(cause) === 'InvalidBlockList';
    if (!this.#writeId || !(discarded || hasCode(error, 'already-exists', 'precondition-failed')))
      throw error;

    const current = await fetchProperties(this.#container, this.blob, call).catch((failure: unknown) => {
      if (this.#replyLost) throw outcomeUnknown(cause);
      // Every attempt was answered, so a conditional commit has its answer already.
      throw isConditional(this.#request) ? error : failure;
    });
    if (current && decodeMetadata(current.metadata).writeId === this.#writeId) return current;
    if (this.#replyLost) throw outcomeUnknown(cause);
    if (discarded) checkWriteConditions(this.#request, current && toVersion(current, undefined).etag);
    throw error;
  }
}

/** Gives each key the upper and lower case that it has in `spellings`. */
function respell(
  metadata: Record<string, string>,
  spellings: readonly string[] = [],
): Record<string, string> {
  if (spellings.length === 0) return metadata;
  const spell = (key: string): string => spellings.find((other) => other.toLowerCase() === key) ?? key;
  return Object.fromEntries(Object.entries(metadata).map(([key, value]) => [spell(key), value]));
}

function isConditional({ ifNotExists, ifMatch }: TargetRequest): boolean {
  return ifNotExists === true || ifMatch !== undefined;
}

function outcomeUnknown(cause: unknown): StorageError {
  const message =
    'A reply was lost and the file has changed, so this write may or may not have won. Read the file.';
  return new StorageError('unavailable', message, { cause });
}
