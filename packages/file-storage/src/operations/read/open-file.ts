import type { ByteSpan } from '../../adapter-kit/ranges.ts';
import { StorageError } from '../../basics/errors/storage-error.ts';
import type { FileRecord } from '../../basics/file-record.ts';
import type { ReadRequest, ReadResult } from '../../contract/requests.ts';
import type { ActiveCall } from '../../runtime/calls/active-call.ts';
import { spanOf } from '../../runtime/reads/resumed-reads.ts';
import type { ScopedKey } from '../../runtime/scope.ts';

/** One version of a file, being read. It gives exactly the announced bytes or an error. Whoever opens it must close it. */
export class OpenFile {
  readonly file: FileRecord;
  readonly span: ByteSpan;
  /** The bytes, if the adapter gave them all at once. */
  readonly whole: Uint8Array | undefined;
  readonly #response: ReadResult;
  readonly #call: ActiveCall;
  readonly #onProgress: ReadRequest['onProgress'];
  readonly #chunks: AsyncIterator<Uint8Array> | Iterator<Uint8Array>;
  #bytesRead = 0;
  #closed = false;

  static async open({ scope, key }: ScopedKey, request: ReadRequest, call: ActiveCall): Promise<OpenFile> {
    const opening = scope.adapter.read(key, request, call);
    try {
      return new OpenFile(await call.race(opening), request, call);
    } catch (error) {
      // An answer may still come after a cancellation.
      opening.then((late) => late.close?.()).catch(() => {});
      throw error;
    }
  }

  private constructor(response: ReadResult, request: ReadRequest, call: ActiveCall) {
    const { body } = response;
    this.file = response.file;
    this.span = spanOf(response, request);
    this.whole = ArrayBuffer.isView(body) ? body : undefined;
    if (this.whole && this.whole.length !== this.span.length) throw this.#wrongLength(this.whole.length);
    this.#chunks = ArrayBuffer.isView(body) ? [body].values() : body[Symbol.asyncIterator]();
    this.#response = response;
    this.#call = call;
    this.#onProgress = request.onProgress;
    call.keepAlive();
  }

  /** The next chunk, never an empty one, or nothing at the end. */
  async next(): Promise<Uint8Array | undefined> {
    this.#call.throwIfAborted();
    let step = await this.#call.race(Promise.resolve(this.#chunks.next()));
    while (!step.done && step.value.length === 0)
      step = await this.#call.race(Promise.resolve(this.#chunks.next()));
    const chunk = step.done ? undefined : step.value;
    this.#call.keepAlive();
    this.#bytesRead += chunk?.length ?? 0;
    if (chunk ? this.#bytesRead > this.span.length : this.#bytesRead < this.span.length) {
      throw this.#wrongLength(this.#bytesRead);
    }
    this.#onProgress?.(this.#bytesRead, this.span.length);
    return chunk;
  }

  /** All the bytes, in one buffer. */
  async rest(): Promise<Uint8Array> {
    if (this.whole) {
      this.#onProgress?.(this.span.length, this.span.length);
      return this.whole;
    }
    const buffer = Buffer.allocUnsafeSlow(this.span.length);
    for (let chunk = await this.next(); chunk; chunk = await this.next()) {
      buffer.set(chunk, this.#bytesRead - chunk.length);
    }
    return buffer;
  }

  close(): void {
    if (this.#closed) return;
    this.#closed = true;
    this.#response.close?.();
    if (!this.whole) Promise.resolve(this.#chunks.return?.()).catch(() => {});
  }

  #wrongLength(length: number): StorageError {
    return new StorageError(
      'integrity',
      `The store announced ${this.span.length} bytes, and sent ${length}.`,
    );
  }
}

/** Opens a file for as long as `use` runs. */
export async function withOpenFile<T>(
  source: ScopedKey,
  request: ReadRequest,
  call: ActiveCall,
  use: (open: OpenFile) => Promise<T>,
): Promise<T> {
  const open = await OpenFile.open(source, request, call);
  try {
    return await use(open);
  } finally {
    open.close();
  }
}
