import { readlink, symlink, unlink } from 'node:fs/promises';
import { dirname } from 'node:path';
import { fsyncDirectory, NewDirectories } from '../paths/directories.ts';
import type { PathInRoot } from '../paths/root.ts';
import { lstat, rename } from '../system/calls.ts';
import { failedWith, ignoreMissing } from '../system/failures.ts';

/**
 * Renames a directory, a link or a special file, and replaces nothing. A directory takes its sidecars with it. Gives
 * false wherever the system declines, as for a directory on another file system, since the caller can still move the files one by one.
 */
export async function renameEntry(from: PathInRoot, to: PathInRoot): Promise<boolean> {
  const [source, target] = await Promise.all([absolutePathOf(from), absolutePathOf(to)]);
  const [stats, existing] = await Promise.all(
    [source, target].map((path) => lstat(path).catch(ignoreMissing)),
  );
  if (!stats || stats.isFile() || stats.isDirectory() !== from.path.endsWith('/') || existing) return false;

  const { settings } = to.root;
  const parents = new NewDirectories(settings);
  try {
    await parents.whenNeeded(dirname(target), () =>
      rename(source, target).catch((error: unknown) => {
        if (!stats.isSymbolicLink() || !failedWith(error, 'EXDEV')) throw error;
        return moveLinkAcross(source, target);
      }),
    );
  } catch {
    await parents.undo();
    return false;
  }
  await fsyncDirectory(settings, dirname(target));
  await fsyncDirectory(from.root.settings, dirname(source));
  return true;
}

/** Makes the same link on the other file system, as `mv` does. */
async function moveLinkAcross(source: string, target: string): Promise<void> {
  await symlink(await readlink(source, 'buffer'), target);
  await unlink(source).catch(async (error: unknown) => {
    await unlink(target);
    throw error;
  });
}

export async function isLink(link: PathInRoot): Promise<boolean> {
  return (await lstat(await absolutePathOf(link)).catch(ignoreMissing))?.isSymbolicLink() ?? false;
}

/** Follows no link in the last segment. */
async function absolutePathOf({ root, path }: PathInRoot): Promise<string> {
  return path === '' ? root.path : (await root.resolveFile(path.replace(/\/$/, ''))).absolute;
}
