import { toStorageError } from '../../basics/errors/classify.ts';
import { describeCause } from '../../basics/errors/quote.ts';
import { invalidArgument } from '../../basics/errors/refusals.ts';
import { StorageError } from '../../basics/errors/storage-error.ts';
import { type ChunkReader, isNodeStream, openChunkReader, releaseNodeStream } from './chunk-readers.ts';
import { encodeText, isBlob, viewBytes } from './contents.ts';

const RELEASE_TIME = 1_000;
const EMPTY = new Uint8Array(0);

/** The contents of a write, of any kind. The constructor never throws, and keeps a stream's errors from going uncaught. */
export class Source {
  readonly contents: unknown;
  readonly #peeked: Uint8Array[] = [];
  #reader: ChunkReader | undefined;
  #highSurrogate = '';
  #waiting = false;
  #ended = false;

  constructor(contents: unknown) {
    this.contents = contents;
    if (!isNodeStream(contents)) return;
    contents.on('error', () => {});
    try {
      // A pipe or a `data` listener would start the stream flowing before `open` is called.
      this.#reader = openChunkReader(contents);
    } catch {
      // `open` meets the same fault, and reports it.
    }
  }

  /** Returns the bytes if they are all in memory. Otherwise it returns nothing, and `next` gives them chunk by chunk. */
  open(): Uint8Array | undefined {
    const whole = typeof this.contents === 'string' ? encodeText(this.contents) : viewBytes(this.contents);
    if (whole) this.#ended = true;
    else this.#reader ??= openChunkReader(this.contents);
    return whole;
  }

  /** The next chunk, which may be empty, or nothing at the end. */
  async next(): Promise<Uint8Array | undefined> {
    return this.#peeked.shift() ?? this.#pull();
  }

  /** The first bytes, which `next` will still give. They are copied, as a source may use its buffer again. */
  async peek(length: number, onChunk: () => void): Promise<Uint8Array> {
    for (let held = 0; held < length; ) {
      const chunk = await this.#pull();
      if (!chunk) return Buffer.concat(this.#peeked);
      onChunk();
      held += chunk.length;
      this.#peeked.push(held < length ? Buffer.from(chunk) : chunk);
    }
    return Buffer.concat(this.#peeked, length);
  }

  /** Frees what the contents hold. It does not wait for a source that is stuck. */
  async release(): Promise<void> {
    if (this.#ended) return;
    let timer: NodeJS.Timeout | undefined;
    const timeLimit = new Promise((resolve) => {
      timer = setTimeout(resolve, this.#waiting ? 0 : RELEASE_TIME);
    });
    await Promise.race([this.#cancel().catch(() => {}), timeLimit]);
    clearTimeout(timer);
  }

  async #cancel(): Promise<void> {
    if (isNodeStream(this.contents)) releaseNodeStream(this.contents);
    else if (this.#reader || !isBlob(this.contents))
      await (this.#reader ?? openChunkReader(this.contents)).cancel();
  }

  async #pull(): Promise<Uint8Array | undefined> {
    if (this.#ended || !this.#reader) return undefined;
    this.#waiting = true;
    const step = await this.#reader.next().catch(sourceFailure);
    this.#waiting = false;
    if (!step.done) return this.#bytesOf(step.value);
    this.#ended = true;
    encodeText(this.#highSurrogate);
    return undefined;
  }

  #bytesOf(chunk: unknown): Uint8Array {
    if (typeof chunk !== 'string') {
      const bytes = viewBytes(chunk);
      if (!bytes) throw invalidArgument('Each chunk', 'text or bytes', chunk);
      if (this.#highSurrogate) encodeText(this.#highSurrogate);
      return bytes;
    }
    // A chunk of text may end between the halves of a surrogate pair.
    const text = this.#highSurrogate + chunk;
    this.#highSurrogate = /[\ud800-\udbff]/.test(text.slice(-1)) ? text.slice(-1) : '';
    return text === this.#highSurrogate
      ? EMPTY
      : encodeText(text.slice(0, text.length - this.#highSurrogate.length));
  }
}

/**
 * Frees the contents of a write that was refused before it reached a storage, as a storage would have. A stream is
 * ended, but a server can still answer the request or the form that it came from.
 */
export function releaseContents(contents: unknown): void {
  void new Source(contents).release();
}

function sourceFailure(cause: unknown): never {
  const { code, retryable } = toStorageError(cause);
  throw new StorageError(code, `The source of its contents failed (${describeCause(cause)}).`, {
    cause,
    retryable,
  });
}
