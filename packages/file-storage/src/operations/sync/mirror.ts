import { StorageError } from '../../basics/errors/storage-error.ts';
import { isDirectoryKey } from '../../basics/paths/keys.ts';
import type { Call } from '../../contract/call.ts';
import { hasDirectory } from '../inspect/stat.ts';
import { copyTree } from './copy-tree.ts';
import { deleteExtras } from './prune.ts';
import { type TreeJob, within } from './tree-job.ts';

/**
 * A sync that deletes, and only after the whole source has been listed and copied. On a disk, a file that is to go may
 * stand where a directory must come, or the other way round: such an obstacle alone goes before the last copies.
 */
export async function mirror(job: TreeJob): Promise<void> {
  const { tally, call } = job;
  const obstacles = new Set<string>();
  const isBlocked = async (name: string): Promise<boolean> => {
    const obstacle = await call.step((step) => obstacleTo(job, name, step)).catch(() => undefined);
    if (obstacle !== undefined) obstacles.add(obstacle);
    return obstacle !== undefined;
  };
  await requireSource(job);
  let { hasExtras } = await copyTree(job, { isBlocked });
  if (obstacles.size > 0 && tally.failed.length === 0) {
    await requireSource(job);
    await deleteExtras(job, (name) => [name, ...directoriesOf(name)].some((part) => obstacles.has(part)));
    ({ hasExtras } = await copyTree(job, { repeated: true }));
  }
  if (!hasExtras || tally.failed.length > 0) return;
  await requireSource(job);
  await deleteExtras(job);
}

/** The target's file that has the name of one of a name's directories, or its directory that has a file's name. */
async function obstacleTo({ to }: TreeJob, name: string, call: Call): Promise<string | undefined> {
  for (const directory of directoriesOf(name)) {
    const file = directory.slice(0, -1);
    if (await to.scope.adapter.stat(to.key + file, call)) return file;
  }
  return !isDirectoryKey(name) && (await hasDirectory(within(to, `${name}/`), call)) ? `${name}/` : undefined;
}

/** Of `a/b/c`, `a/` and `a/b/`. */
function directoriesOf(name: string): string[] {
  return Array.from(name.matchAll(/\//g), ({ index }) => name.slice(0, index + 1));
}

async function requireSource({ from, call }: TreeJob): Promise<void> {
  if (await call.step((step) => hasDirectory(from, step))) return;
  throw new StorageError(
    'not-found',
    'There is no such directory, so nothing was deleted. Check the source.',
  );
}
