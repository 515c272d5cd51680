import { toStorageError } from '@larder/file-storage/adapter';
import { EXIT, exitCodeOf, moreSevere } from './exit-codes.ts';
import { printable } from './format.ts';
import { withFlagNames } from './messages.ts';
import { Progress, type Status } from './progress.ts';

/** What `--json` prints in place of a line of text. */
export type Result = { readonly type: string } & Readonly<Record<string, unknown>>;

/** Prints results on stdout, and warnings and errors on stderr. It also works out the exit code from them. */
export class Output {
  readonly progress: Progress = new Progress();
  quiet = false;
  exitCode: number = EXIT.done;
  readonly #json: boolean;

  constructor(json: boolean) {
    this.#json = json;
  }

  /** Prints `result` under `--json`, and otherwise the lines, if there are any. */
  print(result: Result, ...lines: readonly string[]): void {
    if (!this.quiet) this.#write(process.stdout, result, lines);
  }

  printHelp(text: string): void {
    process.stdout.write(`${text}\n`);
  }

  withProgress<T>(task: (update: (status: Status) => void) => Promise<T>): Promise<T> {
    const { progress } = this;
    return progress.during(!this.quiet && !this.#json, () => task((status) => progress.update(status)));
  }

  /** A warning leaves the exit code as it is. */
  warn(message: string): void {
    this.#write(process.stderr, { type: 'warning', message }, [`larder: warning: ${message}`]);
  }

  leftOut(path: string, reason: string): void {
    this.exitCode = moreSevere(this.exitCode, EXIT.leftOut);
    this.#write(process.stderr, { type: 'left-out', path, reason }, [`larder: left out ${path} (${reason})`]);
  }

  fail(cause: unknown): void {
    const error = toStorageError(cause);
    const { code, retryable } = error;
    const message = withFlagNames(error.message);
    const failures = error.failures.map((each) => ({ ...each, message: withFlagNames(each.message) }));
    this.exitCode = moreSevere(this.exitCode, exitCodeOf(error));
    const details = failures.length > 1 ? failures.map((each) => `  ${each.path}: ${each.message}`) : [];
    this.#write(process.stderr, { type: 'error', code, message, retryable, failures }, [
      `larder: ${message}`,
      ...details,
    ]);
  }

  /** Resolves when all that was printed has reached the operating system, or when the signal aborts. */
  async flush(signal: AbortSignal): Promise<void> {
    await Promise.all([flushed(process.stdout, signal), flushed(process.stderr, signal)]);
  }

  /** Keeps a long listing from piling up in memory before a slow reader. */
  async waitForDrain(signal: AbortSignal): Promise<void> {
    if (process.stdout.writableNeedDrain) await flushed(process.stdout, signal);
  }

  #write(stream: NodeJS.WriteStream, result: Result, lines: readonly string[]): void {
    const shown = this.#json ? [JSON.stringify(result)] : lines;
    if (shown.length === 0) return;
    if (stream.isTTY) this.progress.clear();
    stream.write(`${shown.map(printable).join('\n')}\n`);
  }
}

function flushed(stream: NodeJS.WriteStream, signal: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    const done = (): void => {
      signal.removeEventListener('abort', done);
      // A failed write emits its error just after its callback, and the exit code must include that error.
      setImmediate(resolve);
    };
    if (signal.aborted || stream.writableLength === 0) return done();
    signal.addEventListener('abort', done);
    stream.write('', done);
  });
}
