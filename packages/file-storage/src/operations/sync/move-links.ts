import { alreadyExists } from '../../adapter-kit/conditions.ts';
import { hasCode } from '../../basics/errors/classify.ts';
import type { FileRecord } from '../../basics/file-record.ts';
import { isDirectoryKey, parentsOf } from '../../basics/paths/keys.ts';
import { isRegularKey, withinLength } from '../../basics/paths/path-normalizers.ts';
import { removeSource } from '../copy/moves.ts';
import { isSameFile } from '../copy/same-file.ts';
import { transfer } from '../copy/transfer.ts';
import { statOrThrow } from '../inspect/stat.ts';
import type { DirectoryJob } from './directory-job.ts';
import { within } from './directory-job.ts';
import { transferOptionsFor } from './file-options.ts';
import { leaveInSource } from './irregular.ts';
import { refuseLink } from './linked-targets.ts';
import { mayRename, rename } from './renames.ts';
import { createParents, isMoveWithinDisk } from './target-directories.ts';
import { descendantsOf, isListedByDirectory, TreeReader } from './tree-reader.ts';

/**
 * Deals with a disk's links and special files before a move touches anything else, because a link breaks when what it
 * leads to has moved. Within a disk they are renamed. Otherwise a link to a file becomes a file, and the rest stay.
 * Returns false if the source is no disk.
 */
export async function moveLinks(job: DirectoryJob): Promise<boolean> {
  const { from, filter, progress, call } = job;
  if (!isListedByDirectory(from)) return false;
  const links = new Map<string, 'file' | 'link' | 'special'>();
  const onOmitted = (path: string): void => void links.set(path, 'special');
  for await (const [path, { isLink }] of descendantsOf(new TreeReader(from, call, true), {
    filter,
    onOmitted,
  })) {
    if (isLink) links.set(path, isDirectoryKey(path) ? 'link' : 'file');
  }

  const copied = new Map<string, FileRecord>();
  for (const [path, kind] of links) {
    if (filter.excludes(path) || !filter.includes(path)) continue;
    try {
      if (!isRegularKey(path)) leaveInSource(job, path, 'name');
      else if (await renameLink(job, path.replace(/\/$/, '')))
        progress.count('copied', path.replace(/\/$/, ''));
      else if (kind !== 'file') leaveInSource(job, path, kind);
      else copied.set(path, await copyAsFile(job, path));
    } catch (error) {
      if (hasCode(error, 'already-exists', 'not-found')) progress.count('skipped', path);
      else progress.fail(path, error);
    }
  }
  progress.throwIfFailed();

  // One link may lead to another, so all are copied before the first is deleted.
  for (const [path, record] of copied) {
    const [source, target] = [within(from, path), within(job.to, path)];
    const { dryRun } = job.options;
    if (await call.step((step) => isSameFile(source, target, step, { dryRun })))
      progress.count('skipped', path);
    else {
      if (!dryRun) await call.step((step) => removeSource(source, record, step));
      progress.count('copied', path, record.size);
    }
  }
  return true;
}

async function renameLink(job: DirectoryJob, path: string): Promise<boolean> {
  if (!mayRename(job)) return false;
  for (const directory of parentsOf(path)) await refuseLink(job, directory);
  if (!job.options.dryRun) await createParents(job, path);
  return rename(job, path);
}

/** Gives the source as it was before the copy. */
async function copyAsFile(job: DirectoryJob, path: string): Promise<FileRecord> {
  const [from, to] = [within(job.from, path), within(job.to, path)];
  for (const directory of parentsOf(path)) await refuseLink(job, directory);
  return job.call.step(async (step) => {
    withinLength(to.key);
    const options = await transferOptionsFor(job, path, step);
    if (options.ifNotExists && (await to.scope.adapter.stat(to.key, step))) throw alreadyExists();
    if (job.options.dryRun) return statOrThrow(from, step);
    if (isMoveWithinDisk(job)) await createParents(job, path);
    return (await transfer({ kind: 'copy', from, to, options }, step)).source;
  });
}
