import { dirname } from 'node:path';
import type { Visibility } from '@larder/file-storage';
import { NewDirectories } from '../paths/directories.ts';
import { realPathOf } from '../paths/file-path.ts';
import type { PathInRoot, Root } from '../paths/root.ts';
import { stat } from '../system/calls.ts';
import { ignoreMissing, notADirectory } from '../system/failures.ts';

/** A visibility also applies to a directory that exists, but not to its existing parents. */
export async function createDirectory(
  root: Root,
  prefix: string,
  visibility: Visibility | undefined,
): Promise<void> {
  const directory = await root.resolveDirectory(prefix);
  const directories = new NewDirectories(root.settings, visibility);
  try {
    const stats = await directories.whenNeeded(directory, () => stat(directory));
    if (!stats.isDirectory()) throw notADirectory();
    if (visibility) await directories.setMode(await realPathOf(directory));
  } catch (error) {
    await directories.undo();
    throw error;
  }
}

/** A directory that is there already keeps its own mode. A new one is always open to its owner, who must fill it. */
export async function createDirectoryLike(original: PathInRoot, root: Root, prefix: string): Promise<void> {
  const source = await original.root.resolveDirectory(original.path);
  const stats = await stat(source);
  const mode = (await original.root.volumes.keepsModes(source, stats))
    ? (stats.mode & 0o777) | 0o700
    : undefined;
  const directory = await root.resolveDirectory(prefix);
  await new NewDirectories(root.settings).make(dirname(directory));
  await new NewDirectories(root.settings, undefined, mode).make(directory);
}

export async function directoryExists(root: Root, prefix: string): Promise<boolean> {
  return (await stat(await root.resolveDirectory(prefix)).catch(ignoreMissing))?.isDirectory() ?? false;
}
