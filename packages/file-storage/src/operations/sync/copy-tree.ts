import { forEachConcurrently } from '../../adapter-kit/concurrently.ts';
import { hasCode } from '../../basics/errors/classify.ts';
import { isDirectoryKey } from '../../basics/paths/keys.ts';
import { isRegularKey, withinLength } from '../../basics/paths/path-normalizers.ts';
import type { ListedKey } from '../../contract/requests.ts';
import type { ActiveCall } from '../../runtime/calls/active-call.ts';
import { transfer } from '../copy/transfer.ts';
import { type Pair, pairsOf } from './pairs.ts';
import { type TreeJob, within } from './tree-job.ts';
import { hasVisibility, isUnchanged, timeForCopy } from './unchanged.ts';

export interface CopyPass {
  /** A sync's target has something that its source lacks. */
  readonly hasExtras: boolean;
}

interface PassOptions {
  /** Counts only what it copies. */
  readonly repeated?: boolean;
  /** Whether a name that the target has refused is left for a later pass, and so is no failure. */
  readonly isBlocked?: (name: string) => Promise<boolean>;
}

/** Brings each file and empty directory to the target. */
export async function copyTree(job: TreeJob, { repeated, isBlocked }: PassOptions = {}): Promise<CopyPass> {
  const { from, to, tally, call } = job;
  let hasExtras = false;
  await forEachConcurrently(
    pairsOf(from, job.kind === 'sync' ? to : undefined, call),
    job.concurrency,
    async (pair) => {
      const { name, source } = pair;
      if (!source) {
        hasExtras = true;
      } else if (!isRegularKey(name)) {
        if (!isDirectoryKey(name) && !repeated) tally.countIrregular(name, from.scope.pathOf(source.key));
      } else {
        try {
          if (isDirectoryKey(name)) return await copyEmptyDirectory(job, pair);
          const size = await call.step((step) => copyFile(job, pair, source, step));
          if (size !== undefined) tally.count('copied', name, size);
          else if (!repeated) tally.count('skipped', name);
        } catch (error) {
          if (hasCode(error, 'invalid-path') && (await isBlocked?.(name))) return;
          tally.fail(from.scope.pathOf(source.key), error);
        }
      }
    },
  );
  return { hasExtras };
}

async function copyEmptyDirectory(
  { to, options, call }: TreeJob,
  { name, target, isLeaf }: Pair,
): Promise<void> {
  if (!isLeaf || target || options.dryRun) return;
  await call.step(async (step) => to.scope.adapter.createDirectory?.(to.key + name, undefined, step));
}

/** Gives the size, or nothing if the file needed no copy. */
async function copyFile(
  job: TreeJob,
  pair: Pair,
  source: ListedKey,
  call: ActiveCall,
): Promise<number | undefined> {
  const [from, to] = [within(job.from, pair.name), within(job.to, pair.name)];
  const { dryRun, ifNotExists, visibility, retainVisibility } = job.options;
  withinLength(to.key);
  try {
    // This only saves an upload. The write's own condition is what protects the file.
    if (ifNotExists && (await to.scope.adapter.stat(to.key, call))) return undefined;
    const target = pair.target && { scope: to.scope, listed: pair.target };
    const isSame = target && (await isUnchanged({ scope: from.scope, listed: source }, target, call));
    if (isSame && (await hasVisibility(to, visibility, call))) return undefined;
    if (dryRun) return source.size ?? 0;
    const kind = job.kind === 'move' ? 'move' : 'copy';
    const timeOf = job.kind === 'sync' && to.scope.capabilities.attributes ? timeForCopy : undefined;
    const options = { ifNotExists, visibility, retainVisibility };
    return (await transfer({ kind, from, to, options, timeOf }, call)).size;
  } catch (error) {
    if (ifNotExists && hasCode(error, 'already-exists')) return undefined;
    if (hasCode(error, 'not-found') && !(await from.scope.adapter.stat(from.key, call))) return undefined;
    throw error;
  }
}
