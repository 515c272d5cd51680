import { StorageError, type StoredFile } from '@larder/file-storage';
import { DiskReadError } from './errors.ts';
import { failureOf } from './failures.ts';

type Bytes = Uint8Array<ArrayBuffer>;

/** One version of a stored file. Each read fetches it anew, and fails once it has been replaced or deleted. */
export class DiskFile extends File {
  readonly href: string;
  override readonly size: number;
  override readonly type: string;
  readonly metadata: Record<string, string>;
  readonly #stored: StoredFile;

  /** @internal A disk makes files. */
  constructor(stored: StoredFile, href: string) {
    super([], stored.name, { lastModified: stored.lastModified });
    this.href = href;
    this.size = stored.size;
    this.type = stored.type;
    this.metadata = { ...stored.metadata };
    this.#stored = stored;
  }

  override bytes(): Promise<Bytes> {
    return this.#stored.bytes().catch((error: unknown) => this.#fail(error));
  }

  override async arrayBuffer(): Promise<ArrayBuffer> {
    return (await this.bytes()).buffer;
  }

  /** Always UTF-8, as for any `File`. */
  override async text(): Promise<string> {
    return new TextDecoder().decode(await this.bytes());
  }

  override stream(): ReadableStream<Bytes> {
    const reader = this.#stored.stream().getReader();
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

  /** The inherited one would give an empty `Blob` in silence. */
  override slice(): never {
    this.#fail(new StorageError('unsupported', 'A DiskFile cannot be sliced. Slice its bytes() instead.'));
  }

  #fail(error: unknown): never {
    throw failureOf(DiskReadError, this.href, error);
  }
}
