import type { FileStats } from '../system/call-list.ts';
import type { Root } from './root.ts';

/** More than the disk's clock lags behind `Date.now()`. */
export const CLOCK_SLACK_MS = 100;

/**
 * Names a version from one `stat`. The inode tells a file from the one that it replaced. Where inodes are used again,
 * the birth time tells clock ticks apart, and the microseconds that `stampVersion` sets tell the writes of one tick apart.
 */
export function etagOf(root: Root, stats: FileStats): string {
  const birth = root.host.hasBirthTimes ? microseconds(stats.birthtimeMs) : 0;
  return `${stats.ino}-${stats.size}-${microseconds(stats.mtimeMs)}-${birth}`;
}

/** The size and the modification time in an etag: the part that `cp -a` keeps. */
export function sizeAndTimeIn(etag: string): string {
  return etag.slice(etag.indexOf('-') + 1, etag.lastIndexOf('-'));
}

/** Whether the time has no microseconds. A write always gives it some, so the volume has dropped them. */
export function hasCoarseTime(stats: FileStats): boolean {
  return microseconds(stats.mtimeMs) % 1000 === 0;
}

export function modifiedMsOf(stats: FileStats): number {
  return Math.floor(microseconds(stats.mtimeMs) / 1000);
}

export function microseconds(milliseconds: number): number {
  return Math.round(milliseconds * 1000);
}
