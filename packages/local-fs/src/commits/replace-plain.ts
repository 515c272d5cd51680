import { type Call, StagedFile } from '@larder/file-storage/adapter';
import { type FilePath, joinPath } from '../paths/file-path.ts';
import type { Root } from '../paths/root.ts';
import { hasNoSidecar } from '../sidecars/load.ts';
import { IS_FILE, type Step } from '../system/call-list.ts';
import { IS_WINDOWS, rmdir } from '../system/calls.ts';
import { ignore } from '../system/failures.ts';
import { runner } from '../system/runner.ts';
import { lockOf, queued, throughToken } from './lock.ts';
import { hasNoOwnerToKeep } from './owner.ts';

/**
 * What `withLock` and `replace` do when the lock is free and neither version has a sidecar, as one list of system
 * calls. False if anything was otherwise: then nothing has changed, and the file is still staged.
 */
export async function replacePlainFile(
  root: Root,
  staged: string,
  target: FilePath,
  call: Call,
): Promise<boolean> {
  const mode = root.settings.directoryModes.public;
  // There a lock needs more calls: to check its token, or to undo the umask.
  if (IS_WINDOWS || mode & 0o022) return false;
  const lock = lockOf(target);
  const name = await StagedFile.newName();
  const candidate = joinPath(target.directory, name);
  const token = joinPath(lock, name);
  const acquire: Step = ['rename', candidate, lock];
  const replace: Step = ['rename', staged, throughToken(token, target.name)];
  const steps: Step[] = [
    ['mkdir', candidate, mode],
    ['mkdir', joinPath(candidate, name), mode],
    acquire,
    ['lstat', target.absolute],
    IS_FILE,
    ...hasNoOwnerToKeep(),
    hasNoSidecar(target),
    ['isNotAborted'],
    replace,
    ['rmdir', token],
    ['rmdir', lock],
  ];
  return queued(lock, async () => {
    const { done } = await runner.run({ root: root.path, call, steps });
    if (done > 0 && done < steps.length) {
      const left = done > steps.indexOf(acquire) ? lock : candidate;
      await rmdir(joinPath(left, name)).catch(ignore);
      await rmdir(left).catch(ignore);
    }
    return done > steps.indexOf(replace);
  });
}
