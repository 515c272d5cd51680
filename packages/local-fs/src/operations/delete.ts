import { dirname } from 'node:path';
import {
  type Call,
  type DeleteFailure,
  type DeleteTarget,
  forEachConcurrently,
  toStorageError,
  versionMismatch,
} from '@larder/file-storage/adapter';
import { type Fence, withLock } from '../commits/lock.ts';
import { storeSidecar } from '../commits/store-sidecar.ts';
import { removeOrphanSidecars, sweep } from '../commits/sweep.ts';
import { fsyncDirectory } from '../paths/directories.ts';
import { etagOf } from '../paths/etags.ts';
import { type FilePath, joinPath } from '../paths/file-path.ts';
import { find, findFile } from '../paths/find-file.ts';
import { isReservedName } from '../paths/reserved-names.ts';
import type { Root } from '../paths/root.ts';
import { hasSidecar } from '../sidecars/load.ts';
import { lstat, readdir, rmdir, unlink } from '../system/calls.ts';
import { failedWith, ignore, ignoreMissing, isMissing } from '../system/failures.ts';

const CONCURRENCY = 16;

export async function deleteKeys(
  root: Root,
  targets: readonly DeleteTarget[],
  call: Call,
): Promise<DeleteFailure[]> {
  const failures: DeleteFailure[] = [];
  async function attempt(target: DeleteTarget): Promise<void> {
    call.throwIfAborted();
    try {
      await (target.key.endsWith('/')
        ? deleteEmptyDirectory(root, target.key, call)
        : deleteFile(root, target, call));
    } catch (error) {
      call.throwIfAborted();
      failures.push({ key: target.key, error: toStorageError(error) });
    }
    call.keepAlive();
  }
  await forEachConcurrently(
    targets.filter(({ key }) => !key.endsWith('/')),
    CONCURRENCY,
    attempt,
  );
  for (const target of targets) if (target.key.endsWith('/')) await attempt(target);
  return failures;
}

/** Removes a file and then its sidecar. Of a link, it removes the link alone. */
export async function deleteFile(root: Root, { key, ifMatch }: DeleteTarget, call: Call): Promise<void> {
  const file = await root.resolveFile(key);
  const stats = await lstat(file.absolute).catch(ignoreMissing);
  if (stats ? stats.isDirectory() : !(await hasSidecar(file))) return;
  try {
    await withLock(root, file, call, (fence) => remove(root, file, fence, ifMatch));
  } catch (error) {
    if (isMissing(error)) return;
    if (!failedWith(error, 'ENOSPC', 'EDQUOT') || ifMatch !== undefined) throw error;
    // A full disk has no room for a lock, and deleting is the cure.
    await remove(root, file, async (name) => joinPath(file.directory, name), undefined).catch(ignoreMissing);
  }
  await fsyncDirectory(root.settings, file.directory);
}

async function remove(root: Root, file: FilePath, fence: Fence, ifMatch: string | undefined): Promise<void> {
  // A new file needs no lock to appear, so one that is missing now must not be unlinked a moment later.
  const found = ifMatch === undefined ? undefined : await findFile(root, file);
  if (found && etagOf(root, found.stats) !== ifMatch) throw versionMismatch();
  if (found || ifMatch === undefined || (await isBrokenLink(root, file))) {
    await unlink(await fence(file.name)).catch(async (error) => {
      if (!failedWith(error, 'ENOENT')) throw error;
      // Throws if it is the lock that has gone, and not the file.
      await lstat(await fence('.'));
    });
  }
  await storeSidecar(root, file, fence, [], 0).catch(ignore);
}

/** It has no version for a condition to protect. */
async function isBrokenLink(root: Root, file: FilePath): Promise<boolean> {
  const stats = await lstat(file.absolute).catch(ignoreMissing);
  return stats?.isSymbolicLink() === true && !(await find(root, file));
}

async function deleteEmptyDirectory(root: Root, prefix: string, call: Call): Promise<void> {
  const { absolute: directory } = await root.resolveFile(prefix.slice(0, -1));
  if (!(await removeIfEmpty(directory))) {
    const entries = (await readdir(directory).catch(ignoreMissing)) ?? [];
    if (!entries.every((entry) => isReservedName(entry.name))) return;
    await sweep(root, directory, entries, call);
    await removeOrphanSidecars(root, directory, call).catch(ignoreMissing);
    await removeIfEmpty(directory);
  }
  await fsyncDirectory(root.settings, dirname(directory)).catch(ignoreMissing);
}

/** False if the directory is still there because something is in it. */
export async function removeIfEmpty(directory: string): Promise<boolean> {
  try {
    await rmdir(directory);
  } catch (error) {
    if (failedWith(error, 'ENOTEMPTY', 'EEXIST')) return false;
    if (!isMissing(error)) throw error;
  }
  return true;
}
