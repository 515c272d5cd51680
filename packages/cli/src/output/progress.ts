import { formatBytes } from './format.ts';

const REDRAW_MS = 100;
const BAR_WIDTH = 24;
const ERASE_LINE = '\r\x1b[K';

export interface Status {
  /** From 0 to 1, where the whole is known. */
  readonly fraction?: number;
  readonly bytes?: number;
  /** Plain ASCII, so that its length is its width. */
  readonly text?: string;
}

/** One line at the foot of a terminal, and nothing anywhere else. Work that ends at once never shows it. */
export class Progress {
  #status: Status = {};
  #startedAt = 0;
  #timer: NodeJS.Timeout | undefined;
  #isDrawn = false;

  /** Shows the line for as long as the task runs. */
  async during<T>(isWanted: boolean, task: () => Promise<T>): Promise<T> {
    if (!isWanted || !process.stderr.isTTY || process.env.TERM === 'dumb') return task();
    this.#status = {};
    this.#startedAt = performance.now();
    this.#timer = setInterval(() => this.#draw(), REDRAW_MS);
    try {
      return await task();
    } finally {
      clearInterval(this.#timer);
      this.clear();
    }
  }

  update(status: Status): void {
    this.#status = status;
  }

  /** Makes way for other output. The line comes back by itself. */
  clear(): void {
    if (this.#isDrawn) process.stderr.write(ERASE_LINE);
    this.#isDrawn = false;
  }

  #draw(): void {
    const { fraction, bytes, text } = this.#status;
    const seconds = (performance.now() - this.#startedAt) / 1000;
    const parts = [
      fraction !== undefined && bar(Math.min(fraction, 1)),
      text,
      bytes !== undefined && `${formatBytes(bytes)}  ${formatBytes(bytes / seconds)}/s`,
      `${Math.floor(seconds / 60)}:${String(Math.floor(seconds % 60)).padStart(2, '0')}`,
    ];
    // A line that wraps cannot be erased.
    const width = (process.stderr.columns || 80) - 1;
    process.stderr.write(ERASE_LINE + parts.filter(Boolean).join('  ').slice(0, width));
    this.#isDrawn = true;
  }
}

function bar(fraction: number): string {
  const percent = String(Math.floor(fraction * 100)).padStart(3);
  return `[${'#'.repeat(Math.floor(fraction * BAR_WIDTH)).padEnd(BAR_WIDTH, '-')}] ${percent}%`;
}
