import { type Call, type FileRecord, hasCode } from '@larder/file-storage/adapter';
import { etagOf } from '../commits/versions.ts';
import type { Disk } from '../places/disk.ts';
import { findFile } from '../places/find-file.ts';
import { recordOf } from '../sidecars/entries.ts';
import { loadSidecar } from '../sidecars/store.ts';
import { close, lstat } from '../system/calls.ts';
import { unlessAbsent } from '../system/failures.ts';
import { openVersion } from './open-version.ts';

export async function statFile(disk: Disk, path: string, call: Call): Promise<FileRecord | undefined> {
  const place = await disk.placeOf(path);
  const found = await findFile(disk, place);
  if (!found) return undefined;
  const etag = etagOf(disk, found.stats);
  const entries = await loadSidecar(found.place);
  const entry = entries?.find((candidate) => candidate.etag === etag);
  if (entry) return recordOf(disk, path, found.stats, entry);
  // A missing sidecar speaks for this version only if the version is still there.
  const again = entries ? undefined : await lstat(found.place.file).catch(unlessAbsent);
  if (again && etagOf(disk, again) === etag) return recordOf(disk, path, again, undefined);

  try {
    const version = await openVersion(disk, place, call);
    await close(version.fd);
    return recordOf(disk, path, version.stats, version.entry);
  } catch (error) {
    if (hasCode(error, 'not-found')) return undefined;
    throw error;
  }
}
