import { toStorageError } from '../../basics/errors/classify.ts';
import type { FailedPath } from '../../basics/errors/partial-failure.ts';
import { throwIfAnyFailed } from '../../basics/errors/partial-failure.ts';
import type { ActiveCall } from '../../runtime/calls/active-call.ts';
import { notify } from '../../runtime/calls/operation.ts';
import type { ScopedKey } from '../../runtime/scope.ts';
import type {
  DirectoryProgress,
  DirectoryReport,
  DirectoryTotals,
  TreeOptions,
} from './directory-options.ts';

/** So many failures mean that the store is failing, not the files. */
const MOST_FAILURES = 100;

/** Keeps the totals and the failures of a directory job, and tells `onProgress` about each file. */
export class ProgressTracker {
  readonly #failed: FailedPath[] = [];
  readonly #totals = { copied: 0, skipped: 0, deleted: 0, bytes: 0 };
  readonly #irregular: string[] = [];
  readonly #warnings = new Map<string, string>();
  readonly #source: ScopedKey;
  readonly #onProgress: TreeOptions['onProgress'];
  readonly #call: ActiveCall;

  constructor(source: ScopedKey, onProgress: TreeOptions['onProgress'], call: ActiveCall) {
    this.#source = source;
    this.#onProgress = onProgress;
    this.#call = call;
  }

  get totals(): DirectoryTotals {
    return this.#totals;
  }

  get hasFailed(): boolean {
    return this.#failed.length > 0;
  }

  count(action: 'copied' | 'skipped' | 'deleted', path: string, bytes = 0, warning?: string): void {
    this.#totals[action] += 1;
    this.#totals.bytes += bytes;
    if (warning) this.#warnings.set(fullPath(this.#source, path), warning);
    this.#announce(action, path, warning);
  }

  countIrregular(path: string, reason: string): void {
    this.#irregular.push(fullPath(this.#source, path));
    this.#announce('irregular', path, reason);
  }

  warnOfTarget(target: ScopedKey, path: string, message: string): void {
    this.#warnings.set(fullPath(target, path), message);
  }

  /** One failure does not stop the other files. The path is in the source unless another directory is given. */
  fail(path: string, error: unknown, top: ScopedKey = this.#source): void {
    this.#call.throwIfAborted();
    this.#failed.push({ path: fullPath(top, path), error: toStorageError(error) });
    if (this.#failed.length >= MOST_FAILURES) this.throwIfFailed();
  }

  throwIfFailed(): void {
    throwIfAnyFailed(this.#failed);
  }

  report(): DirectoryReport {
    this.throwIfFailed();
    const report = { ...this.#totals, irregular: this.#irregular };
    const warnings = Array.from(this.#warnings, ([path, message]) => ({ path, message }));
    return warnings.length > 0 ? { ...report, warnings } : report;
  }

  #announce(action: DirectoryProgress['action'], path: string, warning: string | undefined): void {
    if (!this.#onProgress) return;
    try {
      notify(this.#onProgress, { action, path, ...this.#totals, ...(warning && { warning }) });
    } catch (error) {
      throw this.#call.cancel(toStorageError(error));
    }
  }
}

function fullPath({ scope, key }: ScopedKey, path: string): string {
  return scope.pathOf(key + path);
}
