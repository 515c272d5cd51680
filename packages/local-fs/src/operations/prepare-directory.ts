import type { Call } from '@larder/file-storage/adapter';
import { sweepIfDue } from '../commits/sweep.ts';
import type { NewDirectories } from '../paths/directories.ts';
import { joinPath } from '../paths/file-path.ts';
import { exists } from '../paths/find-file.ts';
import type { Root } from '../paths/root.ts';
import { LruCache } from '../system/lru-cache.ts';
import { runner } from '../system/runner.ts';

const preparations = new LruCache<Promise<void> | 'done'>(10_000);

/**
 * Makes and sweeps a file's directory at this process's first small write to it. Writes that come meanwhile wait until it
 * is there, so that each needs only its one list of system calls. This saves time and decides nothing: a write that
 * finds its directory missing or unusable makes it again, or reports why it cannot.
 */
export function prepareDirectory(
  root: Root,
  path: string,
  directories: NewDirectories,
  call: Call,
): Promise<void> | undefined {
  const key = joinPath(root.path, path.slice(0, path.lastIndexOf('/') + 1));
  const earlier = preparations.get(key);
  if (earlier === 'done') return undefined;
  // In the queue, a call does not count as stalled while the calls before it move.
  if (earlier) return runner.inTurn(root.path, call, () => earlier);

  let sweep: Promise<void> | undefined;
  const preparation = runner
    .inTurn(root.path, call, async () => {
      const { directory } = await root.resolveFile(path);
      if (!(await exists(directory))) await directories.make(directory);
      sweep = sweepIfDue(root, directory, call);
    })
    .catch(() => directories.undo())
    .then(() => void preparations.set(key, 'done'));
  preparations.set(key, preparation);
  return preparation.then(() => sweep);
}
