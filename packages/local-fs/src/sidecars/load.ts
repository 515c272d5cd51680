import type { Stats } from 'node:fs';
import { hasCode } from '@larder/file-storage/adapter';
import { type FilePath, joinPath } from '../paths/file-path.ts';
import { SIDECAR_FOLDER } from '../paths/reserved-names.ts';
import type { Step } from '../system/call-list.ts';
import { fstat, lstat } from '../system/calls.ts';
import { BLOCK_SIZE, READ_FLAGS, readFully, withDescriptor } from '../system/descriptors.ts';
import { failedWith, ignoreMissing } from '../system/failures.ts';
import { damagedSidecar, decodeSidecar, type SidecarEntry } from './format.ts';

export function statFolder(directory: string): Promise<Stats | undefined> {
  return lstat(joinPath(directory, SIDECAR_FOLDER)).catch(ignoreAbsentSidecar);
}

/** A sidecar has its file's own name, so the disk's rules of case and length apply to both alike. */
export function sidecarName(file: FilePath): string {
  return joinPath(SIDECAR_FOLDER, file.name);
}

export function hasNoSidecar(file: FilePath): Step {
  return ['isAbsent', joinPath(file.directory, sidecarName(file))];
}

export async function hasSidecar(file: FilePath): Promise<boolean> {
  if (!(await statFolder(file.directory))?.isDirectory()) return false;
  return (
    (await lstat(joinPath(file.directory, sidecarName(file))).catch(ignoreAbsentSidecar))?.isFile() ?? false
  );
}

export async function loadSidecar(file: FilePath): Promise<SidecarEntry[] | undefined> {
  if (!(await statFolder(file.directory))?.isDirectory()) return undefined;
  return withDescriptor(joinPath(file.directory, sidecarName(file)), READ_FLAGS, async (fd) => {
    const stats = await fstat(fd);
    if (!stats.isFile() || stats.size > BLOCK_SIZE) throw damagedSidecar();
    return decodeSidecar(await readFully(fd, new Uint8Array(stats.size), 0));
  }).catch(ignoreAbsentSidecar);
}

/** For `catch`: a damaged sidecar must not stand in the way of a listing, or of the call that replaces or deletes it. */
export function ignoreUnreadable(error: unknown): SidecarEntry[] {
  if (hasCode(error, 'integrity', 'unsupported') || failedWith(error, 'EACCES')) return [];
  throw error;
}

/** A file whose path is just short enough has no room for a sidecar. */
function ignoreAbsentSidecar(error: unknown): undefined {
  return failedWith(error, 'ENAMETOOLONG') ? undefined : ignoreMissing(error);
}
