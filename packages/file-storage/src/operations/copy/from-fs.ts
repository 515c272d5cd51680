import type { BigIntStats } from 'node:fs';
import { constants, type FileHandle, open, stat, unlink } from 'node:fs/promises';
import { basename } from 'node:path';
import { mimeTypeOfPath } from '../../basics/attributes/mime-types.ts';
import type { FileInfo } from '../../basics/entries.ts';
import { toStorageError } from '../../basics/errors/classify.ts';
import { UnableToCopyFile, UnableToMoveFile } from '../../basics/errors/operation-errors.ts';
import { StorageError } from '../../basics/errors/storage-error.ts';
import { IS_WORKERD } from '../../basics/workerd.ts';
import { type Operation, perform } from '../../runtime/calls/operation.ts';
import type { Scope } from '../../runtime/scope.ts';
import { Source } from '../write/source.ts';
import { WRITE_RULES, writeSource } from '../write/write.ts';
import type { WriteOptions } from '../write/write-options.ts';
import { toFsPath } from './fs-path.ts';

const CHUNK_SIZE = 1024 * 1024;
const LARGEST_PAGE = 64n * 1024n;
const OPERATIONS: Record<'copy' | 'move', Operation> = {
  copy: { verb: 'copy a local file to', error: UnableToCopyFile, rules: WRITE_RULES, changes: true },
  move: { verb: 'move a local file to', error: UnableToMoveFile, rules: WRITE_RULES, changes: true },
};

export function fromFs(
  kind: 'copy' | 'move',
  scope: Scope,
  location: unknown,
  path: unknown,
  options: WriteOptions,
): Promise<FileInfo> {
  return perform(scope, OPERATIONS[kind], path, options, async (call) => {
    const key = scope.fileKey(path);
    const fsPath = toFsPath(location);
    // Some versions of workerd create a missing file that is opened for reading. It would be stored, empty.
    if (IS_WORKERD) await stat(fsPath);
    // Opening a FIFO would otherwise wait for a writer.
    const handle = await open(fsPath, constants.O_RDONLY | (constants.O_NONBLOCK ?? 0));
    let before: BigIntStats;
    let info: FileInfo;
    try {
      before = await handle.stat({ bigint: true });
      if (!before.isFile()) throw new StorageError('invalid-path', 'The local path is not a regular file.');
      const mimeType = options.mimeType ?? mimeTypeOfPath(key) ?? mimeTypeOfPath(basename(fsPath));
      const size = options.size ?? trueSizeOf(before);
      const source = new Source(chunksOf(handle, before));
      const { onProgress } = options;
      info = scope.infoOf(
        await writeSource({ scope, key }, source, { ...options, mimeType, size }, { onProgress }, call),
      );
    } finally {
      await handle.close();
    }
    if (kind === 'move') await removeUnchanged(fsPath, before);
    return info;
  });
}

/** Files under /proc report a size of 0, and those under /sys one page, whatever they hold. Neither takes any blocks. */
function trueSizeOf({ size, blocks }: BigIntStats): number | undefined {
  return blocks === 0n && size <= LARGEST_PAGE ? undefined : Number(size) || undefined;
}

/** Fails before its end if the file was written to meanwhile, so that a mix of two versions is never committed. */
async function* chunksOf(handle: FileHandle, before: BigIntStats): AsyncGenerator<Uint8Array> {
  const buffer = Buffer.allocUnsafe(Math.min(Number(before.size) || CHUNK_SIZE, CHUNK_SIZE));
  for (let total = 0; before.size === 0n || total < before.size; ) {
    const { bytesRead } = await handle.read(buffer, 0, buffer.length, null);
    total += bytesRead;
    if (bytesRead === 0 || (before.size > 0n && total > before.size)) break;
    yield buffer.subarray(0, bytesRead);
  }
  const after = await handle.stat({ bigint: true });
  // `cp -p` puts the modification time back, so only the change time shows it. Losing a name also changes that.
  if (!isUnchanged(before, after) || (after.ctimeNs !== before.ctimeNs && after.nlink === before.nlink)) {
    throw new StorageError('precondition-failed', 'The local file changed while it was being read.', {
      retryable: true,
    });
  }
}

/** A file that is another by now stays. It may be the target itself, in a storage on the same disk. */
async function removeUnchanged(fsPath: string, before: BigIntStats): Promise<void> {
  try {
    if (isUnchanged(before, await stat(fsPath, { bigint: true }))) await unlink(fsPath);
  } catch (error) {
    const { code, message } = toStorageError(error);
    if (code === 'not-found') return;
    throw new StorageError(code, `The file was copied, but its source remains. ${message}`, { cause: error });
  }
}

function isUnchanged(a: BigIntStats, b: BigIntStats): boolean {
  return a.dev === b.dev && a.ino === b.ino && a.size === b.size && a.mtimeNs === b.mtimeNs;
}
