import type { Call, CopyRequest, FileRecord } from '@larder/file-storage/adapter';
import type { PathInRoot } from '../paths/root.ts';
import { readFile } from './read.ts';
import { writeFile } from './write.ts';

/** Copies from an open descriptor, so the copy is one whole version whatever happens to the source's name. */
export async function copyFile(
  from: PathInRoot,
  to: PathInRoot,
  request: CopyRequest,
  call: Call,
): Promise<FileRecord> {
  // A copy onto itself must not put the old bytes back over a write that comes meanwhile.
  const isOntoItself = from.path === to.path && from.root.path === to.root.path;
  const ifMatch = request.ifMatch ?? (isOntoItself ? request.source.etag : undefined);
  const { file, body, close } = await readFile(from.root, from.path, { ifMatch: request.source.etag }, call);
  try {
    return await writeFile(to.root, to.path, { ...request, ifMatch, body, size: file.size }, call);
  } finally {
    close?.();
  }
}
