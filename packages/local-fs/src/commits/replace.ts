// The commit, under the target's lock. At every step the sidecar is right for whichever version has the name:
// 1. Check the conditions.
// 2. If either version has attributes or an id, write a sidecar that describes both.
// 3. Rename the new version into place.
// 4. Cut the sidecar down to the new version, or remove it.

import type { Stats } from 'node:fs';
import { dirname } from 'node:path';
import { alreadyExists } from '@larder/file-storage/adapter';
import { fsyncDirectory } from '../paths/directories.ts';
import { etagOf } from '../paths/etags.ts';
import type { FilePath } from '../paths/file-path.ts';
import { exists } from '../paths/find-file.ts';
import { modeOf } from '../paths/modes.ts';
import type { Root } from '../paths/root.ts';
import { entriesThatMayFit } from '../sidecars/entries.ts';
import type { SidecarEntry } from '../sidecars/format.ts';
import { ignoreUnreadable, loadSidecar } from '../sidecars/load.ts';
import { IS_WINDOWS, link, rename, unlink } from '../system/calls.ts';
import { failedWith, forbiddenName, ignore } from '../system/failures.ts';
import { pause } from '../system/pause.ts';
import { type Conditions, checkTarget } from './conditions.ts';
import type { Fence } from './lock.ts';
import { ownerToKeep, setOwner } from './owner.ts';
import { storeSidecar } from './store-sidecar.ts';

const WINDOWS_ATTEMPTS = 10;

/** A whole file that is about to take a name. */
export interface Incoming {
  /** Gives the path that it has now. */
  readonly path: () => Promise<string>;
  readonly entry: SidecarEntry;
  readonly mode: number;
  /** Where root replaces another user's file, this one gets that file's owner. */
  readonly takesOwner?: boolean;
  /** Runs as soon as the file has its name, and gives its final entry. */
  readonly onArrival?: () => Promise<SidecarEntry>;
}

/** Gives the entry that describes the new version. */
export async function replace(
  root: Root,
  target: FilePath,
  fence: Fence,
  incoming: Incoming,
  conditions: Conditions,
): Promise<SidecarEntry> {
  const existing = await checkTarget(root, target, conditions);
  const old = existing?.isFile() ? existing : undefined;
  const owner = old && incoming.takesOwner ? ownerToKeep(old) : undefined;
  const stored = await loadSidecar(target).catch(ignoreUnreadable);
  const outgoing = old ? outgoingEntries(root, old, stored ?? []) : [];
  const outgoingMode = old ? modeOf(old) : incoming.mode;
  const store = (entries: readonly SidecarEntry[], mode: number): Promise<void> =>
    storeSidecar(root, target, fence, entries.some(needsSidecar) ? entries : [], mode, owner);

  // A plain new file has no earlier version to be told from, so it is spared the sidecar that an id takes.
  const keepsId = existing !== undefined || conditions.ifNotExists === true;
  const toStore = (entry: SidecarEntry): SidecarEntry =>
    keepsId || entry.attributes ? entry : { ...entry, id: undefined };

  const first = toStore(incoming.entry);
  const describesBoth = stored !== undefined || needsSidecar(first);
  try {
    if (describesBoth) await store([first, ...outgoing], (incoming.mode & outgoingMode) | 0o400);
    const path = await incoming.path();
    if (owner) await setOwner(path, owner);
    await takeName(path, await fence(target.name), conditions.ifNotExists === true && !existing);
  } catch (error) {
    if (describesBoth) await store(outgoing, outgoingMode).catch(ignore);
    throw error;
  }

  const entry = incoming.onArrival ? toStore(await incoming.onArrival()) : first;
  await fsyncDirectory(root.settings, target.directory);
  const isSettled = entry === first && needsSidecar(entry) && outgoing.length === 0;
  if ((describesBoth || needsSidecar(entry)) && !isSettled) await store([entry], incoming.mode).catch(ignore);
  return entry;
}

function needsSidecar({ attributes, id }: SidecarEntry): boolean {
  return attributes !== undefined || id !== undefined;
}

/** A version with no attributes gets an entry too, or it would take those of a new version with the same bytes. */
function outgoingEntries(root: Root, old: Stats, stored: readonly SidecarEntry[]): SidecarEntry[] {
  const etag = etagOf(root, old);
  const entries = entriesThatMayFit(stored, etag, old.size);
  return entries.length > 0 ? entries : [{ etag, size: old.size }];
}

/** Gives a file a second name, if that name is free. New files need no lock for it: it replaces nothing. */
export async function linkIfFree(from: string, to: string): Promise<'linked' | 'taken' | 'no-hard-links'> {
  try {
    await link(from, to);
    return 'linked';
  } catch (error) {
    if (failedWith(error, 'EEXIST')) return 'taken';
    if (failedWith(error, 'EPERM', 'EACCES', 'ENOTSUP', 'ENOSYS', 'EISDIR', 'EINVAL')) return 'no-hard-links';
    throw error;
  }
}

async function takeName(from: string, to: string, mustBeFree: boolean): Promise<void> {
  // On a disk with no hard links every writer takes the lock, so the check that was made under it still holds.
  const outcome = mustBeFree ? await linkIfFree(from, to) : undefined;
  if (outcome === 'taken') throw alreadyExists();
  if (outcome === 'linked') return unlink(from).catch(ignore);
  for (let attempt = 0; ; attempt += 1) {
    try {
      return await rename(from, to);
    } catch (error) {
      if (failedWith(error, 'ENOENT') && (await exists(from)) && (await exists(dirname(to))))
        throw forbiddenName(error);
      // Windows refuses while a reader or a virus scanner has the old file open.
      if (!IS_WINDOWS || attempt === WINDOWS_ATTEMPTS || !failedWith(error, 'EPERM', 'EACCES', 'EBUSY'))
        throw error;
      await pause(2 ** attempt);
    }
  }
}
