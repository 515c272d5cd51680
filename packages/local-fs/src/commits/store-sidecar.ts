import { StagedFile } from '@larder/file-storage/adapter';
import { fsyncDirectory, NewDirectories } from '../paths/directories.ts';
import { type FilePath, joinPath } from '../paths/file-path.ts';
import { SIDECAR_FOLDER } from '../paths/reserved-names.ts';
import type { Root } from '../paths/root.ts';
import { damagedSidecar, encodeSidecar, type SidecarEntry } from '../sidecars/format.ts';
import { hasSidecar, sidecarName, statFolder } from '../sidecars/load.ts';
import { lstat, rename, rmdir, STAGING_CALLS, unlink } from '../system/calls.ts';
import { writeFully } from '../system/descriptors.ts';
import { failedWith, forbiddenName, ignore } from '../system/failures.ts';
import type { Fence } from './lock.ts';
import { type Owner, setOwner } from './owner.ts';
import { stampVersion } from './stamp.ts';

/** Far more than a race with the folder's removal could lose in a row. */
const MOST_ATTEMPTS = 100;

/** Replaces a sidecar atomically, under its file's lock. No entries means no sidecar. */
export async function storeSidecar(
  root: Root,
  file: FilePath,
  fence: Fence,
  entries: readonly SidecarEntry[],
  mode: number,
  owner?: Owner,
): Promise<void> {
  const folder = joinPath(file.directory, SIDECAR_FOLDER);
  if (entries.length === 0) {
    if (!(await hasSidecar(file))) return;
    await unlink(await fence(sidecarName(file)));
    return rmdir(folder).catch(ignore);
  }
  const staged = await StagedFile.create(file.directory, mode, STAGING_CALLS);
  try {
    if (owner) await setOwner(staged.fd, owner);
    await writeFully(staged.fd, encodeSidecar(entries));
    await stampVersion(root, staged.fd, mode);
    await staged.close();
    await moveIntoFolder(root, staged, file, fence, owner);
    staged.committed();
  } catch (error) {
    await staged.discard();
    await rmdir(folder).catch(ignore);
    throw error;
  }
  await fsyncDirectory(root.settings, folder);
}

async function moveIntoFolder(
  root: Root,
  staged: StagedFile,
  file: FilePath,
  fence: Fence,
  owner: Owner | undefined,
): Promise<void> {
  const folder = joinPath(file.directory, SIDECAR_FOLDER);
  for (let attempt = 1; ; attempt += 1) {
    try {
      const stats = await statFolder(file.directory);
      // A link here could lead out of the root.
      if (stats && !stats.isDirectory()) throw damagedSidecar();
      if (!stats) await new NewDirectories(root.settings).make(folder);
      if (!stats && owner) await setOwner(folder, owner);
      return await rename(staged.path, await fence(sidecarName(file)));
    } catch (error) {
      if (!failedWith(error, 'ENOENT')) throw error;
      // The folder goes with its last sidecar, at any moment. Go on only if nothing else is missing.
      await lstat(await fence('.'));
      await lstat(staged.path);
      if (attempt === MOST_ATTEMPTS) throw forbiddenName(error);
    }
  }
}
