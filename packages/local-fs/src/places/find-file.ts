import type { Stats } from 'node:fs';
import { lstat } from '../system/calls.ts';
import { failedWith, notAFile, unlessAbsent } from '../system/failures.ts';
import type { Disk } from './disk.ts';
import type { Place } from './place.ts';

export interface Found {
  /** Where it really is. */
  readonly place: Place;
  readonly stats: Stats;
}

/** What is at a place, or at the end of the link that is there. */
export async function find(disk: Disk, place: Place): Promise<Found | undefined> {
  const stats = await lstat(place.file).catch(unlessAbsent);
  if (!stats?.isSymbolicLink()) return stats && { place, stats };
  const end = await disk.follow(place.file);
  const endStats = await lstat(end.file).catch(unlessAbsent);
  // A loop of links has no end.
  return endStats && !endStats.isSymbolicLink() ? { place: end, stats: endStats } : undefined;
}

/** What has the name that a file is about to take. Refuses a name that no file can have. */
export async function occupantOf(place: Place): Promise<Stats | undefined> {
  const stats = await lstat(place.file).catch((error) => {
    if (failedWith(error, 'ENOENT')) return undefined;
    throw error;
  });
  if (stats && !stats.isFile() && !stats.isSymbolicLink()) throw notAFile();
  return stats;
}

/** As `find`, for a regular file. Directories, FIFOs and devices are no files. */
export async function findFile(disk: Disk, place: Place): Promise<Found | undefined> {
  const found = await find(disk, place);
  return found?.stats.isFile() ? found : undefined;
}
