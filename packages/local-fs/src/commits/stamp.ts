import type { Stats } from 'node:fs';
import { microseconds } from '../paths/etags.ts';
import { ignoreUnsupported, modeOf } from '../paths/modes.ts';
import type { Root } from '../paths/root.ts';
import { fchmod, fstat, fsync, futimes, IS_WINDOWS } from '../system/calls.ts';

// A margin at each end keeps rounding from carrying a time into the next millisecond.
const FIRST_SLOT = 10;
const SLOTS = 980;
let slot = Math.floor(Math.random() * SLOTS);

export interface Stamp {
  readonly stats: Stats;
  /** Only where the volume did not keep the microseconds: a random id that tells this version apart in their place. */
  readonly id: string | undefined;
}

/**
 * Gives an open file its mode and its time, as far as the volume allows. The time gets microseconds that differ from
 * one write to the next, so that two versions of one size and one millisecond still have different etags.
 */
export async function stampVersion(
  root: Root,
  fd: number,
  mode: number,
  modifiedMs: number = Date.now(),
): Promise<Stamp> {
  slot = (slot + 1) % SLOTS;
  const extra = FIRST_SLOT + slot;
  await futimes(fd, modifiedMs / 1000 + (extra + 0.25) / 1e6).catch(ignoreUnsupported);
  let stats = await fstat(fd);
  if (modeOf(stats) !== mode && !IS_WINDOWS) {
    await fchmod(fd, mode).catch(ignoreUnsupported);
    stats = await fstat(fd);
  }
  if (root.settings.durable) await fsync(fd);
  const wasKept = Math.abs(microseconds(stats.mtimeMs) - (modifiedMs * 1000 + extra)) <= 1;
  return { stats, id: wasKept ? undefined : Math.random().toString(36).slice(2) };
}
