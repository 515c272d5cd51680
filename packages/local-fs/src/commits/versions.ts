import type { Stats } from 'node:fs';
import { unlessModeless } from '../places/directories.ts';
import type { Disk } from '../places/disk.ts';
import { fchmod, fstat, fsync, futimes, IS_WINDOWS } from '../system/calls.ts';

/** More than the disk's clock lags behind `Date.now()`. */
export const CLOCK_SLACK_MS = 100;

// A margin at each end keeps rounding from carrying a time into the next millisecond.
const FIRST_SLOT = 10;
const SLOTS = 980;
let slot = Math.floor(Math.random() * SLOTS);

/**
 * Names a version from one `stat`. The inode tells a file from the one that it replaced. Where inodes are used again,
 * the birth time tells clock ticks apart, and the microseconds that `seal` sets tell the writes of one tick apart.
 */
export function etagOf(disk: Disk, stats: Stats): string {
  const birth = disk.host.hasBirthTimes ? microseconds(stats.birthtimeMs) : 0;
  return `${stats.ino}-${stats.size}-${microseconds(stats.mtimeMs)}-${birth}`;
}

export function modifiedMsOf(stats: Stats): number {
  return Math.floor(microseconds(stats.mtimeMs) / 1000);
}

function microseconds(milliseconds: number): number {
  return Math.round(milliseconds * 1000);
}

/** Makes an open file a new version, with the given mode and time, and describes it. */
export async function seal(
  disk: Disk,
  fd: number,
  mode: number,
  modifiedMs: number = Date.now(),
): Promise<Stats> {
  slot = (slot + 1) % SLOTS;
  await futimes(fd, modifiedMs / 1000 + (FIRST_SLOT + slot + 0.25) / 1e6);
  const stats = await fstat(fd);
  if ((stats.mode & 0o777) !== mode && !IS_WINDOWS) await fchmod(fd, mode).catch(unlessModeless);
  if (disk.settings.durable) await fsync(fd);
  return stats;
}
