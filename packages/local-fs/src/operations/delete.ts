import { dirname } from 'node:path';
import {
  type Call,
  type DeleteFailure,
  type DeleteTarget,
  forEachConcurrently,
  toStorageError,
  versionMismatch,
} from '@larder/file-storage/adapter';
import { currentEtag } from '../commits/conditions.ts';
import { type Fence, withLock } from '../commits/lock.ts';
import { storeSidecar } from '../commits/store-sidecar.ts';
import { removeOrphanSidecars, sweep } from '../commits/sweep.ts';
import { fsyncDirectory } from '../paths/directories.ts';
import type { FilePath } from '../paths/file-path.ts';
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
async function deleteFile(root: Root, { key, ifMatch }: DeleteTarget, call: Call): Promise<void> {
  const file = await root.resolveFile(key);
  const stats = await lstat(file.absolute).catch(ignoreMissing);
  if (stats ? stats.isDirectory() : !(await hasSidecar(file))) return;
  async function remove(fence: Fence): Promise<void> {
    if (ifMatch !== undefined) {
      const found = await findFile(root, file);
      if (found && (await currentEtag(root, found)) !== ifMatch) throw versionMismatch();
      // A new file needs no lock to appear, so one that is missing now must not be unlinked a moment later.
      if (!found && !(await isBrokenLink(root, file)))
        return storeSidecar(root, file, fence, [], 0).catch(ignore);
    }
    await removeFile(root, file, fence);
  }
  try {
    await withLock(root, file, call, remove, { isConditional: ifMatch !== undefined, freesSpace: true });
  } catch (error) {
    if (failedWith(error, 'ENOENT', 'ENOTDIR')) return;
    throw error;
  }
  await fsyncDirectory(root.settings, file.directory);
}

/** The part of a delete that runs under the file's lock. */
export async function removeFile(root: Root, file: FilePath, fence: Fence): Promise<void> {
  await unlink(await fence(file.name)).catch(async (error) => {
    if (!failedWith(error, 'ENOENT')) throw error;
    // Throws if it is the lock that has gone, and not the file.
    await lstat(await fence('.'));
  });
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
