import type { Call, CopyRequest, FileRecord } from '@larder/file-storage/adapter';
import type { Address } from '../places/disk.ts';
import { readFile } from './read.ts';
import { writeFile } from './write.ts';

/** Copies from an open descriptor, so the copy is one whole version whatever happens to the source's name. */
export async function copyFile(
  from: Address,
  to: Address,
  request: CopyRequest,
  call: Call,
): Promise<FileRecord> {
  // A copy onto itself must not put the old bytes back over a write that comes meanwhile.
  const isOntoItself = from.path === to.path && from.disk.settings.root === to.disk.settings.root;
  const ifMatch = request.ifMatch ?? (isOntoItself ? request.source.etag : undefined);
  const { file, body, close } = await readFile(from.disk, from.path, { ifMatch: request.source.etag }, call);
  try {
    return await writeFile(to.disk, to.path, { ...request, ifMatch, body, size: file.size }, call);
  } finally {
    close?.();
  }
}
