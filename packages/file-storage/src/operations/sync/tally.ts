import { toStorageError } from '../../basics/errors/classify.ts';
import { type FailedPath, throwIfAnyFailed } from '../../basics/errors/partial-failure.ts';
import type { ActiveCall } from '../../runtime/calls/active-call.ts';
import { notify } from '../../runtime/calls/operation.ts';
import type { DirectoryProgress, DirectoryReport, TreeOptions } from './directory-options.ts';

/** So many failures mean that the store is failing, not the files. */
const MOST_FAILURES = 100;

/** Keeps the totals of a run over a directory, and its failures. */
export class Tally {
  readonly failed: FailedPath[] = [];
  readonly #totals = { copied: 0, skipped: 0, deleted: 0, bytes: 0 };
  readonly #irregular: string[] = [];
  readonly #onProgress: TreeOptions['onProgress'];
  readonly #call: ActiveCall;

  constructor(onProgress: TreeOptions['onProgress'], call: ActiveCall) {
    this.#onProgress = onProgress;
    this.#call = call;
  }

  get hasCopied(): boolean {
    return this.#totals.copied > 0;
  }

  count(action: Exclude<DirectoryProgress['action'], 'irregular'>, path: string, bytes = 0): void {
    this.#totals[action] += 1;
    this.#totals.bytes += bytes;
    this.#announce(action, path);
  }

  countIrregular(path: string, fullPath: string): void {
    this.#irregular.push(fullPath);
    this.#announce('irregular', path);
  }

  /** One file's failure does not stop the others. */
  fail(path: string, error: unknown): void {
    this.#call.throwIfAborted();
    this.failed.push({ path, error: toStorageError(error) });
    if (this.failed.length >= MOST_FAILURES) throwIfAnyFailed(this.failed);
  }

  report(): DirectoryReport {
    throwIfAnyFailed(this.failed);
    return { ...this.#totals, irregular: this.#irregular };
  }

  #announce(action: DirectoryProgress['action'], path: string): void {
    if (!this.#onProgress) return;
    try {
      notify(this.#onProgress, { action, path, ...this.#totals });
    } catch (error) {
      throw this.#call.cancel(toStorageError(error));
    }
  }
}
