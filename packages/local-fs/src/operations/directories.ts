import type { Visibility } from '@larder/file-storage';
import { NewDirectories, setDirectoryMode } from '../places/directories.ts';
import type { Disk } from '../places/disk.ts';
import { realPathOf } from '../places/place.ts';
import { stat } from '../system/calls.ts';
import { notADirectory, unlessAbsent } from '../system/failures.ts';

/** A visibility also applies to a directory that exists, but not to its existing parents. */
export async function createDirectory(
  disk: Disk,
  prefix: string,
  visibility: Visibility | undefined,
): Promise<void> {
  const directory = await disk.directoryOf(prefix);
  const mode = disk.settings.directoryModes[visibility ?? 'public'];
  const directories = new NewDirectories(disk.settings, mode);
  try {
    const stats = await directories.whenNeeded(directory, () => stat(directory));
    if (!stats.isDirectory()) throw notADirectory();
    if (visibility) await setDirectoryMode(await realPathOf(directory), mode);
  } catch (error) {
    await directories.undo();
    throw error;
  }
}

export async function directoryExists(disk: Disk, prefix: string): Promise<boolean> {
  return (await stat(await disk.directoryOf(prefix)).catch(unlessAbsent))?.isDirectory() ?? false;
}
