import type { Stats } from 'node:fs';
import { ignoreUnsupported } from '../paths/directories.ts';
import type { Root } from '../paths/root.ts';
import { fchmod, fstat, fsync, futimes, IS_WINDOWS } from '../system/calls.ts';

// A margin at each end keeps rounding from carrying a time into the next millisecond.
const FIRST_SLOT = 10;
const SLOTS = 980;
let slot = Math.floor(Math.random() * SLOTS);

/** Makes an open file a new version, with the given mode and time, and describes it. */
export async function stampVersion(
  root: Root,
  fd: number,
  mode: number,
  modifiedMs: number = Date.now(),
): Promise<Stats> {
  slot = (slot + 1) % SLOTS;
  await futimes(fd, modifiedMs / 1000 + (FIRST_SLOT + slot + 0.25) / 1e6);
  const stats = await fstat(fd);
  if ((stats.mode & 0o777) !== mode && !IS_WINDOWS) await fchmod(fd, mode).catch(ignoreUnsupported);
  if (root.settings.durable) await fsync(fd);
  return stats;
}
