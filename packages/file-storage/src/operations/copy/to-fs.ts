import { realpath } from 'node:fs/promises';
import type { FileInfo } from '../../basics/entries.ts';
import { UnableToCopyFile } from '../../basics/errors/operation-errors.ts';
import { type Operation, perform } from '../../runtime/calls/operation.ts';
import type { Scope } from '../../runtime/scope.ts';
import { withOpenFile } from '../read/open-file.ts';
import type { ReadOptions } from '../read/read-options.ts';
import { READ_RULES, toReadRequest } from '../read/read-request.ts';
import { toFsPath } from './fs-path.ts';
import { replaceLocalFile } from './replace-local-file.ts';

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
      await replaceLocalFile(await realpath(fsPath).catch(() => fsPath), source, call);
      return scope.infoOf(source.file);
    });
  });
}
