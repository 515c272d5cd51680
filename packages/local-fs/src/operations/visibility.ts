import { StorageError, type Visibility } from '@larder/file-storage';
import { type Call, fileNotFound } from '@larder/file-storage/adapter';
import { withLock } from '../commits/lock.ts';
import { type Found, findFile } from '../paths/find-file.ts';
import { checkVisibility, modeOf, visibilityOfMode } from '../paths/modes.ts';
import type { Root } from '../paths/root.ts';
import { hasSidecar, sidecarName } from '../sidecars/load.ts';
import { chmod, fsync, lstat } from '../system/calls.ts';
import { READ_FLAGS, withDescriptor } from '../system/descriptors.ts';

/** A volume without modes shows every file as readable by all, which is nobody's decision to publish it. */
export async function visibilityOf(root: Root, path: string): Promise<Visibility> {
  const { file, stats } = await requireFile(root, path);
  const visibility = visibilityOfMode(root.settings.fileModes, modeOf(stats));
  if (visibility === 'private' || (await root.volumes.keepsModes(file.directory, stats))) return visibility;
  throw new StorageError('unsupported', 'This volume does not keep modes, so its files have no visibility.');
}

/** The version, and so the etag, stays the same. */
export async function changeVisibility(
  root: Root,
  path: string,
  visibility: Visibility,
  call: Call,
): Promise<void> {
  const { file, stats } = await requireFile(root, path);
  const { fileModes, durable } = root.settings;
  if (!(await root.volumes.keepsModes(file.directory, stats)))
    return checkVisibility(fileModes, stats, visibility);
  const mode = fileModes[visibility];
  await withLock(root, file, call, async (fence) => {
    if (modeOf(await lstat(await fence(file.name))) !== mode) {
      await chmod(await fence(file.name), mode);
      checkVisibility(fileModes, await lstat(await fence(file.name)), visibility);
    }
    if (await hasSidecar(file)) await chmod(await fence(sidecarName(file)), mode);
    if (durable) await withDescriptor(file.absolute, READ_FLAGS, fsync);
  });
}

async function requireFile(root: Root, path: string): Promise<Found> {
  const found = await findFile(root, await root.resolveFile(path));
  if (!found) throw fileNotFound();
  return found;
}
