import { parentsOf } from '../../basics/paths/keys.ts';
import { canMoveDirectly, keepsVisibility } from '../copy/moves.ts';
import type { DirectoryJob } from './directory-job.ts';
import { isPresent } from './directory-job.ts';

/** The directories that each move has made, as far as they lead to the file that it dealt with last. */
const made = new WeakMap<DirectoryJob, Map<string, Promise<void>>>();

/** Such a move keeps modes and times, as `mv` does, unless it is told which visibility its files are to have. */
export function isMoveWithinDisk({ kind, from, to, options }: DirectoryJob): boolean {
  return kind === 'move' && keepsVisibility(options) && canMoveDirectly(from, to);
}

export async function createTargetDirectory(job: DirectoryJob, path: string): Promise<void> {
  if (isMoveWithinDisk(job)) await createParents(job, path);
  await create(job, path);
}

/** A source with nothing in it has made no target yet. */
export async function copyIfEmpty(job: DirectoryJob): Promise<void> {
  const { from, to, options, progress, call } = job;
  const { copied, skipped } = progress.totals;
  if (options.dryRun || progress.hasFailed || copied + skipped > 0) return;
  if (to.key === '' || from.scope.capabilities.directories === 'implied') return;
  if (!(await isPresent(to, call)) && (await isPresent(from, call))) await create(job, '');
}

/** A write would make a file's directories by itself, but public. This gives each the mode of its source. */
export function createParents(job: DirectoryJob, path: string): Promise<void> {
  const earlier = made.get(job);
  const current = new Map<string, Promise<void>>();
  let done = Promise.resolve();
  for (const directory of path === '' ? [] : ['', ...parentsOf(path)]) {
    done = earlier?.get(directory) ?? done.then(() => create(job, directory));
    current.set(directory, done);
  }
  made.set(job, current);
  return done;
}

async function create(job: DirectoryJob, path: string): Promise<void> {
  const { from, to, call } = job;
  const original = isMoveWithinDisk(job) ? { adapter: from.scope.base, key: from.key + path } : undefined;
  await call.step(async (step) =>
    to.scope.adapter.createDirectory?.(to.key + path, undefined, step, original),
  );
}
