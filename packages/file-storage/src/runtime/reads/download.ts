import { chunksOf } from '../../adapter-kit/chunks.ts';
import type { ByteSpan } from '../../adapter-kit/ranges.ts';
import { hasCode, toStorageError } from '../../basics/errors/classify.ts';
import { StorageError } from '../../basics/errors/storage-error.ts';
import type { Call } from '../../contract/call.ts';
import type { ReadResult } from '../../contract/requests.ts';
import type { StorageAdapter } from '../../contract/storage-adapter.ts';

/** The wait before each attempt in a row that brings no byte. */
const RETRY_DELAYS = [0, 50, 200, 500, 1000];

/** Fetches spans of one version of a file, and resumes each where it breaks. It never joins two versions. */
export class Download {
  readonly #adapter: StorageAdapter;
  readonly #path: string;
  readonly #first: ReadResult;
  readonly #whole: ByteSpan;
  readonly #call: Call;
  readonly #open = new Set<ReadResult>();
  #closed = false;

  /** `first` is the open response for all of `whole`. */
  constructor(adapter: StorageAdapter, path: string, first: ReadResult, whole: ByteSpan, call: Call) {
    this.#adapter = adapter;
    this.#path = path;
    this.#first = first;
    this.#whole = whole;
    this.#call = call;
    this.#open.add(first);
  }

  async *chunks(span: ByteSpan): AsyncGenerator<Uint8Array, void> {
    const end = span.start + span.length;
    let position = span.start;
    let response = span.start === this.#whole.start ? this.#first : undefined;
    for (let failures = 0; ; failures += 1) {
      try {
        response ??= await this.#request(position, end);
        // The first response covers the whole file, so it is cut at the span's end. Any other is read to its end, which
        // lets its connection be used again.
        const exceedsSpan = response === this.#first && span.length < this.#whole.length;
        for await (const chunk of chunksOf(response.body)) {
          const wanted = exceedsSpan ? chunk.subarray(0, end - position) : chunk;
          position += wanted.length;
          if (position > end)
            throw new StorageError('integrity', 'The store sent more bytes than it announced.');
          if (wanted.length > 0) failures = 0;
          this.#call.keepAlive();
          yield wanted;
          if (exceedsSpan && position === end) return;
        }
        if (position === end) return;
        throw new StorageError('unavailable', 'The download ended before the end of the file; try again.');
      } catch (error) {
        if (position === end || !this.#mayRetry(error, failures)) throw error;
      } finally {
        if (response) this.#release(response);
        response = undefined;
      }
      await new Promise((resolve) => setTimeout(resolve, RETRY_DELAYS[failures]));
    }
  }

  close(): void {
    this.#closed = true;
    for (const response of this.#open) this.#release(response);
  }

  #mayRetry(error: unknown, failures: number): boolean {
    this.#call.throwIfAborted();
    const transient = hasCode(toStorageError(error), 'unavailable', 'timeout', 'unknown');
    return transient && !this.#closed && failures < RETRY_DELAYS.length;
  }

  async #request(start: number, end: number): Promise<ReadResult> {
    this.#throwIfOver();
    const { etag, size } = this.#first.file;
    const response = await this.#adapter
      .read(this.#path, { range: { start, end: end - 1 }, ifMatch: etag }, this.#call)
      .catch((error: unknown) => {
        throw hasCode(error, 'not-found', 'precondition-failed', 'invalid-range')
          ? replaced(error.cause)
          : error;
      });
    this.#open.add(response);
    try {
      this.#throwIfOver();
      // Some stores ignore ifMatch, so the version is checked here too.
      if (response.file.etag !== etag || response.file.size !== size) throw replaced();
      return response;
    } catch (error) {
      this.#release(response);
      throw error;
    }
  }

  #throwIfOver(): void {
    this.#call.throwIfAborted();
    if (this.#closed) throw new StorageError('aborted', 'The read was closed.');
  }

  #release(response: ReadResult): void {
    if (this.#open.delete(response)) response.close?.();
  }
}

function replaced(cause?: unknown): StorageError {
  const message = 'The file was replaced or deleted during the download. Read it again.';
  return new StorageError('precondition-failed', message, { cause, retryable: true });
}
