import { toStorageError } from '../../basics/errors/classify.ts';
import { throwIfAnyFailed } from '../../basics/errors/partial-failure.ts';
import { isDirectoryKey } from '../../basics/paths/keys.ts';
import type { DeleteFailure, DeleteTarget } from '../../contract/requests.ts';
import type { ActiveCall } from '../../runtime/calls/active-call.ts';
import type { Scope } from '../../runtime/scope.ts';

/**
 * Deletes keys, given in the order of a listing, in batches. One batch is in flight while the next is gathered, and
 * a directory waits until its contents have gone.
 */
export class Deleter {
  readonly #scope: Scope;
  readonly #call: ActiveCall;
  readonly #onDeleted: ((key: string) => void) | undefined;
  readonly #failures: DeleteFailure[] = [];
  readonly #directories: string[] = [];
  #batch: DeleteTarget[] = [];
  #inFlight: Promise<void> | undefined;
  #fatal: unknown;

  constructor(scope: Scope, call: ActiveCall, onDeleted?: (key: string) => void) {
    this.#scope = scope;
    this.#call = call;
    this.#onDeleted = onDeleted;
  }

  /** Deletes what `gather` adds. It settles only when no request is in flight, and rejects if anything is left. */
  async run(gather: () => Promise<void>): Promise<void> {
    try {
      await gather();
      this.#leaveDirectories();
      while (this.#batch.length > 0) await this.#send();
    } finally {
      await this.#inFlight;
    }
    this.#throwIfFatal();
    throwIfLeft(this.#scope, this.#failures);
  }

  async add(keys: Iterable<string>): Promise<void> {
    for (const key of keys) {
      this.#leaveDirectories(key);
      if (!isDirectoryKey(key)) this.#batch.push({ key });
      else if (this.#directories.at(-1) !== key) this.#directories.push(key);
      while (this.#batch.length >= this.#scope.capabilities.limits.deleteBatchSize) await this.#send();
    }
  }

  #leaveDirectories(next = ''): void {
    for (let top = this.#directories.at(-1); top && !next.startsWith(top); top = this.#directories.at(-1)) {
      this.#batch.push({ key: top });
      this.#directories.pop();
    }
  }

  async #send(): Promise<void> {
    await this.#inFlight;
    this.#throwIfFatal();
    this.#inFlight = this.#delete(this.#batch.splice(0, this.#scope.capabilities.limits.deleteBatchSize));
  }

  async #delete(batch: DeleteTarget[]): Promise<void> {
    try {
      const failures = await this.#call.step((step) => this.#scope.adapter.delete(batch, step));
      for (const failure of failures) this.#failures.push(failure);
      if (!this.#onDeleted) return;
      const left = new Set(failures.map(({ key }) => key));
      for (const { key } of batch) if (!left.has(key)) this.#onDeleted(key);
    } catch (error) {
      this.#fatal = toStorageError(error);
    }
  }

  #throwIfFatal(): void {
    if (this.#fatal) throw this.#fatal;
  }
}

export function throwIfLeft(scope: Scope, failures: readonly DeleteFailure[]): void {
  throwIfAnyFailed(failures.map(({ key, error }) => ({ path: scope.pathOf(key), error })));
}
