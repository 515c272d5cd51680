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
import { removeOrphanSidecars, sweep } from '../commits/sweep.ts';
import { etagOf } from '../commits/versions.ts';
import { syncDirectory } from '../places/directories.ts';
import type { Disk } from '../places/disk.ts';
import { find, findFile } from '../places/find-file.ts';
import { isOwnName } from '../places/own-names.ts';
import { type Place, within } from '../places/place.ts';
import { hasSidecar, storeSidecar } from '../sidecars/store.ts';
import { lstat, readdir, rmdir, unlink } from '../system/calls.ts';
import { failedWith, ignore, isAbsence, unlessAbsent } from '../system/failures.ts';

const CONCURRENCY = 16;

export async function deleteKeys(
  disk: Disk,
  targets: readonly DeleteTarget[],
  call: Call,
): Promise<DeleteFailure[]> {
  const failures: DeleteFailure[] = [];
  async function attempt(target: DeleteTarget): Promise<void> {
    call.throwIfAborted();
    try {
      await (target.key.endsWith('/')
        ? deleteEmptyDirectory(disk, target.key, call)
        : deleteFile(disk, target, call));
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
export async function deleteFile(disk: Disk, { key, ifMatch }: DeleteTarget, call: Call): Promise<void> {
  const place = await disk.placeOf(key);
  const stats = await lstat(place.file).catch(unlessAbsent);
  if (stats ? stats.isDirectory() : !(await hasSidecar(place))) return;
  try {
    await withLock(disk, place, call, (fence) => remove(disk, place, fence, ifMatch));
  } catch (error) {
    if (isAbsence(error)) return;
    if (!failedWith(error, 'ENOSPC', 'EDQUOT') || ifMatch !== undefined) throw error;
    // A full disk has no room for a lock, and deleting is the cure.
    await remove(disk, place, async (name) => within(place.directory, name), undefined).catch(unlessAbsent);
  }
  await syncDirectory(disk.settings, place.directory);
}

async function remove(disk: Disk, place: Place, fence: Fence, ifMatch: string | undefined): Promise<void> {
  // A new file needs no lock to appear, so one that is missing now must not be unlinked a moment later.
  const found = ifMatch === undefined ? undefined : await findFile(disk, place);
  if (found && etagOf(disk, found.stats) !== ifMatch) throw versionMismatch();
  if (found || ifMatch === undefined || (await isBrokenLink(disk, place))) {
    await unlink(await fence(place.name)).catch(async (error) => {
      if (!failedWith(error, 'ENOENT')) throw error;
      // Throws if it is the lock that has gone, and not the file.
      await lstat(await fence('.'));
    });
  }
  await storeSidecar(disk, place, fence, [], 0).catch(ignore);
}

/** It has no version for a condition to protect. */
async function isBrokenLink(disk: Disk, place: Place): Promise<boolean> {
  const stats = await lstat(place.file).catch(unlessAbsent);
  return stats?.isSymbolicLink() === true && !(await find(disk, place));
}

async function deleteEmptyDirectory(disk: Disk, prefix: string, call: Call): Promise<void> {
  const { file: directory } = await disk.placeOf(prefix.slice(0, -1));
  if (!(await removeIfEmpty(directory))) {
    const entries = (await readdir(directory).catch(unlessAbsent)) ?? [];
    if (!entries.every((entry) => isOwnName(entry.name))) return;
    await sweep(disk, directory, entries, call);
    await removeOrphanSidecars(disk, directory, call).catch(unlessAbsent);
    await removeIfEmpty(directory);
  }
  await syncDirectory(disk.settings, dirname(directory)).catch(unlessAbsent);
}

/** False if the directory is still there because something is in it. */
export async function removeIfEmpty(directory: string): Promise<boolean> {
  try {
    await rmdir(directory);
  } catch (error) {
    if (failedWith(error, 'ENOTEMPTY', 'EEXIST')) return false;
    if (!isAbsence(error)) throw error;
  }
  return true;
}
