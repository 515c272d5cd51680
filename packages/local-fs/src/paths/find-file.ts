import type { Stats } from 'node:fs';
import { lstat } from '../system/calls.ts';
import { failedWith, ignoreMissing, notAFile } from '../system/failures.ts';
import type { FilePath } from './file-path.ts';
import type { Root } from './root.ts';

export interface Found {
  /** Where it really is. */
  readonly file: FilePath;
  readonly stats: Stats;
}

/** What is at a place, or at the end of the link that is there. */
export async function find(root: Root, file: FilePath): Promise<Found | undefined> {
  const stats = await lstat(file.absolute).catch(ignoreMissing);
  if (!stats?.isSymbolicLink()) return stats && { file, stats };
  const end = await root.follow(file.absolute);
  const endStats = await lstat(end.absolute).catch(ignoreMissing);
  // A loop of links has no end.
  return endStats && !endStats.isSymbolicLink() ? { file: end, stats: endStats } : undefined;
}

/** What has the name that a file is about to take. Refuses a name that no file can have. */
export async function existingAt(file: FilePath): Promise<Stats | undefined> {
  const stats = await lstat(file.absolute).catch((error) => {
    if (failedWith(error, 'ENOENT')) return undefined;
    throw error;
  });
  if (stats && !stats.isFile() && !stats.isSymbolicLink()) throw notAFile();
  return stats;
}

/** As `find`, for a regular file. Directories, FIFOs and devices are no files. */
export async function findFile(root: Root, file: FilePath): Promise<Found | undefined> {
  const found = await find(root, file);
  return found?.stats.isFile() ? found : undefined;
}

/** Whether anything has the name, even a broken link. */
export async function exists(path: string): Promise<boolean> {
  return (await lstat(path).catch(ignoreMissing)) !== undefined;
}
