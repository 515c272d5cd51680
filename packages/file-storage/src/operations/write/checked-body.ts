import { toStorageError } from '../../basics/errors/classify.ts';
import { StorageError } from '../../basics/errors/storage-error.ts';
import type { ActiveCall } from '../../runtime/calls/active-call.ts';

export interface ChunkSource {
  next(): Promise<Uint8Array | undefined>;
}

/**
 * A source as an adapter reads it. It ends only after all the right bytes. Any failure also cancels the call, so
 * that requests in flight stop and the source's error is the one reported.
 */
export class CheckedBody implements AsyncIterableIterator<Uint8Array> {
  consumed = 0;
  readonly #source: ChunkSource;
  readonly #size: number | undefined;
  readonly #checkLimit: (consumed: number) => void;
  readonly #call: ActiveCall;

  constructor(
    source: ChunkSource,
    size: number | undefined,
    checkLimit: (consumed: number) => void,
    call: ActiveCall,
  ) {
    this.#source = source;
    this.#size = size;
    this.#checkLimit = checkLimit;
    this.#call = call;
  }

  [Symbol.asyncIterator](): this {
    return this;
  }

  async next(): Promise<IteratorResult<Uint8Array>> {
    try {
      this.#call.throwIfAborted();
      let chunk = await this.#call.race(this.#source.next());
      while (chunk?.length === 0) chunk = await this.#call.race(this.#source.next());
      this.#call.keepAlive();
      this.#count(chunk);
      return chunk ? { done: false, value: chunk } : { done: true, value: undefined };
    } catch (error) {
      throw this.#call.cancel(toStorageError(error));
    }
  }

  #count(chunk: Uint8Array | undefined): void {
    this.consumed += chunk?.length ?? 0;
    this.#checkLimit(this.consumed);
    if (this.#size === undefined) return;
    if (this.consumed > this.#size) throw wrongSize(this.#size, 'more');
    if (!chunk && this.consumed < this.#size) throw wrongSize(this.#size, this.consumed);
  }
}

export function wrongSize(declared: number, actual: number | 'more'): StorageError {
  return new StorageError(
    'invalid-argument',
    `The size was given as ${declared} bytes, but the contents have ${actual}. Correct size, or leave it out.`,
  );
}
