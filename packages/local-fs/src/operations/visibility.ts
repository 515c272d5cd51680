import type { Visibility } from '@larder/file-storage';
import { type Call, fileNotFound } from '@larder/file-storage/adapter';
import { withLock } from '../commits/lock.ts';
import type { Disk } from '../places/disk.ts';
import { type Found, findFile } from '../places/find-file.ts';
import { hasSidecar, sidecarName } from '../sidecars/store.ts';
import { chmod, fsync } from '../system/calls.ts';
import { READ_FLAGS, withDescriptor } from '../system/descriptors.ts';

/** A mode that is neither of the two is public if everyone may read the file. */
export async function visibilityOf(disk: Disk, path: string): Promise<Visibility> {
  const mode = (await requireFile(disk, path)).stats.mode & 0o777;
  const { fileModes } = disk.settings;
  if (mode === fileModes.private) return 'private';
  return mode === fileModes.public || mode & 0o004 ? 'public' : 'private';
}

/** The version, and so the etag, stays the same. */
export async function changeVisibility(
  disk: Disk,
  path: string,
  visibility: Visibility,
  call: Call,
): Promise<void> {
  const { place } = await requireFile(disk, path);
  const mode = disk.settings.fileModes[visibility];
  await withLock(disk, place, call, async (fence) => {
    await chmod(await fence(place.name), mode);
    if (await hasSidecar(place)) await chmod(await fence(sidecarName(place)), mode);
    if (disk.settings.durable) await withDescriptor(place.file, READ_FLAGS, fsync);
  });
}

async function requireFile(disk: Disk, path: string): Promise<Found> {
  const found = await findFile(disk, await disk.placeOf(path));
  if (!found) throw fileNotFound();
  return found;
}
