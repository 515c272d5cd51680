import { isRegularKey } from '../../basics/paths/path-normalizers.ts';
import { Deleter } from '../delete/deleter.ts';
import { copyTree } from './copy-tree.ts';
import type { DirectoryJob } from './directory-job.ts';
import { refuseLinkedTargets } from './linked-targets.ts';
import { moveLinks } from './move-links.ts';
import { renameWhole } from './renames.ts';
import { copyIfEmpty } from './target-directories.ts';
import type { TaskPool } from './task-pool.ts';

const DIRECTORIES_DELETED_TOGETHER = 1000;

/** Moves a directory by one rename where it can, and otherwise file by file. */
export async function moveTree(job: DirectoryJob): Promise<void> {
  const { from, options, filter, progress } = job;
  if (await renameWhole(job)) return;
  await refuseLinkedTargets(job);
  const skipsLinks = await moveLinks(job);

  const emptied: string[] = [];
  const removesDirectories = !options.dryRun && from.scope.capabilities.directories !== 'implied';
  async function onDirectoryDone(path: string, tasks: TaskPool, isEmpty: boolean): Promise<void> {
    // An empty directory that the job did not carry over is not one that it has emptied.
    if (isEmpty && !(filter.includes(path) && isRegularKey(path))) return;
    if (emptied.push(from.key + path) < DIRECTORIES_DELETED_TOGETHER) return;
    await tasks.drain();
    await deleteEmptied(job, emptied.splice(0));
  }
  await copyTree(job, { skipsLinks, onDirectoryDone: removesDirectories ? onDirectoryDone : undefined });
  await copyIfEmpty(job);
  if (removesDirectories && !progress.hasFailed)
    await deleteEmptied(job, from.key === from.scope.prefix ? emptied : [...emptied, from.key]);
}

/** A directory that still holds something, even a new file, stays. */
async function deleteEmptied({ from, progress, call }: DirectoryJob, keys: readonly string[]): Promise<void> {
  if (progress.hasFailed) return;
  const deleter = new Deleter(from.scope, call);
  await deleter.run(() => deleter.add(keys));
}
