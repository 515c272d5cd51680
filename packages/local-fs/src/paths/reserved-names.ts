import type { Host } from '../system/host.ts';
import { shortHash } from '../system/short-hash.ts';

/** The folder of a directory's sidecars. Every other name of the adapter's own starts with it too. */
export const SIDECAR_FOLDER = '.larder-fs';
export const LOCK_PREFIX = '.larder-fs-lock-';

const RESERVED_NAME = /^\.larder-fs/i;
const TEMPORARY_NAME = /^\.larder-fs-([\da-f]{8})-([1-9]\d*)-[\da-z]+$/;

// Tells this process from an earlier one with its id, and from its own worker threads.
const RUN = Math.random().toString(36).slice(2);
let count = 0;

export function isReservedName(name: string): boolean {
  return name.charCodeAt(0) === 0x2e && RESERVED_NAME.test(name);
}

/** Names that some disk takes for one file share a lock. So do a few others, by chance, which is harmless. */
export function lockName(fileName: string): string {
  return LOCK_PREFIX + shortHash(fileName.normalize('NFD').toUpperCase().toLowerCase());
}

/** A name that is never used twice, and says which process made it. */
export function temporaryName(host: Host): string {
  count += 1;
  return `${SIDECAR_FOLDER}-${host.id}-${process.pid}-${RUN}${count.toString(36)}`;
}

export function isTemporaryName(name: string): boolean {
  return TEMPORARY_NAME.test(name);
}

/** The state of the process that made a temporary name. One on another machine or in another container is unknown. */
export function makerOf(name: string, host: Host): 'alive' | 'dead' | 'unknown' {
  const [, hostId, pid] = TEMPORARY_NAME.exec(name) ?? [];
  if (hostId !== host.id) return 'unknown';
  try {
    // Signal 0 sends nothing: it asks whether the process exists.
    process.kill(Number(pid), 0);
    return 'alive';
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'ESRCH' ? 'dead' : 'alive';
  }
}
