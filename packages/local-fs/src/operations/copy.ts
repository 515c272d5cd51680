import type { Call, CopyRequest, FileRecord } from '@larder/file-storage/adapter';
import type { PathInRoot } from '../paths/root.ts';
import { TaskQueue } from '../system/task-queue.ts';
import type { LocalRequest } from './permissions.ts';
import { readFile } from './read.ts';
import { writeFile } from './write.ts';

/** A copy holds one descriptor while it opens another. With no limit, copies could take them all and wait for each other. */
const copies = new TaskQueue(64);

/** Copies from an open descriptor, so the copy is one whole version whatever happens to the source's name. */
export async function copyFile(
  from: PathInRoot,
  to: PathInRoot,
  request: CopyRequest & LocalRequest,
  call: Call,
): Promise<FileRecord> {
  // A copy onto itself must not put the old bytes back over a write that comes meanwhile.
  const isOntoItself = from.path === to.path && from.root.path === to.root.path;
  const ifMatch = request.ifMatch ?? (isOntoItself ? request.source.etag : undefined);
  return copies.run(call, async () => {
    const { file, body, close } = await readFile(
      from.root,
      from.path,
      { ifMatch: request.source.etag },
      call,
    );
    try {
      return await writeFile(to.root, to.path, { ...request, ifMatch, body, size: file.size }, call);
    } finally {
      close?.();
    }
  });
}
