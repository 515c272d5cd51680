import { randomUUID } from 'node:crypto';
import { mkdir, open, realpath, rename, rm, stat } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import type { FileInfo } from '../../basics/entries.ts';
import { UnableToCopyFile } from '../../basics/errors/operation-errors.ts';
import { StorageError } from '../../basics/errors/storage-error.ts';
import { RESERVED_NAME } from '../../basics/paths/reserved-name.ts';
import type { ActiveCall } from '../../runtime/calls/active-call.ts';
import { type Operation, perform } from '../../runtime/calls/operation.ts';
import type { Scope } from '../../runtime/scope.ts';
import { type OpenFile, withOpenFile } from '../read/open-file.ts';
import type { ReadOptions } from '../read/read-options.ts';
import { READ_RULES, toReadRequest } from '../read/read-request.ts';
import { toFsPath } from './fs-path.ts';

const COPY_TO_FS: Operation = { verb: 'copy', error: UnableToCopyFile, rules: READ_RULES, changes: true };

export function copyToFs(
  scope: Scope,
  path: unknown,
  location: unknown,
  options: ReadOptions,
): Promise<FileInfo> {
  return perform(scope, COPY_TO_FS, path, options, async (call) => {
    const place = { scope, key: scope.fileKey(path) };
    const fsPath = toFsPath(location);
    return withOpenFile(place, toReadRequest(scope, options), call, async (source) => {
      await replaceFile(await realpath(fsPath).catch(() => fsPath), source, call);
      return scope.infoOf(source.file);
    });
  });
}

/** Stages beside the target and renames. A file that is replaced passes its mode on. */
async function replaceFile(fsPath: string, source: OpenFile, call: ActiveCall): Promise<void> {
  const existing = await stat(fsPath).catch(() => undefined);
  if (existing && !existing.isFile())
    throw new StorageError('invalid-path', 'The local path is not a regular file.');
  await mkdir(dirname(fsPath), { recursive: true }).catch((cause: NodeJS.ErrnoException) => {
    if (cause.code !== 'EEXIST') throw cause;
    throw new StorageError('invalid-path', 'A file stands where the local path needs a directory.', {
      cause,
    });
  });
  const staged = join(dirname(fsPath), `${RESERVED_NAME}-download-${randomUUID()}`);
  const handle = await open(staged, 'wx', existing ? 0o600 : 0o666);
  try {
    try {
      for (let chunk = await source.next(); chunk; chunk = await source.next())
        await handle.appendFile(chunk);
      if (existing) await handle.chmod(existing.mode & 0o777);
    } finally {
      await handle.close();
    }
    call.throwIfAborted();
    await rename(staged, fsPath);
  } catch (error) {
    await rm(staged, { force: true });
    throw error;
  }
}
