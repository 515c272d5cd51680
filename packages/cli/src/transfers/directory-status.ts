import type { DirectoryProgress, WriteProgress } from '@larder/file-storage';
import type { Status } from '../output/progress.ts';

const LARGE_FILE = 1024 * 1024;

/** How much a source directory holds. To save memory, it remembers the size of a file only if the file is large. */
export class SourceSize {
  files = 0;
  bytes = 0;
  #smallBytes = 0;
  readonly #large = new Map<string, number>();

  add(path: string, size: number): void {
    this.files += 1;
    this.bytes += size;
    if (size >= LARGE_FILE) this.#large.set(path, size);
    else this.#smallBytes += size;
  }

  /** A small file counts as the average of the small ones. */
  estimate(path: string): number {
    return this.#large.get(path) ?? this.#smallBytes / Math.max(this.files - this.#large.size, 1);
  }
}

/** Turns the events of a directory job into the progress line. */
export class DirectoryStatus {
  readonly #source: SourceSize | undefined;
  readonly #inFlight = new Map<string, WriteProgress>();
  #files = 0;
  #copiedBytes = 0;
  #skippedBytes = 0;

  /** A source in a cloud has no known size, because measuring it would cost a listing. */
  constructor(source: SourceSize | undefined) {
    this.#source = source;
  }

  afterBytes(progress: WriteProgress & { readonly path: string }): Status {
    this.#inFlight.set(progress.path, progress);
    return this.#status();
  }

  afterFile({ action, path, copied, skipped, bytes }: DirectoryProgress): Status {
    this.#inFlight.delete(path);
    this.#files = copied + skipped;
    this.#copiedBytes = bytes;
    if (action === 'skipped') this.#skippedBytes += this.#source?.estimate(path) ?? 0;
    return this.#status();
  }

  #status(): Status {
    let bytes = this.#copiedBytes;
    let bytesToCome = 0;
    for (const { bytesWritten, totalBytes = bytesWritten } of this.#inFlight.values()) {
      bytes += bytesWritten;
      if (totalBytes >= LARGE_FILE) bytesToCome += totalBytes - bytesWritten;
    }
    if (this.#source) {
      const totalBytes = Math.max(Math.round(this.#source.bytes - this.#skippedBytes), bytes);
      return { bytes, totalBytes, text: `${this.#files}/${this.#source.files} files` };
    }
    // The most that can be known is when the large files in flight will end.
    return {
      bytes,
      totalBytes: bytesToCome > 0 ? bytes + bytesToCome : undefined,
      text: `${this.#files} files`,
    };
  }
}
