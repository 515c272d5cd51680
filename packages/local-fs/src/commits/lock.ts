// Whoever replaces or removes a file holds its lock, so nothing commits between a condition and its write.
//
// A lock is a directory beside the file that holds one more: the holder's token, whose name is never used twice.
// - To take it, rename a directory with the token already inside onto the lock's name. That fails while it is held.
// - To break it, remove that token. As it goes by name, a late breaker cannot remove a newer holder's.
// - The holder reaches the file as `lock/token/../../name`. Once its token has gone that path leads nowhere, so a
//   holder that was taken for dead changes nothing: it takes the lock afresh and checks again.
import { sep } from 'node:path';
import type { Call } from '@larder/file-storage/adapter';
import { setDirectoryMode } from '../paths/directories.ts';
import { type FilePath, joinPath } from '../paths/file-path.ts';
import { lockName, makerOf, temporaryName } from '../paths/reserved-names.ts';
import type { Root } from '../paths/root.ts';
import { IS_WINDOWS, lstat, mkdir, readdir, removeAll, rename, rmdir } from '../system/calls.ts';
import { failedWith, ignore, ignoreMissing } from '../system/failures.ts';

/** How long a holder that is not known to be dead may keep others waiting. A commit takes milliseconds. */
const STALE_AFTER_MS = 10_000;
const LONGEST_PAUSE_MS = 32;
const WINDOWS_ATTEMPTS = 40;

/** Gives the path by which a holder changes something in the locked file's directory. */
export type Fence = (name: string) => Promise<string>;

const queues = new Map<string, Promise<unknown>>();

export function lockOf(file: FilePath): string {
  return joinPath(file.directory, lockName(file.name));
}

/** Runs the task under a file's lock, and again from the start if it fails because the lock was broken. */
export function withLock<T>(
  root: Root,
  file: FilePath,
  call: Call,
  task: (fence: Fence) => Promise<T>,
): Promise<T> {
  const lock = lockOf(file);
  return queued(lock, async () => {
    for (;;) {
      const token = await acquire(root, file, lock, call);
      try {
        return await task((name) => fenced(token, name));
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
): Promise<T> {
  if (lockOf(a) === lockOf(b)) return withLock(root, a, call, (fence) => task(fence, fence));
  if (lockOf(a) > lockOf(b)) return withLocks(root, [b, a], call, (fenceB, fenceA) => task(fenceA, fenceB));
  return withLock(root, a, call, (fenceA) => withLock(root, b, call, (fenceB) => task(fenceA, fenceB)));
}

async function fenced(token: string, name: string): Promise<string> {
  // Windows drops ".." without looking, so there the token is checked a moment before.
  if (IS_WINDOWS) await lstat(token);
  return [token, '..', '..', name].join(sep);
}

/** The calls of one process queue in memory, so that only one of them polls the disk. */
async function queued<T>(lock: string, task: () => Promise<T>): Promise<T> {
  const turn = queues.get(lock)?.then(task, task) ?? task();
  queues.set(lock, turn);
  try {
    return await turn;
  } finally {
    if (queues.get(lock) === turn) queues.delete(lock);
  }
}

async function acquire(root: Root, file: FilePath, lock: string, call: Call): Promise<string> {
  call.throwIfAborted();
  const name = temporaryName(root.host);
  const candidate = joinPath(file.directory, name);
  const mode = root.settings.directoryModes.public;
  await mkdir(candidate, mode);
  try {
    // Where several users may write, each must be able to break the others' locks.
    if (mode & 0o022) await setDirectoryMode(candidate, mode);
    await mkdir(joinPath(candidate, name), mode);
    await renameWhenFree(root, candidate, lock, call);
  } catch (error) {
    await removeAll(candidate).catch(ignore);
    throw error;
  }
  return joinPath(lock, name);
}

async function renameWhenFree(root: Root, candidate: string, lock: string, call: Call): Promise<void> {
  let watched: { holder: string | undefined; since: number } = { holder: undefined, since: 0 };
  for (let attempt = 0, refusals = 0; ; attempt += 1) {
    try {
      return await rename(candidate, lock);
    } catch (error) {
      // Windows has one error for a lock that is held and for a real refusal.
      const mayBeHeld = IS_WINDOWS && failedWith(error, 'EPERM', 'EACCES') && refusals < WINDOWS_ATTEMPTS;
      if (!mayBeHeld && !failedWith(error, 'ENOTEMPTY', 'EEXIST')) throw error;
    }
    const holder = (await readdir(lock).catch(IS_WINDOWS ? ignore : ignoreMissing))?.[0]?.name;
    refusals = holder === undefined ? refusals + 1 : 0;
    if (holder !== watched.holder) watched = { holder, since: performance.now() };
    if (holder === undefined) await rmdir(lock).catch(ignore);
    else if (makerOf(holder, root.host) === 'dead' || performance.now() - watched.since > STALE_AFTER_MS) {
      await removeAll(joinPath(lock, holder));
    }
    await pause(Math.random() * Math.min(2 ** attempt, LONGEST_PAUSE_MS));
    call.throwIfAborted();
    call.keepAlive();
  }
}

export function pause(milliseconds: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
}
