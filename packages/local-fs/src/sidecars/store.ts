import type { Fence } from '../commits/lock.ts';
import { StagedFile } from '../commits/staged-file.ts';
import { seal } from '../commits/versions.ts';
import { NewDirectories, syncDirectory } from '../places/directories.ts';
import type { Disk } from '../places/disk.ts';
import { SIDECAR_FOLDER } from '../places/own-names.ts';
import { type Place, within } from '../places/place.ts';
import { batched } from '../system/batched.ts';
import { fstat, lstat, rename, rmdir, unlink } from '../system/calls.ts';
import { BLOCK_SIZE, READ_FLAGS, readFully, withDescriptor, writeFully } from '../system/descriptors.ts';
import { failedWith, ignore, unlessAbsent } from '../system/failures.ts';
import { damagedSidecar, decodeSidecar, encodeSidecar, type SidecarEntry } from './format.ts';

const lookAtFolder = batched((directory) => lstat(within(directory, SIDECAR_FOLDER)).catch(unlessAbsent));

/** A sidecar has its file's own name, so the disk's rules of case and length apply to both alike. */
export function sidecarName(place: Place): string {
  return within(SIDECAR_FOLDER, place.name);
}

export async function hasSidecar(place: Place): Promise<boolean> {
  if (!(await lookAtFolder(place.directory))?.isDirectory()) return false;
  return (await lstat(within(place.directory, sidecarName(place))).catch(unlessAbsent))?.isFile() ?? false;
}

export async function loadSidecar(place: Place): Promise<SidecarEntry[] | undefined> {
  if (!(await lookAtFolder(place.directory))?.isDirectory()) return undefined;
  return withDescriptor(within(place.directory, sidecarName(place)), READ_FLAGS, async (fd) => {
    const stats = await fstat(fd);
    if (!stats.isFile() || stats.size > BLOCK_SIZE) throw damagedSidecar();
    return decodeSidecar(await readFully(fd, new Uint8Array(stats.size), 0));
  }).catch(unlessAbsent);
}

/** Replaces a sidecar atomically, under its file's lock. No entries means no sidecar. */
export async function storeSidecar(
  disk: Disk,
  place: Place,
  fence: Fence,
  entries: readonly SidecarEntry[],
  mode: number,
): Promise<void> {
  const folder = within(place.directory, SIDECAR_FOLDER);
  if (entries.length === 0) {
    if (!(await hasSidecar(place))) return;
    await unlink(await fence(sidecarName(place)));
    return rmdir(folder).catch(ignore);
  }
  const staged = await StagedFile.create(disk, place.directory, mode);
  try {
    await writeFully(staged.fd, encodeSidecar(entries));
    await seal(disk, staged.fd, mode);
    await staged.close();
    await moveIntoFolder(disk, staged, place, fence);
  } catch (error) {
    await staged.discard();
    await rmdir(folder).catch(ignore);
    throw error;
  }
  await syncDirectory(disk.settings, folder);
}

async function moveIntoFolder(disk: Disk, staged: StagedFile, place: Place, fence: Fence): Promise<void> {
  const folder = within(place.directory, SIDECAR_FOLDER);
  for (;;) {
    try {
      const stats = await lookAtFolder(place.directory);
      if (!stats) await new NewDirectories(disk.settings, disk.settings.directoryModes.public).make(folder);
      // A link here could lead out of the root.
      else if (!stats.isDirectory()) throw damagedSidecar();
      return await rename(staged.path, await fence(sidecarName(place)));
    } catch (error) {
      if (!failedWith(error, 'ENOENT')) throw error;
      // The folder goes with its last sidecar, at any moment. Go on only if nothing else is missing.
      await lstat(await fence('.'));
      await lstat(staged.path);
    }
  }
}
