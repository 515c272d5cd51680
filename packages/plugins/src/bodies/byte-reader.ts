import type { Body } from '@larder/file-storage/adapter';

/** Takes pieces of any length from a download. It copies only a piece that spans chunks. */
export class ByteReader {
  readonly #chunks: AsyncIterator<Uint8Array> | undefined;
  #pending: Uint8Array;
  #joined: Uint8Array = new Uint8Array(0);

  constructor(body: Body) {
    this.#chunks = ArrayBuffer.isView(body) ? undefined : body[Symbol.asyncIterator]();
    this.#pending = ArrayBuffer.isView(body) ? body : new Uint8Array(0);
  }

  /** Gives fewer bytes only at the end. The next call may overwrite the bytes that this one returns. */
  async take(length: number): Promise<Uint8Array> {
    let filled = 0;
    while (filled < length && (this.#pending.length > 0 || (await this.#refill()))) {
      const piece = this.#pending.subarray(0, length - filled);
      this.#pending = this.#pending.subarray(piece.length);
      if (piece.length === length) return piece;
      if (this.#joined.length < length) this.#joined = Buffer.allocUnsafeSlow(length);
      this.#joined.set(piece, filled);
      filled += piece.length;
    }
    return this.#joined.subarray(0, filled);
  }

  /** Reads on to the end, where the layers beneath make their last checks and a connection becomes free again. */
  async finish(): Promise<void> {
    while (await this.#refill());
  }

  async #refill(): Promise<boolean> {
    const step = await this.#chunks?.next();
    if (!step || step.done) return false;
    this.#pending = step.value;
    return true;
  }
}
