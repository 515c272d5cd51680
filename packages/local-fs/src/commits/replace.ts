// The commit, under the target's lock. At every step the sidecar is right for whichever version has the name:
// 1. Check the conditions.
// 2. If either version has attributes, write a sidecar that describes both.
// 3. Rename the new version into place.
// 4. Cut the sidecar down to the new version, or remove it.
import { checkWriteConditions, fileExists, hasCode, type TargetRequest } from '@larder/file-storage/adapter';
import { fsyncDirectory } from '../paths/directories.ts';
import { etagOf } from '../paths/etags.ts';
import type { FilePath } from '../paths/file-path.ts';
import { existingAt, find } from '../paths/find-file.ts';
import type { Root } from '../paths/root.ts';
import { entriesThatMayFit } from '../sidecars/entries.ts';
import type { SidecarEntry } from '../sidecars/format.ts';
import { loadSidecar } from '../sidecars/load.ts';
import { IS_WINDOWS, link, rename, unlink } from '../system/calls.ts';
import { failedWith, ignore, notAFile } from '../system/failures.ts';
import { type Fence, pause } from './lock.ts';
import { storeSidecar } from './store-sidecar.ts';

const WINDOWS_ATTEMPTS = 10;

/** A whole file that is about to take a name. */
export interface Incoming {
  /** Gives the path that it has now. */
  readonly path: () => Promise<string>;
  readonly entry: SidecarEntry;
  readonly mode: number;
  /** Runs as soon as the file has its name, and gives its final entry. */
  readonly onArrival?: () => Promise<SidecarEntry>;
}

export async function replace(
  root: Root,
  target: FilePath,
  fence: Fence,
  incoming: Incoming,
  conditions: Pick<TargetRequest, 'ifMatch' | 'ifNotExists'>,
): Promise<SidecarEntry> {
  const existing = await existingAt(target);
  const current = existing?.isSymbolicLink() ? (await find(root, target))?.stats : existing;
  if (current && !current.isFile()) throw notAFile();
  checkWriteConditions(conditions, current && etagOf(root, current));

  const stored = await loadSidecar(target).catch(ignoreUnreadable);
  const outgoing =
    existing?.isFile() && stored ? entriesThatMayFit(stored, etagOf(root, existing), existing.size) : [];
  const needsSidecar = stored !== undefined || incoming.entry.attributes !== undefined;
  const store = (entries: readonly SidecarEntry[], mode: number): Promise<void> =>
    storeSidecar(root, target, fence, entries.some((entry) => entry.attributes) ? entries : [], mode);

  // A version with no attributes gets an entry too, or it would take those of a twin with the same bytes.
  if (existing?.isFile() && outgoing.length === 0)
    outgoing.push({ etag: etagOf(root, existing), size: existing.size });
  const outgoingMode = existing?.isFile() ? existing.mode & 0o777 : incoming.mode;
  try {
    if (needsSidecar) await store([incoming.entry, ...outgoing], (incoming.mode & outgoingMode) | 0o400);
    await takeName(
      await incoming.path(),
      await fence(target.name),
      conditions.ifNotExists === true && !existing,
    );
  } catch (error) {
    if (needsSidecar) await store(outgoing, outgoingMode).catch(ignore);
    throw error;
  }

  const entry = (await incoming.onArrival?.()) ?? incoming.entry;
  await fsyncDirectory(root.settings, target.directory);
  const isSettled = entry === incoming.entry && entry.attributes !== undefined && outgoing.length === 0;
  if ((needsSidecar || entry.attributes) && !isSettled) await store([entry], incoming.mode).catch(ignore);
  return entry;
}

/** A damaged sidecar must not stand in the way of the write that replaces it. */
function ignoreUnreadable(error: unknown): SidecarEntry[] {
  if (hasCode(error, 'integrity', 'unsupported') || failedWith(error, 'EACCES')) return [];
  throw error;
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
  if (outcome === 'taken') throw fileExists();
  if (outcome === 'linked') return unlink(from).catch(ignore);
  for (let attempt = 0; ; attempt += 1) {
    try {
      return await rename(from, to);
    } catch (error) {
      // Windows refuses while a reader or a virus scanner has the old file open.
      if (!IS_WINDOWS || attempt === WINDOWS_ATTEMPTS || !failedWith(error, 'EPERM', 'EACCES', 'EBUSY'))
        throw error;
      await pause(2 ** attempt);
    }
  }
}
