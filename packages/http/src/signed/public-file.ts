import type { FileInfo, FileStorage } from '@larder/file-storage';
import { fileNotFound, hasCode } from '@larder/file-storage/adapter';
import { confirmVersion } from '../serving/file-body.ts';

/** Describes a file that anyone may have. Any other is `not-found`, so that a stranger learns nothing of it. */
export async function findPublicFile(
  storage: FileStorage,
  path: string,
  signal: AbortSignal,
): Promise<FileInfo> {
  try {
    const file = await storage.statFile(path, { signal });
    // A file has one URL: `a//b` is not `a/b`, or it would get past a proxy's rules for that path.
    if (file.path !== path || (await storage.visibility(path, { signal })) !== 'public') throw fileNotFound();
    await confirmVersion(storage, path, file, signal);
    return file;
  } catch (error) {
    throw hasCode(error, 'permission-denied', 'unsupported') ? fileNotFound() : error;
  }
}
