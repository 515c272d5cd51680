import { type Call, type FileRecord, hasCode } from '@larder/file-storage/adapter';
import { etagOf } from '../paths/etags.ts';
import { findFile } from '../paths/find-file.ts';
import type { Root } from '../paths/root.ts';
import { toFileRecord } from '../sidecars/entries.ts';
import { loadSidecar } from '../sidecars/load.ts';
import { close, lstat } from '../system/calls.ts';
import { openFiles } from '../system/descriptor-queue.ts';
import { ignoreMissing } from '../system/failures.ts';
import { lookAgain } from './look-again.ts';
import { describeVersion, openVersion } from './open-version.ts';
import { statPlainFile } from './plain-file.ts';

export async function statFile(root: Root, path: string, call: Call): Promise<FileRecord | undefined> {
  const plain = await statPlainFile(root, path, call);
  if (!plain || plain.record) return plain?.record;
  const { file } = plain;
  const found = (await findFile(root, file)) ?? (await lookAgain(file, call, () => findFile(root, file)));
  if (!found) return undefined;
  const etag = etagOf(root, found.stats);
  const entries = await loadSidecar(found.file);
  const entry = entries?.find((candidate) => candidate.etag === etag);
  if (entry) return toFileRecord(root, path, found.stats, entry);
  // A missing sidecar speaks for this version only if the version is still there.
  const again = entries ? undefined : await lstat(found.file.absolute).catch(ignoreMissing);
  if (again && etagOf(root, again) === etag) return toFileRecord(root, path, again, undefined);

  try {
    return await openFiles.run(call, async () => {
      const version = await openVersion(root, file, call);
      await close(version.fd);
      return describeVersion(root, path, version);
    });
  } catch (error) {
    if (hasCode(error, 'not-found')) return undefined;
    throw error;
  }
}
