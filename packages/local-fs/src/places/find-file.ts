import type { Stats } from 'node:fs';
import { lstat } from '../system/calls.ts';
import { unlessAbsent } from '../system/failures.ts';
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
  return endStats && { place: end, stats: endStats };
}

/** As `find`, for a regular file. Directories, FIFOs and devices are no files. */
export async function findFile(disk: Disk, place: Place): Promise<Found | undefined> {
  const found = await find(disk, place);
  return found?.stats.isFile() ? found : undefined;
}
