import type { Body } from '@larder/file-storage/adapter';

/** Takes pieces of any length from a download. It copies only a piece that spans chunks. */
export class ByteReader {
  readonly #chunks: AsyncIterator<Uint8Array> | undefined;
  #pending: Uint8Array;

  constructor(body: Body) {
    this.#chunks = body instanceof Uint8Array ? undefined : body[Symbol.asyncIterator]();
    this.#pending = body instanceof Uint8Array ? body : new Uint8Array(0);
  }

  /** Gives fewer bytes only at the end. */
  async take(length: number): Promise<Uint8Array> {
    const pieces: Uint8Array[] = [];
    let missing = length;
    while (missing > 0 && (this.#pending.length > 0 || (await this.#refill()))) {
      const piece = this.#pending.subarray(0, missing);
      this.#pending = this.#pending.subarray(piece.length);
      pieces.push(piece);
      missing -= piece.length;
    }
    return pieces.length === 1 ? (pieces[0] as Uint8Array) : Buffer.concat(pieces);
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
