import { type ByteRange, StorageError } from '@larder/file-storage';
import {
  type Call,
  type FileRecord,
  hasCode,
  type ReadRequest,
  type ReadResult,
  type StorageAdapter,
} from '@larder/file-storage/adapter';
import { peek } from '../bodies/peek.ts';

const LARGEST_BUFFERED = 4 * 1024 * 1024;
const WHOLE_FILE_CONCURRENCY = 8;
const MOST_ATTEMPTS = 8;

/** A read that tells the plugins beneath which plugin will decode its bytes. */
export interface DecodedRead extends ReadRequest {
  readonly decodedBy?: 'compression' | 'encryption';
}

/** Reads the stored bytes behind a user's request. */
export class StoredReads {
  readonly #inner: StorageAdapter;
  readonly #path: string;
  readonly #request: DecodedRead;
  readonly #call: Call;

  constructor(inner: StorageAdapter, path: string, request: DecodedRead, call: Call) {
    const { decodedBy, ifMatch, ifNoneMatch, bufferUpTo = 0 } = request;
    // A large file still comes in parallel ranges, but as a stream: the plain bytes alone are held whole.
    const inParallel = inner.capabilities.remote && bufferUpTo > LARGEST_BUFFERED && !request.range;
    const concurrency = request.concurrency ?? (inParallel ? WHOLE_FILE_CONCURRENCY : undefined);
    this.#request = {
      decodedBy,
      ifMatch,
      ifNoneMatch,
      concurrency,
      bufferUpTo: Math.min(bufferUpTo, LARGEST_BUFFERED),
    };
    this.#inner = inner;
    this.#path = path;
    this.#call = call;
  }

  /**
   * Opens the file and hands it to `use`, whose result then owns it. If `use` gives nothing, because a `reopen`
   * found another version, it starts again.
   */
  async open(
    range: ByteRange | undefined,
    use: (stored: ReadResult) => Promise<ReadResult | undefined>,
  ): Promise<ReadResult> {
    for (let attempt = 0; attempt < MOST_ATTEMPTS; attempt += 1) {
      const stored = await this.#inner.read(this.#path, { ...this.#request, range }, this.#call);
      const result = await closingOnError(stored, use);
      if (result) return result;
    }
    throw new StorageError('precondition-failed', 'The file keeps being replaced. Read it again.', {
      retryable: true,
    });
  }

  /** Closes `first` and opens another range of the same version. Gives nothing if that version has gone. */
  async reopen(first: ReadResult, range: ByteRange): Promise<ReadResult | undefined> {
    first.close?.();
    const { etag } = first.file;
    const ifMatch = this.#inner.capabilities.conditionalReads ? etag : undefined;
    try {
      const second = await this.#inner.read(this.#path, { ...this.#request, range, ifMatch }, this.#call);
      if (second.file.etag === etag) return second;
      second.close?.();
    } catch (error) {
      if (hasCode(error, 'precondition-failed', 'not-found')) return undefined;
      // The range may have missed a newer, shorter version.
      if (!hasCode(error, 'invalid-range')) throw error;
      if ((await this.#inner.stat(this.#path, this.#call))?.etag === etag) throw error;
    }
    return undefined;
  }
}

export async function closingOnError<T>(
  stored: ReadResult,
  use: (stored: ReadResult) => Promise<T>,
): Promise<T> {
  try {
    return await use(stored);
  } catch (error) {
    stored.close?.();
    throw error;
  }
}

/** Reads the first `length` bytes of a file, or all of a shorter one. An empty file may fail with `invalid-range`. */
export async function readHead(
  inner: StorageAdapter,
  path: string,
  length: number,
  call: Call,
): Promise<{ file: FileRecord; head: Uint8Array }> {
  const range = inner.capabilities.ranges ? { start: 0, end: length - 1 } : undefined;
  const { file, body, close } = await inner.read(path, { range }, call);
  try {
    return { file, head: (await peek(body, length)).head };
  } finally {
    close?.();
  }
}
