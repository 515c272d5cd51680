import { type Call, StagedFile } from '@larder/file-storage/adapter';
import { setDirectoryMode } from '../paths/directories.ts';
import { type FilePath, joinPath } from '../paths/file-path.ts';
import type { Root } from '../paths/root.ts';
import { IS_WINDOWS, lstat, mkdir, readdir, removeAll, rename, rmdir } from '../system/calls.ts';
import { exceedsPathLimit, failedWith, ignore, ignoreMissing } from '../system/failures.ts';
import { pause } from '../system/pause.ts';

/** A lock of this age is broken, whoever holds it. A commit takes milliseconds. */
const STALE_AFTER_MS = 10_000;
const LONGEST_PAUSE_MS = 32;
const WINDOWS_ATTEMPTS = 40;

/** The most bytes that a lock, its token and the sidecar folder add to a file's path. */
const LOCK_PATH_LENGTH = 128;

/** No process can lock the file. The message completes "A condition needs a lock, but …". */
export class LockUnavailable extends Error {}

/** Waits for the lock, takes it, and gives the path of the token. */
export async function acquire(root: Root, file: FilePath, lock: string, call: Call): Promise<string> {
  if (exceedsPathLimit(file.absolute, LOCK_PATH_LENGTH))
    throw new LockUnavailable('the path is too long for one');
  const mode = root.settings.directoryModes.public;
  for (let refusals = 0; ; ) {
    call.throwIfAborted();
    // Each attempt has a new token, so that the token's age is the time for which the lock has been held.
    const name = await StagedFile.newName();
    const candidate = joinPath(file.directory, name);
    await mkdir(candidate, mode);
    let failure: unknown;
    try {
      // Where several users may write, each must be able to break the others' locks.
      if (mode & 0o022) await setDirectoryMode(candidate, mode);
      await mkdir(joinPath(candidate, name), mode);
      await rename(candidate, lock);
      return joinPath(lock, name);
    } catch (error) {
      failure = error;
    }
    const volumeTime = (await lstat(candidate).catch(ignore))?.mtimeMs ?? Date.now();
    await removeAll(candidate).catch(ignore);

    // A rename needs no descriptor: EMFILE is how gcsfuse says that it does not rename directories.
    if (failedWith(failure, 'EMFILE', 'ENOTSUP', 'ENOSYS', 'EXDEV'))
      throw new LockUnavailable('this volume cannot rename the directory that serves as one', {
        cause: failure,
      });
    // Windows has one error for a lock that is held and for a real refusal.
    const mayBeHeld = IS_WINDOWS && failedWith(failure, 'EPERM', 'EACCES') && refusals < WINDOWS_ATTEMPTS;
    // ENOENT means that a deleteDirectory removed the candidate.
    if (!mayBeHeld && !failedWith(failure, 'ENOTEMPTY', 'EEXIST', 'ENOENT')) throw failure;
    refusals = (await waitUntilFree(lock, volumeTime, call)) ? 0 : refusals + 1;
  }
}

/** Ages go by the volume's clock, which on a share is not this machine's. False if nobody held the lock. */
async function waitUntilFree(lock: string, volumeTime: number, call: Call): Promise<boolean> {
  const start = performance.now();
  for (let attempt = 0; ; attempt += 1) {
    const [holder] = (await readdir(lock).catch(IS_WINDOWS ? ignore : ignoreMissing)) ?? [];
    if (holder) {
      const token = joinPath(lock, holder.name);
      const takenAt = (await lstat(token).catch(ignoreMissing))?.mtimeMs;
      const now = volumeTime + performance.now() - start;
      // A token from the future was made before the clock was set back.
      if (takenAt !== undefined && Math.abs(now - takenAt) > STALE_AFTER_MS) await removeAll(token);
    } else {
      await rmdir(lock).catch(ignore);
      if (attempt > 0) return true;
    }
    await pause(Math.random() * Math.min(2 ** attempt, LONGEST_PAUSE_MS));
    call.throwIfAborted();
    call.keepAlive();
    if (!holder) return false;
  }
}
