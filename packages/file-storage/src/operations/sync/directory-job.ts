import { isDirectoryKey } from '../../basics/paths/keys.ts';
import type { ActiveCall } from '../../runtime/calls/active-call.ts';
import type { ScopedKey } from '../../runtime/scope.ts';
import { swapCase } from '../copy/spellings.ts';
import { hasDirectory } from '../inspect/stat.ts';
import type { ByteBudget } from './byte-budget.ts';
import type { TreeOptions } from './directory-options.ts';
import type { PathFilter } from './path-filter.ts';
import type { ProgressTracker } from './progress-tracker.ts';

/** One run of a copy, a move or a sync of a directory. A *path* in a job starts inside its two directories. */
export interface DirectoryJob {
  readonly kind: 'copy' | 'move' | 'sync';
  readonly from: ScopedKey;
  readonly to: ScopedKey;
  readonly options: TreeOptions;
  readonly filter: PathFilter;
  /** The most files that are dealt with at once. Those that are read or written must also fit in the budget. */
  readonly concurrency: number;
  readonly budget: ByteBudget;
  /** In epoch milliseconds. No listing of the job is older. */
  readonly startedAt: number;
  readonly progress: ProgressTracker;
  readonly call: ActiveCall;
}

export function within({ scope, key }: ScopedKey, path: string): ScopedKey {
  return { scope, key: key + path };
}

/** Asks the store for a file, or for a directory if the key ends in a slash. */
export function isPresent(location: ScopedKey, call: ActiveCall): Promise<boolean> {
  return call.step(async (step) =>
    location.key === '' || isDirectoryKey(location.key)
      ? hasDirectory(location, step)
      : (await location.scope.adapter.stat(location.key, step)) !== undefined,
  );
}

/** Whether the store also finds something that it has at this path when the letters have the other case. */
export async function ignoresCase(top: ScopedKey, path: string, call: ActiveCall): Promise<boolean> {
  return swapCase(path) !== path && isPresent(within(top, swapCase(path)), call);
}
