import type { Stats } from 'node:fs';
import { modeOf } from '../paths/modes.ts';
import type { Root } from '../paths/root.ts';
import type { FileStats } from '../system/call-list.ts';
import { fchmod, fstat, fsync, futimes, IS_WINDOWS } from '../system/calls.ts';
import { ignoreUnsupported } from '../system/failures.ts';

// A margin at each end keeps rounding from carrying a time into the next millisecond.
const FIRST_SLOT = 10;
const SLOTS = 980;
let slot = Math.floor(Math.random() * SLOTS);

/** The time for a new version, and the range in which a volume that keeps it shows it. */
export interface Stamp {
  readonly seconds: number;
  readonly earliestMs: number;
  readonly latestMs: number;
}

/** Its microseconds differ from one write to the next, so that two versions of one size and one millisecond have different etags. */
export function nextStamp(modifiedMs: number = Date.now()): Stamp {
  slot = (slot + 1) % SLOTS;
  const extra = FIRST_SLOT + slot;
  return {
    seconds: modifiedMs / 1000 + (extra + 0.25) / 1e6,
    earliestMs: modifiedMs + (extra - 1.5) / 1000,
    latestMs: modifiedMs + (extra + 1.5) / 1000,
  };
}

/** Only where the volume did not keep the microseconds: a random id that tells this version apart in their place. */
export function versionId({ earliestMs, latestMs }: Stamp, { mtimeMs }: FileStats): string | undefined {
  return mtimeMs >= earliestMs && mtimeMs <= latestMs ? undefined : Math.random().toString(36).slice(2);
}

/** Gives an open file its mode and its time, as far as the volume allows. */
export async function stampVersion(
  root: Root,
  fd: number,
  mode: number,
  modifiedMs?: number,
): Promise<{ readonly stats: Stats; readonly id: string | undefined }> {
  const stamp = nextStamp(modifiedMs);
  await futimes(fd, stamp.seconds).catch(ignoreUnsupported);
  let stats = await fstat(fd);
  if (modeOf(stats) !== mode && !IS_WINDOWS) {
    await fchmod(fd, mode).catch(ignoreUnsupported);
    stats = await fstat(fd);
  }
  if (root.settings.durable) await fsync(fd);
  return { stats, id: versionId(stamp, stats) };
}
