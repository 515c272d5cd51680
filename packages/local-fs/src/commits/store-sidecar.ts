import { fsyncDirectory, NewDirectories } from '../paths/directories.ts';
import { type FilePath, joinPath } from '../paths/file-path.ts';
import { SIDECAR_FOLDER } from '../paths/reserved-names.ts';
import type { Root } from '../paths/root.ts';
import { damagedSidecar, encodeSidecar, type SidecarEntry } from '../sidecars/format.ts';
import { hasSidecar, sidecarName, statFolder } from '../sidecars/load.ts';
import { lstat, rename, rmdir, unlink } from '../system/calls.ts';
import { writeFully } from '../system/descriptors.ts';
import { failedWith, ignore } from '../system/failures.ts';
import type { Fence } from './lock.ts';
import { StagedFile } from './staged-file.ts';
import { stampVersion } from './stamp.ts';

/** Replaces a sidecar atomically, under its file's lock. No entries means no sidecar. */
export async function storeSidecar(
  root: Root,
  file: FilePath,
  fence: Fence,
  entries: readonly SidecarEntry[],
  mode: number,
): Promise<void> {
  const folder = joinPath(file.directory, SIDECAR_FOLDER);
  if (entries.length === 0) {
    if (!(await hasSidecar(file))) return;
    await unlink(await fence(sidecarName(file)));
    return rmdir(folder).catch(ignore);
  }
  const staged = await StagedFile.create(root, file.directory, mode);
  try {
    await writeFully(staged.fd, encodeSidecar(entries));
    await stampVersion(root, staged.fd, mode);
    await staged.close();
    await moveIntoFolder(root, staged, file, fence);
  } catch (error) {
    await staged.discard();
    await rmdir(folder).catch(ignore);
    throw error;
  }
  await fsyncDirectory(root.settings, folder);
}

async function moveIntoFolder(root: Root, staged: StagedFile, file: FilePath, fence: Fence): Promise<void> {
  const folder = joinPath(file.directory, SIDECAR_FOLDER);
  for (;;) {
    try {
      const stats = await statFolder(file.directory);
      if (!stats) await new NewDirectories(root.settings, root.settings.directoryModes.public).make(folder);
      // A link here could lead out of the root.
      else if (!stats.isDirectory()) throw damagedSidecar();
      return await rename(staged.path, await fence(sidecarName(file)));
    } catch (error) {
      if (!failedWith(error, 'ENOENT')) throw error;
      // The folder goes with its last sidecar, at any moment. Go on only if nothing else is missing.
      await lstat(await fence('.'));
      await lstat(staged.path);
    }
  }
}
