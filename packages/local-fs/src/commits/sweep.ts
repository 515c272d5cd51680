import type { Call } from '@larder/file-storage/adapter';
import type { Disk } from '../places/disk.ts';
import { isOwnName, isTemporaryName, LOCK_PREFIX, makerOf, SIDECAR_FOLDER } from '../places/own-names.ts';
import { placeIn, within } from '../places/place.ts';
import { storeSidecar } from '../sidecars/store.ts';
import { type DirectoryEntry, lstat, readdir, removeAll, rmdir } from '../system/calls.ts';
import { ignore, unlessAbsent } from '../system/failures.ts';
import { Recent } from '../system/recent.ts';
import { withLock } from './lock.ts';

const HOUR_MS = 60 * 60 * 1000;

/** What a process that is not known to be dead has left untouched for this long is abandoned all the same. */
const ABANDONED_AFTER_MS = 24 * HOUR_MS;

const sweptAt = new Recent<number>(10_000);

/** Sweeps a directory at this process's first write to it, and hourly after that. It never fails. */
export function sweepIfDue(disk: Disk, directory: string, call: Call): Promise<void> | undefined {
  const now = Date.now();
  if (now - (sweptAt.get(directory) ?? 0) < HOUR_MS) return undefined;
  sweptAt.set(directory, now);
  return readdir(directory).then((entries) => sweep(disk, directory, entries, call), ignore);
}

/** Removes what crashes have left among a directory's entries. It never fails. */
export async function sweep(
  disk: Disk,
  directory: string,
  entries: readonly DirectoryEntry[],
  call: Call,
): Promise<void> {
  let foundCrash = false;
  for (const entry of entries) {
    if (!isOwnName(entry.name)) continue;
    const removal =
      entry.name.startsWith(LOCK_PREFIX) && entry.isDirectory()
        ? removeAbandonedLock(disk, within(directory, entry.name))
        : removeIfAbandoned(disk, directory, entry.name);
    if (await removal.catch(ignore)) foundCrash = true;
  }
  if (foundCrash) await removeOrphanSidecars(disk, directory, call).catch(ignore);
}

async function removeIfAbandoned(disk: Disk, directory: string, name: string): Promise<boolean> {
  if (!isTemporaryName(name)) return false;
  const path = within(directory, name);
  if (makerOf(name, disk.host) !== 'dead' && Date.now() - (await lstat(path)).ctimeMs < ABANDONED_AFTER_MS)
    return false;
  await removeAll(path);
  return true;
}

async function removeAbandonedLock(disk: Disk, lock: string): Promise<boolean> {
  const [token] = await readdir(lock);
  const wasAbandoned = token !== undefined && (await removeIfAbandoned(disk, lock, token.name));
  await rmdir(lock).catch(ignore);
  return wasAbandoned;
}

/** Removes the sidecars whose files have gone. */
export async function removeOrphanSidecars(disk: Disk, directory: string, call: Call): Promise<void> {
  const folder = within(directory, SIDECAR_FOLDER);
  if (!(await lstat(folder).catch(unlessAbsent))?.isDirectory()) return;
  const present = new Set((await readdir(directory)).map((entry) => entry.name));
  for (const { name } of await readdir(folder)) {
    if (present.has(name)) continue;
    const place = placeIn(directory, name);
    await withLock(disk, place, call, async (fence) => {
      if (!(await lstat(place.file).catch(unlessAbsent))) await storeSidecar(disk, place, fence, [], 0);
    });
  }
  await rmdir(folder).catch(ignore);
}
