import type { Call } from '@larder/file-storage/adapter';
import { lockOf } from '../commits/lock.ts';
import type { FilePath } from '../paths/file-path.ts';
import { lstat } from '../system/calls.ts';
import { ignore } from '../system/failures.ts';
import { pause } from '../system/pause.ts';

/** A lock that a killed process left must not hold readers up for longer than this. */
const LONGEST_WAIT_MS = 500;
const WAIT_STEP_MS = 2;

/**
 * A second look for a file that seemed to be missing. A FUSE volume can deny that a file exists while a new
 * version is renamed over it. That rename happens under the file's lock, so this keeps looking while the lock is held.
 */
export async function lookAgain<T>(
  file: FilePath,
  call: Call,
  look: () => Promise<T | undefined>,
): Promise<T | undefined> {
  const deadline = performance.now() + LONGEST_WAIT_MS;
  for (;;) {
    const isLocked = (await lstat(lockOf(file)).catch(ignore)) !== undefined;
    const found = await look();
    if (found || !isLocked || performance.now() > deadline) return found;
    await pause(WAIT_STEP_MS);
    call.throwIfAborted();
  }
}
