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
 * Converts between the records that a store keeps and those that users see, which may have another size and lack the
 * plugin's *mark*: the one metadata entry that it keeps for itself.
 */
export class StoredRecords {
  readonly #inner: StorageAdapter;
  readonly #markKey: string | undefined;
  readonly #outlivesChanges: boolean;
  /** The stored record for each visible one, so that a copy needs no second `stat` to find the mark. */
  readonly #storedRecords = new WeakMap<FileRecord, FileRecord>();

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

  /** The record that users see: without the mark, and with the size of their own bytes. */
  toVisible(stored: FileRecord, size: number = stored.size): FileRecord {
    const { metadata, previousMetadata } = stored;
    const visible = {
      ...stored,
      size,
      metadata: this.#withoutMark(metadata),
      previousMetadata: previousMetadata && this.#withoutMark(previousMetadata),
    };
    this.#storedRecords.set(visible, stored);
    return visible;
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

  refuseReservedKey({ attributes }: TargetRequest): void {
    if (this.#markKey === undefined || !Object.hasOwn(attributes.metadata, this.#markKey)) return;
    throw new StorageError(
      'invalid-argument',
      `The metadata key ${quote(this.#markKey)} belongs to a plugin. Use another.`,
    );
  }

  /** The limit on the user's metadata, once the mark has taken its share. */
  metadataLimitWith(longestMark: string): number {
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
      this.refuseReservedKey(request);
      const source = await this.#storedSource(from, request, call);
      const marked = this.withMark({ ...request, source }, this.markOf(source));
      return this.toVisible(await operation.call(this.#inner, from, to, marked, call), request.source.size);
    };
  }

  async #storedSource(path: string, { source }: CopyRequest, call: Call): Promise<FileRecord> {
    const stored = this.#storedRecords.get(source) ?? (await this.#inner.stat(path, call));
    if (!stored) throw fileNotFound();
    if (stored.etag !== source.etag) throw versionMismatch();
    return stored;
  }
}
