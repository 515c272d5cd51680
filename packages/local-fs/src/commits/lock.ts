// Whoever replaces or removes a file holds its lock, so nothing commits between a condition and its write.
//
// A lock is a directory beside the file that holds one more: the holder's token, whose name is never used twice.
// - To take it, rename a directory with the token already inside onto the lock's name. That fails while it is held.
// - To break it, remove that token. As it goes by name, a late breaker cannot remove a newer holder's.
// - The holder reaches the file as `lock/token/../../name`. Once its token has gone that path leads nowhere, so a
//   holder whose lock was broken changes nothing: it takes the lock afresh and checks again.
import { basename, sep } from 'node:path';
import { StorageError } from '@larder/file-storage';
import { type Call, describeCause } from '@larder/file-storage/adapter';
import { type FilePath, joinPath } from '../paths/file-path.ts';
import { lockName } from '../paths/reserved-names.ts';
import type { Root } from '../paths/root.ts';
import { IS_WINDOWS, lstat, rmdir } from '../system/calls.ts';
import { failedWith, ignore, ignoreMissing } from '../system/failures.ts';
import { acquire, LockUnavailable } from './acquire-lock.ts';

/** Gives the path by which a holder changes something in the locked file's directory. */
export type Fence = (name: string) => Promise<string>;

/** Whether the lock in hand is also that of another file: a volume may have several spellings for one directory. */
export type Covers = (other: FilePath) => Promise<boolean>;

/** Where no lock can be taken, a task runs without one, as a plain rename or unlink is atomic anyway. */
export interface LockOptions {
  /** The task checks a condition of the user's, so it is refused instead. */
  readonly isConditional?: boolean;
  /** The task frees space, so it also runs on a disk that is too full for a lock. */
  readonly freesSpace?: boolean;
}

const queues = new Map<string, Promise<unknown>>();

/** Runs the task under a file's lock, and again from the start if it fails because the lock was broken. */
export function withLock<T>(
  root: Root,
  file: FilePath,
  call: Call,
  task: (fence: Fence, covers: Covers) => Promise<T>,
  options: LockOptions = {},
): Promise<T> {
  const lock = lockOf(file);
  return queued(lock, async () => {
    for (;;) {
      const token = await acquire(root, file, lock, call).catch((error) => allowUnlocked(error, options));
      if (token === undefined) {
        const fence: Fence = async (name) => joinPath(file.directory, name);
        return task(fence, async (other) => lockName(other.absolute) === lockName(file.absolute));
      }
      try {
        return await task(
          (name) => fenced(token, name),
          (other) => isHeldBy(token, lock, lockOf(other)),
        );
      } catch (error) {
        if (!failedWith(error, 'ENOENT') || (await lstat(token).catch(ignoreMissing))) throw error;
      } finally {
        await rmdir(token).catch(ignore);
        await rmdir(lock).catch(ignore);
      }
    }
  });
}

/** Holds two locks. All take them in one order, so that opposite moves do not wait for each other. */
export function withLocks<T>(
  root: Root,
  [a, b]: readonly [FilePath, FilePath],
  call: Call,
  task: (fenceA: Fence, fenceB: Fence) => Promise<T>,
  options?: LockOptions,
): Promise<T> {
  if (lockOf(a) > lockOf(b))
    return withLocks(root, [b, a], call, (fenceB, fenceA) => task(fenceA, fenceB), options);
  const withSecond = async (fenceA: Fence, covers: Covers): Promise<T> =>
    lockOf(a) === lockOf(b) || (await covers(b))
      ? task(fenceA, fenceA)
      : withLock(root, b, call, (fenceB) => task(fenceA, fenceB), options);
  return withLock(root, a, call, withSecond, options);
}

export function lockOf(file: FilePath): string {
  return joinPath(file.directory, lockName(file.name));
}

/** Looks for the token itself, because some volumes give each spelling of a directory an inode number of its own. */
async function isHeldBy(token: string, lock: string, otherLock: string): Promise<boolean> {
  if (basename(lock) !== basename(otherLock)) return false;
  return (await lstat(joinPath(otherLock, basename(token))).catch(ignoreMissing)) !== undefined;
}

function allowUnlocked(error: unknown, { isConditional, freesSpace }: LockOptions): undefined {
  if (freesSpace && !isConditional && failedWith(error, 'ENOSPC', 'EDQUOT')) return undefined;
  if (!(error instanceof LockUnavailable)) throw error;
  if (!isConditional) return undefined;
  const { message, cause } = error;
  const reason = cause ? `${message} (${describeCause(cause)})` : message;
  const advice = 'Leave out ifMatch and ifNotExists, or keep the file elsewhere.';
  throw new StorageError('unsupported', `A condition needs a lock, but ${reason}. ${advice}`, { cause });
}

async function fenced(token: string, name: string): Promise<string> {
  // Windows drops ".." without looking, so there the token is checked a moment before.
  if (IS_WINDOWS) await lstat(token);
  return throughToken(token, name);
}

export function throughToken(token: string, name: string): string {
  return [token, '..', '..', name].join(sep);
}

/** The calls of one process queue in memory, so that only one of them polls the disk. */
export async function queued<T>(lock: string, task: () => Promise<T>): Promise<T> {
  const turn = queues.get(lock)?.then(task, task) ?? task();
  queues.set(lock, turn);
  try {
    return await turn;
  } finally {
    if (queues.get(lock) === turn) queues.delete(lock);
  }
}
