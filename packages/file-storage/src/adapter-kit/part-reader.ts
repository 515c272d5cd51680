import type { Body } from '../contract/requests.ts';

export interface Part {
  /** From 1. */
  readonly number: number;
  readonly offset: number;
  readonly bytes: Uint8Array;
  readonly last: boolean;
}

const FIRST_GUESS = 64 * 1024;

/** Cuts a body into parts of one size, in buffers that it uses again. An empty body is one empty part. */
export class PartReader {
  readonly #partSize: number;
  readonly #size: number | undefined;
  readonly #chunks: AsyncIterator<Uint8Array> | undefined;
  readonly #spare: Uint8Array[] = [];
  /** What is left of the latest chunk. */
  #pending: Uint8Array;
  #ended = false;
  #offset = 0;
  #number = 0;

  constructor(body: Body, size: number | undefined, partSize: number) {
    this.#partSize = partSize;
    this.#size = size;
    this.#chunks = ArrayBuffer.isView(body) ? undefined : body[Symbol.asyncIterator]();
    this.#pending = ArrayBuffer.isView(body) ? body : new Uint8Array(0);
  }

  /** A part is the last only once the body has ended without an error. */
  async next(): Promise<Part> {
    const bytes = this.#chunks ? await this.#gather() : this.#take(this.#partSize);
    const part = { number: ++this.#number, offset: this.#offset, bytes, last: !(await this.#hasMore()) };
    this.#offset += bytes.length;
    return part;
  }

  /** Takes back the buffer of a part that the store has acknowledged. */
  recycle({ bytes }: Part): void {
    if (this.#chunks && bytes.length === this.#partSize) this.#spare.push(bytes);
  }

  /** Lets a plugin's generator clean up. It is not awaited, as that may be waiting for its own source. */
  close(): void {
    Promise.resolve(this.#chunks?.return?.()).catch(() => {});
  }

  async #gather(): Promise<Uint8Array> {
    const guess = this.#size === undefined ? FIRST_GUESS : this.#size;
    let buffer = this.#spare.pop() ?? this.#allocate(this.#number === 0 ? guess : this.#partSize);
    let filled = 0;
    while (filled < this.#partSize && (await this.#hasMore())) {
      const piece = this.#take(this.#partSize - filled);
      if (filled + piece.length > buffer.length) {
        const larger = this.#allocate(8 * (filled + piece.length));
        larger.set(buffer.subarray(0, filled));
        buffer = larger;
      }
      buffer.set(piece, filled);
      filled += piece.length;
    }
    return buffer.subarray(0, filled);
  }

  #allocate(length: number): Uint8Array {
    return Buffer.allocUnsafeSlow(Math.min(length, this.#partSize));
  }

  #take(length: number): Uint8Array {
    const piece = this.#pending.subarray(0, length);
    this.#pending = this.#pending.subarray(piece.length);
    return piece;
  }

  async #hasMore(): Promise<boolean> {
    while (this.#pending.length === 0 && this.#chunks && !this.#ended) {
      const step = await this.#chunks.next();
      if (step.done) this.#ended = true;
      else this.#pending = step.value;
    }
    return this.#pending.length > 0;
  }
}
