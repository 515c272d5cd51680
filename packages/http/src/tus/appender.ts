import type { ResumableUpload } from '@larder/file-storage';
import { TOO_LARGE, TusError, WRONG_OFFSET } from './errors.ts';
import { clearRemainder, readRemainder, writeRemainder } from './remainder.ts';

/**
 * Turns the appends of one tus request into parts. It needs no lock: a part or a remainder says which bytes of the file it
 * holds, so a late write from another instance can repeat bytes but never misplace them.
 */
export class Appender {
  readonly #upload: ResumableUpload;
  readonly #size: number;
  /** The parts that are stored, or on their way. */
  #count: number;
  /** The bytes that follow those parts. */
  #chunks: Uint8Array[];
  #length: number;
  #writing: Promise<unknown> = Promise.resolve();

  /** Finds how far the upload has come. `size` is absent while the client defers it. */
  static async open(upload: ResumableUpload, size: number = Infinity): Promise<Appender> {
    const { partSize } = upload;
    const [parts, remainder] = upload.file ? [] : await Promise.all([upload.parts(), readRemainder(upload)]);
    if (upload.file) return new Appender(upload, upload.file.size, 0, new Uint8Array());

    // A client takes a full offset for success, so the last byte counts only once the file is in place. After a crash
    // just before that, the client sends the end again, and the server's `onUploadFinish` still runs.
    const isWhole = (index: number) => parts?.[index]?.number === index + 1 && parts[index].size === partSize;
    let count = 0;
    while (isWhole(count) && (count + 1) * partSize < size) count += 1;
    const start = count * partSize;
    const bytes = remainder?.start === start ? remainder.bytes : new Uint8Array();
    return new Appender(upload, size, count, bytes.subarray(0, size - 1 - start));
  }

  private constructor(upload: ResumableUpload, size: number, count: number, remainder: Uint8Array) {
    this.#upload = upload;
    this.#size = size;
    this.#count = count;
    this.#chunks = [remainder];
    this.#length = remainder.length;
  }

  get offset(): number {
    return this.#upload.file?.size ?? this.#start + this.#length;
  }

  get #start(): number {
    return this.#count * this.#upload.partSize;
  }

  /** Stores what arrives, even if the source then fails, and completes the upload at its last byte. */
  async append(source: AsyncIterable<Uint8Array>): Promise<void> {
    const before = this.offset;
    try {
      for await (const chunk of source) await this.#take(chunk);
    } catch (error) {
      await this.#pause(before).catch(() => {});
      throw error;
    }
    await (this.offset === this.#size ? this.complete() : this.#pause(before));
  }

  /** Makes the file of all that has arrived. */
  async complete(): Promise<void> {
    if (this.#upload.file) return;
    if (this.#length > 0) await this.#startPart(this.#length);
    await this.#writing;
    await this.#upload.complete(Array.from({ length: this.#count }, (_, index) => ({ number: index + 1 })));
    // The file is in place, so the request must not fail now. The note goes when the upload expires.
    await clearRemainder(this.#upload).catch(() => {});
  }

  async #take(chunk: Uint8Array): Promise<void> {
    const { partSize, maxSize = Infinity } = this.#upload;
    if (this.offset + chunk.length > Math.min(this.#size, maxSize)) throw new TusError(TOO_LARGE);
    this.#chunks.push(chunk);
    this.#length += chunk.length;
    while (this.#length >= partSize && this.#start + partSize < this.#size) await this.#startPart(partSize);
  }

  /** One part is stored while the next arrives. */
  async #startPart(length: number): Promise<void> {
    await this.#writing;
    const bytes = this.#gather();
    this.#chunks = [bytes.subarray(length)];
    this.#length -= length;
    this.#count += 1;
    this.#writing = this.#upload.writePart(this.#count, bytes.subarray(0, length)).catch((error: unknown) => {
      // Another instance has completed the upload. After a 409 the client asks for the offset, and learns so.
      throw this.#upload.file ? new TusError(WRONG_OFFSET, error) : error;
    });
    // The failure is thrown where the write is awaited.
    this.#writing.catch(() => {});
  }

  async #pause(before: number): Promise<void> {
    await this.#writing;
    if (this.#upload.file || this.#length === 0 || this.offset === before) return;
    await writeRemainder(this.#upload, { start: this.#start, bytes: this.#gather() });
    if (this.#upload.file) await clearRemainder(this.#upload);
  }

  #gather(): Uint8Array {
    const [first] = this.#chunks;
    return first && this.#chunks.length === 1 ? first : Buffer.concat(this.#chunks);
  }
}
