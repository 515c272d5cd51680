import {
  UnableToCopyDirectory,
  UnableToMoveDirectory,
  UnableToSyncDirectory,
} from '../../basics/errors/operation-errors.ts';
import { StorageError } from '../../basics/errors/storage-error.ts';
import {
  CALL_RULES,
  FLAG,
  FUNCTION,
  POSITIVE_COUNT,
  type Rules,
  VISIBILITY,
} from '../../basics/option-rules.ts';
import { refuseAmbiguousPath } from '../../runtime/ambiguous-paths.ts';
import { type Operation, perform } from '../../runtime/calls/operation.ts';
import type { Scope } from '../../runtime/scope.ts';
import { STORAGE, type TargetScope } from '../copy/copy-file.ts';
import { locate } from '../copy/same-place.ts';
import { hasDirectory } from '../inspect/stat.ts';
import { checkTarget } from '../write/target.ts';
import { copyTree } from './copy-tree.ts';
import type { DirectoryReport, TreeOptions } from './directory-options.ts';
import { deleteEmptiedDirectories } from './emptied-directories.ts';
import { refuseLinkedTargets } from './linked-targets.ts';
import { mirror } from './mirror.ts';
import { moveLinks } from './move-links.ts';
import { Tally } from './tally.ts';
import type { TreeJob } from './tree-job.ts';

const DEFAULT_CONCURRENCY = 8;

const rules: Rules<TreeOptions & { into?: unknown }> = {
  ...CALL_RULES,
  into: STORAGE,
  dryRun: FLAG,
  ifNotExists: FLAG,
  concurrency: POSITIVE_COUNT,
  visibility: VISIBILITY,
  retainVisibility: FLAG,
  onProgress: FUNCTION,
};
const OPERATIONS: Record<TreeJob['kind'], Operation> = {
  copy: { verb: 'copy the directory', error: UnableToCopyDirectory, rules, changes: true, directory: true },
  move: { verb: 'move the directory', error: UnableToMoveDirectory, rules, changes: true, directory: true },
  sync: {
    verb: 'sync the directory',
    error: UnableToSyncDirectory,
    rules: { ...rules, delete: FLAG },
    changes: true,
    directory: true,
  },
};

export function transferDirectory(
  kind: TreeJob['kind'],
  [scope, fromPath]: readonly [Scope, unknown],
  [targetScope, toPath]: readonly [TargetScope, unknown],
  options: TreeOptions & { readonly delete?: boolean },
): Promise<DirectoryReport> {
  return perform(scope, OPERATIONS[kind], fromPath, options, async (call) => {
    const target = targetScope();
    const job: TreeJob = {
      kind,
      from: { scope, key: scope.directoryKey(fromPath) },
      to: { scope: target, key: target.directoryKey(toPath) },
      options,
      concurrency: options.concurrency ?? DEFAULT_CONCURRENCY,
      tally: new Tally(options.onProgress, call),
      call,
    };
    checkTarget(target, { visibility: options.visibility, ifNotExists: options.ifNotExists });
    await refuseAmbiguousPath(target, toPath, OPERATIONS[kind], call);
    await refuseOverlap(job);
    if (kind === 'move') await refuseLinkedTargets(job);
    if (kind === 'move' && !options.dryRun) await moveLinks(job);
    if (options.delete) await mirror(job);
    else await copyTree(job);
    if (!options.dryRun && job.tally.failed.length === 0) {
      await copyIfEmpty(job);
      if (kind === 'move') await deleteEmptiedDirectories(job);
    }
    return job.tally.report();
  });
}

async function refuseOverlap({ from, to }: TreeJob): Promise<void> {
  const [source, target] = await Promise.all([locate(from), locate(to)]);
  if (source.startsWith(target) || target.startsWith(source)) {
    throw new StorageError('invalid-argument', 'The two directories are the same, or one holds the other.');
  }
}

/** A source with nothing in it has made no target yet. */
async function copyIfEmpty({ from, to, tally, call }: TreeJob): Promise<void> {
  if (tally.hasCopied || to.key === '' || from.scope.capabilities.directories === 'implied') return;
  await call.step(async (step) => {
    if ((await hasDirectory(to, step)) || !(await hasDirectory(from, step))) return;
    await to.scope.adapter.createDirectory?.(to.key, undefined, step);
  });
}
