import { inspect } from 'node:util';
import { StorageError, type StoredFile } from '@larder/file-storage';
import { DiskConfigError, DiskReadError } from './errors.ts';
import { failureOf } from './failures.ts';

type Bytes = Uint8Array<ArrayBuffer>;

/**
 * One version of a stored file. Each read fetches it anew, and fails once it has been replaced or deleted.
 *
 * It inherits from `File`, but is no native one. That would hold no bytes, and whatever reads those directly, as
 * `new Blob([file])` does, would take it for empty. They turn this one into text instead, which is refused.
 */
export class DiskFile implements File {
  static {
    Object.setPrototypeOf(DiskFile.prototype, File.prototype);
    Object.defineProperty(DiskFile.prototype, inspect.custom, { value: undefined });
  }

  readonly name: string;
  readonly lastModified: number;
  readonly webkitRelativePath: string = '';
  readonly href: string;
  readonly size: number;
  readonly type: string;
  readonly metadata: Record<string, string>;
  readonly #stored: StoredFile;
  readonly #signal: AbortSignal | undefined;

  /** @internal A disk makes files. The signal of the call that made one also ends its reads. */
  constructor(stored: StoredFile, href: string, signal?: AbortSignal) {
    if (typeof stored !== 'object')
      throw new DiskConfigError('Only a disk makes a DiskFile. Use a plain File.');
    this.name = stored.name;
    this.lastModified = stored.lastModified;
    this.href = href;
    this.size = stored.size;
    this.type = stored.type;
    this.metadata = { ...stored.metadata };
    this.#stored = stored;
    this.#signal = signal;
  }

  bytes(): Promise<Bytes> {
    return this.#stored.bytes({ signal: this.#signal }).catch((error: unknown) => this.#fail(error));
  }

  async arrayBuffer(): Promise<ArrayBuffer> {
    return (await this.bytes()).buffer;
  }

  /** Always UTF-8, as for any `File`. */
  async text(): Promise<string> {
    return new TextDecoder().decode(await this.bytes());
  }

  stream(): ReadableStream<Bytes> {
    const reader = this.#stored.stream({ signal: this.#signal }).getReader();
    return new ReadableStream(
      {
        pull: async (controller) => {
          const step = await reader.read().catch((error: unknown) => this.#fail(error));
          if (step.done) controller.close();
          else controller.enqueue(step.value);
        },
        cancel: (reason) => reader.cancel(reason),
      },
      { highWaterMark: 0 },
    );
  }

  slice(): never {
    this.#fail(new StorageError('unsupported', 'A DiskFile cannot be sliced. Slice its bytes() instead.'));
  }

  toString(): never {
    const message = 'A DiskFile holds no bytes itself. Pass its stream() or its bytes().';
    this.#fail(new StorageError('unsupported', message));
  }

  #fail(error: unknown): never {
    throw failureOf(DiskReadError, this.href, error);
  }
}
