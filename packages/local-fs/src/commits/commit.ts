import type { Call } from '@larder/file-storage/adapter';
import { fsyncDirectory } from '../paths/directories.ts';
import type { FilePath } from '../paths/file-path.ts';
import type { Root } from '../paths/root.ts';
import type { SidecarEntry } from '../sidecars/format.ts';
import { hasSidecar } from '../sidecars/load.ts';
import { unlink } from '../system/calls.ts';
import { failedWith, ignore, removedMeanwhile } from '../system/failures.ts';
import { type Conditions, isConditional } from './conditions.ts';
import { withLock } from './lock.ts';
import { type Incoming, linkIfFree, replace } from './replace.ts';

/**
 * Gives a staged file the target's name, in place of its own. A new file with no attributes takes it by a hard link,
 * which replaces nothing and so needs no lock.
 */
export async function commit(
  root: Root,
  staged: string,
  target: FilePath,
  version: Omit<Incoming, 'path'>,
  conditions: Conditions,
  call: Call,
): Promise<SidecarEntry | undefined> {
  const { attributes, id } = version.entry;
  const needsLock =
    conditions.ifMatch !== undefined || attributes || (id !== undefined && conditions.ifNotExists);
  try {
    const mayLink = !needsLock && !(await hasSidecar(target));
    call.throwIfAborted();
    if (mayLink && (await linkIfFree(staged, target.absolute)) === 'linked') {
      await unlink(staged).catch(ignore);
      await fsyncDirectory(root.settings, target.directory);
      return undefined;
    }
    return await withLock(
      root,
      target,
      call,
      (fence) => {
        call.throwIfAborted();
        return replace(root, target, fence, { path: async () => staged, ...version }, conditions);
      },
      { isConditional: isConditional(conditions) },
    );
  } catch (error) {
    throw failedWith(error, 'ENOENT') ? removedMeanwhile(error) : error;
  }
}
