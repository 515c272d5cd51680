import type { Visibility } from '@larder/file-storage';
import { type Call, fileNotFound } from '@larder/file-storage/adapter';
import { withLock } from '../commits/lock.ts';
import { type Found, findFile } from '../paths/find-file.ts';
import type { Root } from '../paths/root.ts';
import { hasSidecar, sidecarName } from '../sidecars/load.ts';
import { chmod, fsync } from '../system/calls.ts';
import { READ_FLAGS, withDescriptor } from '../system/descriptors.ts';

/** A mode that is neither of the two is public if everyone may read the file. */
export async function visibilityOf(root: Root, path: string): Promise<Visibility> {
  const mode = (await requireFile(root, path)).stats.mode & 0o777;
  const { fileModes } = root.settings;
  if (mode === fileModes.private) return 'private';
  return mode === fileModes.public || mode & 0o004 ? 'public' : 'private';
}

/** The version, and so the etag, stays the same. */
export async function changeVisibility(
  root: Root,
  path: string,
  visibility: Visibility,
  call: Call,
): Promise<void> {
  const { file } = await requireFile(root, path);
  const mode = root.settings.fileModes[visibility];
  await withLock(root, file, call, async (fence) => {
    await chmod(await fence(file.name), mode);
    if (await hasSidecar(file)) await chmod(await fence(sidecarName(file)), mode);
    if (root.settings.durable) await withDescriptor(file.absolute, READ_FLAGS, fsync);
  });
}

async function requireFile(root: Root, path: string): Promise<Found> {
  const found = await findFile(root, await root.resolveFile(path));
  if (!found) throw fileNotFound();
  return found;
}
