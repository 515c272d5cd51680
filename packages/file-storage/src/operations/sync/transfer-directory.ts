import {
  UnableToCopyDirectory,
  UnableToMoveDirectory,
  UnableToSyncDirectory,
} from '../../basics/errors/operation-errors.ts';
import type { Rules } from '../../basics/option-rules.ts';
import {
  CALL_RULES,
  COUNT,
  FLAG,
  FUNCTION,
  oneOf,
  POSITIVE_COUNT,
  VISIBILITY,
} from '../../basics/option-rules.ts';
import { refuseAmbiguousPath } from '../../runtime/ambiguous-paths.ts';
import type { Operation } from '../../runtime/calls/operation.ts';
import { perform } from '../../runtime/calls/operation.ts';
import type { Scope } from '../../runtime/scope.ts';
import type { TargetScope } from '../copy/copy-file.ts';
import { STORAGE } from '../copy/copy-file.ts';
import { checkTarget } from '../write/target.ts';
import { ByteBudget } from './byte-budget.ts';
import { copyTree } from './copy-tree.ts';
import type { DirectoryJob } from './directory-job.ts';
import type { DirectoryReport, TreeOptions } from './directory-options.ts';
import { moveTree } from './move-tree.ts';
import { refuseOverlap } from './overlap.ts';
import { createPathFilter, PATH_PATTERNS } from './path-filter.ts';
import { ProgressTracker } from './progress-tracker.ts';
import { syncAndDelete } from './sync-and-delete.ts';
import { copyIfEmpty } from './target-directories.ts';

const SMALL_FILES_AT_ONCE = 64;
const LARGE_FILES_AT_ONCE = 8;

const rules: Rules<TreeOptions & { into?: unknown }> = {
  ...CALL_RULES,
  into: STORAGE,
  include: PATH_PATTERNS,
  exclude: PATH_PATTERNS,
  compare: oneOf('contents'),
  maxDelete: COUNT,
  attributes: FUNCTION,
  dryRun: FLAG,
  ifNotExists: FLAG,
  concurrency: POSITIVE_COUNT,
  visibility: VISIBILITY,
  retainVisibility: FLAG,
  onProgress: FUNCTION,
  onFileProgress: FUNCTION,
};
const OPERATIONS: Record<DirectoryJob['kind'], Operation> = {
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
  kind: DirectoryJob['kind'],
  [scope, fromPath]: readonly [Scope, unknown],
  [targetScope, toPath]: readonly [TargetScope, unknown],
  options: TreeOptions & { readonly delete?: boolean },
): Promise<DirectoryReport> {
  return perform(scope, OPERATIONS[kind], fromPath, options, async (call) => {
    const target = targetScope();
    call.scopes = [...scope.prefixes, ...target.prefixes];
    const from = { scope, key: scope.directoryKey(fromPath) };
    const job: DirectoryJob = {
      kind,
      from,
      to: { scope: target, key: target.directoryKey(toPath) },
      options,
      filter: await createPathFilter(options),
      concurrency: options.concurrency ?? SMALL_FILES_AT_ONCE,
      budget: new ByteBudget(options.concurrency ?? LARGE_FILES_AT_ONCE),
      startedAt: Date.now(),
      progress: new ProgressTracker(from, options.onProgress, call),
      call,
    };
    checkTarget(target, { visibility: options.visibility, ifNotExists: options.ifNotExists });
    await refuseAmbiguousPath(target, toPath, OPERATIONS[kind], call);
    await refuseOverlap(job);
    if (kind === 'move') await moveTree(job);
    else {
      await (options.delete ? syncAndDelete(job) : copyTree(job));
      await copyIfEmpty(job);
    }
    return job.progress.report();
  });
}
