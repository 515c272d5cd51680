import { type Body, type Call, chunksOf } from '@larder/file-storage/adapter';
import type { ZlibStream } from './codecs.ts';

const SLICE = 1024 * 1024;

/** Runs a body through zlib, no faster than the output is taken. */
export class Transcoding implements AsyncIterable<Uint8Array> {
  /** The bytes that zlib has been given. */
  bytesIn = 0;
  bytesOut = 0;
  /** Whether an error came from the source and not from zlib, in which case the file is not damaged. */
  bodyFailed = false;
  readonly #body: Body;
  readonly #createStream: () => ZlibStream;
  readonly #call: Call;

  constructor(body: Body, createStream: () => ZlibStream, call: Call) {
    this.#body = body;
    this.#createStream = createStream;
    this.#call = call;
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<Uint8Array> {
    const stream = this.#createStream();
    this.#feed(stream).catch((error: Error) => {
      this.bodyFailed = true;
      stream.destroy(error);
    });
    for await (const chunk of stream as AsyncIterable<Uint8Array>) {
      this.bytesOut += chunk.length;
      yield chunk;
    }
    if (!stream.writableEnded || stream.bytesWritten < this.bytesIn) throw new Error('bytes follow the end');
  }

  /** The source may reuse a chunk's buffer, so the next chunk is asked for only when zlib has finished with this one. */
  async #feed(stream: ZlibStream): Promise<void> {
    let wake = (): void => {};
    stream.once('close', () => wake());
    for await (const chunk of chunksOf(this.#body)) {
      for (let start = 0; start < chunk.length; start += SLICE) {
        if (stream.destroyed) return;
        this.#call.throwIfAborted();
        const slice = chunk.subarray(start, start + SLICE);
        this.bytesIn += slice.length;
        await new Promise<void>((resolve) => {
          wake = resolve;
          stream.write(slice, () => resolve());
        });
      }
      if (stream.destroyed) return;
    }
    stream.end();
  }
}
