import { type Call, RESERVED_NAME, StagedFile } from '@larder/file-storage/adapter';
import { filePathIn, joinPath } from '../paths/file-path.ts';
import { LOCK_PREFIX, SIDECAR_FOLDER } from '../paths/reserved-names.ts';
import type { Root } from '../paths/root.ts';
import { type DirectoryEntry, lstat, readdir, removeAll, rmdir } from '../system/calls.ts';
import { ignore, ignoreMissing } from '../system/failures.ts';
import { LruCache } from '../system/lru-cache.ts';
import { withLock } from './lock.ts';
import { storeSidecar } from './store-sidecar.ts';

const HOUR_MS = 60 * 60 * 1000;

const sweptAt = new LruCache<number>(10_000);

export function isSweepDue(directory: string): boolean {
  return Date.now() - (sweptAt.get(directory) ?? 0) >= HOUR_MS;
}

/** Sweeps a directory at this process's first write to it, and hourly after that. It never fails. */
export function sweepIfDue(root: Root, directory: string, call: Call): Promise<void> | undefined {
  if (!isSweepDue(directory)) return undefined;
  sweptAt.set(directory, Date.now());
  return readdir(directory).then((entries) => sweep(root, directory, entries, call), ignore);
}

/** Removes what crashes have left among a directory's entries. It never fails. */
export async function sweep(
  root: Root,
  directory: string,
  entries: readonly DirectoryEntry[],
  call: Call,
): Promise<void> {
  let foundCrash = false;
  for (const entry of entries) {
    if (!entry.name.startsWith(RESERVED_NAME)) continue;
    const removal =
      entry.name.startsWith(LOCK_PREFIX) && entry.isDirectory()
        ? removeAbandonedLock(joinPath(directory, entry.name))
        : removeIfAbandoned(directory, entry.name);
    if (await removal.catch(ignore)) foundCrash = true;
  }
  if (foundCrash) await removeOrphanSidecars(root, directory, call).catch(ignore);
}

async function removeIfAbandoned(directory: string, name: string): Promise<boolean> {
  const path = joinPath(directory, name);
  if (!(await StagedFile.isAbandoned(name, () => lstat(path)))) return false;
  await removeAll(path);
  return true;
}

async function removeAbandonedLock(lock: string): Promise<boolean> {
  const [token] = await readdir(lock);
  const wasAbandoned = token !== undefined && (await removeIfAbandoned(lock, token.name));
  await rmdir(lock).catch(ignore);
  return wasAbandoned;
}

/** Removes the sidecars whose files have gone. */
export async function removeOrphanSidecars(root: Root, directory: string, call: Call): Promise<void> {
  const folder = joinPath(directory, SIDECAR_FOLDER);
  if (!(await lstat(folder).catch(ignoreMissing))?.isDirectory()) return;
  const present = new Set((await readdir(directory)).map((entry) => entry.name));
  for (const { name } of await readdir(folder)) {
    if (present.has(name)) continue;
    const file = filePathIn(directory, name);
    await withLock(root, file, call, async (fence) => {
      if (!(await lstat(file.absolute).catch(ignoreMissing))) await storeSidecar(root, file, fence, [], 0);
    });
  }
  await rmdir(folder).catch(ignore);
}
