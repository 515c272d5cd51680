// A trip to another thread costs more than most system calls do, so the usual case of an operation is sent as one list.
// A list stops at the first call that fails or finds something unusual, and only says how far it came. The operation
// then goes on from there call by call, which is where links, sidecars and errors are dealt with.
import fs, { type Stats } from 'node:fs';
import type { Call } from '@larder/file-storage/adapter';

/** The most bytes that a list reads or writes. */
export const SMALL_FILE: number = 64 * 1024;

export const STAT_FIELDS = [
  'mode',
  'ino',
  'size',
  'uid',
  'gid',
  'mtimeMs',
  'ctimeMs',
  'birthtimeMs',
] as const;

export type FileStats = Pick<Stats, (typeof STAT_FIELDS)[number]>;

/** The mode that the step `lstat` reports where nothing has the name. */
export const MISSING = 0;

/**
 * A list has at most one open file, which never outlives it. What it creates or renames must have a name that nobody
 * else uses, and what it removes must be safe to remove again: `resumeOnPool` relies on both after an interruption.
 */
export type Step =
  | readonly ['open', path: string, flags: number, mode?: number]
  // `read` takes as many bytes as the latest stats say, and stops if the file has more or fewer.
  | readonly ['fstat' | 'read' | 'write' | 'close']
  // These two pass where the volume does not support them. `fchmod` acts only if the latest stats show another mode.
  | readonly ['futimes', seconds: number]
  | readonly ['fchmod', mode: number]
  | readonly ['lstat' | 'unlink' | 'rmdir', path: string]
  | readonly ['mkdir', path: string, mode: number]
  | readonly ['link' | 'rename', from: string, to: string]
  // The rest change nothing, and stop the list unless what they say holds.
  | readonly ['resolvesTo', path: string, realPath: string]
  | readonly ['isAbsent', path: string]
  | readonly ['isBetween', field: keyof FileStats, least: number, most: number]
  | readonly ['isNotAborted'];

/** Holds if the latest stats are those of a regular file. */
export const IS_FILE: Step = ['isBetween', 'mode', fs.constants.S_IFREG, fs.constants.S_IFREG | 0o7777];

export function isFile({ mode }: FileStats): boolean {
  return (mode & fs.constants.S_IFMT) === fs.constants.S_IFREG;
}

export interface CallList {
  /** The root that it works in. Roots do not wait for each other, as they may be on different volumes. */
  readonly root: string;
  readonly call: Call;
  readonly steps: readonly Step[];
  /** What `write` writes. */
  readonly bytes?: Uint8Array | undefined;
}

export interface Outcome {
  /** How many steps succeeded. */
  done: number;
  /** What the first and the latest `lstat` or `fstat` found. */
  first: FileStats | undefined;
  latest: FileStats | undefined;
  /** What `read` read. */
  bytes: Uint8Array | undefined;
}

export function emptyOutcome(): Outcome {
  return { done: 0, first: undefined, latest: undefined, bytes: undefined };
}

export function isAborted(call: Call): boolean {
  try {
    call.throwIfAborted();
    return false;
  } catch {
    return true;
  }
}
