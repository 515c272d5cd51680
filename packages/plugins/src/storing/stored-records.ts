import { StorageError } from '@larder/file-storage';
import {
  type AdapterChanges,
  type Call,
  type CopyRequest,
  type FileRecord,
  fileNotFound,
  type Metadata,
  metadataSize,
  quote,
  type StorageAdapter,
  type TargetRequest,
  versionMismatch,
} from '@larder/file-storage/adapter';

/**
 * Stands between the records that a store keeps and those that users see, which may have another size and lack the
 * plugin's *mark*: the one metadata entry that it keeps for itself.
 */
export class StoredRecords {
  readonly #inner: StorageAdapter;
  readonly #markKey: string | undefined;
  readonly #outlivesChanges: boolean;
  /** Spares a copy the request that would find the stored record again. */
  readonly #behind = new WeakMap<FileRecord, FileRecord>();

  /** With `outlivesChanges`, a file that another program has changed still has the mark that it had before. */
  constructor(
    inner: StorageAdapter,
    markKey?: string,
    { outlivesChanges = false }: { outlivesChanges?: boolean } = {},
  ) {
    this.#outlivesChanges = outlivesChanges;
    this.#inner = inner;
    this.#markKey = markKey;
  }

  show(stored: FileRecord, size: number = stored.size): FileRecord {
    const { metadata, previousMetadata } = stored;
    const shown = {
      ...stored,
      size,
      metadata: this.#withoutMark(metadata),
      previousMetadata: previousMetadata && this.#withoutMark(previousMetadata),
    };
    this.#behind.set(shown, stored);
    return shown;
  }

  markOf(stored: FileRecord): string | undefined {
    if (this.#markKey === undefined) return undefined;
    const previous = this.#outlivesChanges ? stored.previousMetadata : undefined;
    return stored.metadata[this.#markKey] ?? previous?.[this.#markKey];
  }

  withMark<Request extends TargetRequest>(request: Request, mark: string | undefined): Request {
    if (this.#markKey === undefined || mark === undefined) return request;
    const metadata = { ...request.attributes.metadata, [this.#markKey]: mark };
    return { ...request, attributes: { ...request.attributes, metadata } };
  }

  refuseForgedMark({ attributes }: TargetRequest): void {
    if (this.#markKey === undefined || !Object.hasOwn(attributes.metadata, this.#markKey)) return;
    throw new StorageError(
      'invalid-argument',
      `The metadata key ${quote(this.#markKey)} belongs to a plugin. Use another.`,
    );
  }

  /** What is left for the user's metadata. */
  roomBeside(longestMark: string): number {
    const taken = this.#markKey === undefined ? 0 : metadataSize({ [this.#markKey]: longestMark });
    return Math.max(0, this.#inner.capabilities.limits.maxMetadataSize - taken);
  }

  /** A `copy` and a `move` that take the stored bytes as they are, and their mark with them. */
  transfers(): AdapterChanges {
    const { copy, move } = this.#inner;
    return { copy: this.#transferBy(copy), move: move && this.#transferBy(move) };
  }

  #withoutMark(metadata: Metadata): Metadata {
    return Object.fromEntries(Object.entries(metadata).filter(([key]) => key !== this.#markKey));
  }

  #transferBy(operation: StorageAdapter['copy']): StorageAdapter['copy'] {
    return async (from, to, request, call) => {
      this.refuseForgedMark(request);
      const source = await this.#storedSource(from, request, call);
      const marked = this.withMark({ ...request, source }, this.markOf(source));
      return this.show(await operation.call(this.#inner, from, to, marked, call), request.source.size);
    };
  }

  async #storedSource(path: string, { source }: CopyRequest, call: Call): Promise<FileRecord> {
    const stored = this.#behind.get(source) ?? (await this.#inner.stat(path, call));
    if (!stored) throw fileNotFound();
    if (stored.etag !== source.etag) throw versionMismatch();
    return stored;
  }
}
