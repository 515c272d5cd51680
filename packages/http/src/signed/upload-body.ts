/**
 * A request's body, held to a limit. It is released and never cancelled: most servers answer a cancel by closing the
 * connection, and the client would not learn why it was refused.
 */
export class UploadBody implements AsyncIterable<Uint8Array> {
  /** What the client did wrong, if the write fails at this moment. */
  fault: 'too-large' | 'incomplete' | undefined;
  readonly #body: ReadableStream<Uint8Array> | null;
  readonly #size: number | undefined;
  readonly #maxSize: number;

  constructor(body: ReadableStream<Uint8Array> | null, size: number | undefined, maxSize: number) {
    this.#body = body;
    this.#size = size;
    this.#maxSize = maxSize;
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<Uint8Array, void> {
    const reader = this.#body?.getReader();
    try {
      for (let received = 0; ; ) {
        // Set before the read, so that it holds if the read fails or the write stops waiting for it.
        this.fault = 'incomplete';
        const chunk = (await reader?.read())?.value;
        received += chunk?.length ?? 0;
        this.#check(received, !chunk);
        this.fault = undefined;
        if (!chunk) return;
        yield chunk;
      }
    } finally {
      reader?.releaseLock();
    }
  }

  #check(received: number, ended: boolean): void {
    if (received > this.#maxSize) {
      this.fault = 'too-large';
      throw new Error('The body is over the limit');
    }
    if (this.#size !== undefined && (ended ? received < this.#size : received > this.#size)) {
      throw new Error('The body is not as long as announced');
    }
  }
}
