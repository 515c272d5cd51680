import type { ActiveCall } from '../../runtime/calls/active-call.ts';

/** A larger file is streamed, so it counts as this much. */
const LARGEST_SHARE = 1024 * 1024;

/** Limits the bytes in flight, so that a job can work on many small files at once and still on only a few large ones. */
export class ByteBudget {
  readonly #waiting: (() => void)[] = [];
  #free: number;

  /** The budget has room for this many large files. */
  constructor(largeFiles: number) {
    this.#free = largeFiles * LARGEST_SHARE;
  }

  /** Runs work that reads or writes a file of this size, once the files that came earlier have left room. */
  async spend<T>(size: number | undefined, call: ActiveCall, work: () => Promise<T>): Promise<T> {
    const share = Math.min(size ?? Infinity, LARGEST_SHARE);
    if (this.#free > 0) this.#free -= share;
    else await this.#waitFor(share, call);
    try {
      call.throwIfAborted();
      return await work();
    } finally {
      this.#free += share;
      while (this.#free > 0 && this.#waiting.length > 0) this.#waiting.shift()?.();
    }
  }

  /** Waiting for one's turn is no stall. */
  #waitFor(share: number, call: ActiveCall): Promise<void> {
    call.pause();
    return new Promise((resolve) => {
      this.#waiting.push(() => {
        this.#free -= share;
        call.resume();
        resolve();
      });
    });
  }
}
