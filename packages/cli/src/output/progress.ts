import { formatBytes, formatDuration } from './format.ts';

const REDRAW_MS = 100;
const BAR_WIDTH = 12;
const ERASE_LINE = '\r\x1b[K';

export interface Status {
  /** The bytes transferred so far. */
  readonly bytes?: number;
  /** The bytes to transfer in all, where that is known. */
  readonly totalBytes?: number;
  /** Plain ASCII, so that its length is its width. */
  readonly text?: string;
}

/** Draws a progress line on stderr, if that is a terminal. Work that ends before the first redraw shows none. */
export class Progress {
  #status: Status = {};
  #startedAt = 0;
  #timer: NodeJS.Timeout | undefined;
  #isDrawn = false;

  get isShown(): boolean {
    return this.#timer !== undefined;
  }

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
      this.#timer = undefined;
      this.clear();
    }
  }

  update(status: Status): void {
    this.#status = status;
  }

  /** Erases the line, so that other output can be printed. The next redraw brings it back. */
  clear(): void {
    if (this.#isDrawn) process.stderr.write(ERASE_LINE);
    this.#isDrawn = false;
  }

  #draw(): void {
    const seconds = (performance.now() - this.#startedAt) / 1000;
    const line = formatStatus(this.#status, seconds, (process.stderr.columns || 80) - 1);
    process.stderr.write(ERASE_LINE + line);
    this.#isDrawn = true;
  }
}

/** Fits the line into `width`, because one that wraps cannot be erased. The bar is the first thing to be dropped. */
export function formatStatus({ bytes, totalBytes, text }: Status, seconds: number, width: number): string {
  const speed = (bytes ?? 0) / seconds;
  const fraction = bytes !== undefined && totalBytes ? Math.min(bytes / totalBytes, 1) : undefined;
  const total = totalBytes ? ` of ${formatBytes(totalBytes)}` : '';
  const figures = [
    fraction !== undefined && `${Math.floor(fraction * 100)}%`.padStart(4),
    bytes !== undefined && `${formatBytes(bytes)}${total}  ${formatBytes(speed)}/s`,
    fraction
      ? `${formatDuration(Math.ceil((seconds * (1 - fraction)) / fraction))} left`
      : formatDuration(seconds),
    text,
  ]
    .filter(Boolean)
    .join('  ');
  const withBar = fraction === undefined ? figures : `${bar(fraction)} ${figures}`;
  return withBar.length <= width ? withBar : figures.slice(0, width);
}

function bar(fraction: number): string {
  return `[${'#'.repeat(Math.floor(fraction * BAR_WIDTH)).padEnd(BAR_WIDTH, '-')}]`;
}
