import { StorageError } from '../../basics/errors/storage-error.ts';
import type { ActiveCall } from '../../runtime/calls/active-call.ts';
import type { Scope } from '../../runtime/scope.ts';
import { type WriteArguments, write } from './write.ts';
import type { WriteProgress } from './write-options.ts';

/** A slow loop sees fewer totals rather than hold the commit back. */
const LONGEST_BACKLOG = 16;

/**
 * A write that runs ahead of its loop, except for the commit. That waits until the loop has seen every total so
 * far, so that leaving the loop before the last total stores nothing.
 */
export async function* writeChunked(
  scope: Scope,
  given: WriteArguments,
): AsyncGenerator<WriteProgress, void> {
  const backlog: WriteProgress[] = [];
  let call: ActiveCall | undefined;
  let finished = false;
  let committing = false;
  let wakeLoop: (() => void) | undefined;
  let allowCommit: (() => void) | undefined;

  const onProgress = (progress: WriteProgress): void => {
    if (committing && progress.fraction !== 1) return;
    backlog.splice(LONGEST_BACKLOG - 1, 1, progress);
    wakeLoop?.();
    given.options.onProgress?.(progress);
  };
  const beforeCommit = async (): Promise<void> => {
    committing = true;
    const allowed = new Promise<void>((resolve) => {
      allowCommit = resolve;
    });
    wakeLoop?.();
    call?.pause();
    await call?.race(allowed);
    call?.resume();
  };
  const finish = (): void => {
    finished = true;
    wakeLoop?.();
  };

  const writing = write(scope, given, (started) => {
    call = started;
    return { onProgress, beforeCommit };
  });
  const settled = writing.then(finish, finish);
  try {
    while (!finished || backlog.length > 0) {
      const progress = backlog.shift();
      if (progress) {
        yield progress;
        continue;
      }
      allowCommit?.();
      await new Promise<void>((resolve) => {
        wakeLoop = resolve;
      });
    }
    await writing;
  } finally {
    if (!finished) call?.cancel(new StorageError('aborted', 'The loop over its progress was left.'));
    await settled;
  }
}
