import type { CallOptions } from '../../basics/call-options.ts';
import type { FileInfo, StatEntry } from '../../basics/entries.ts';
import {
  UnableToCheckDirectoryExistence,
  UnableToCheckFileExistence,
  UnableToGetFileSize,
  UnableToGetLastModified,
  UnableToGetMimeType,
  UnableToGetStat,
} from '../../basics/errors/operation-errors.ts';
import { fileNotFound } from '../../basics/errors/refusals.ts';
import type { FileRecord } from '../../basics/file-record.ts';
import type { Call } from '../../contract/call.ts';
import { type Operation, perform } from '../../runtime/calls/operation.ts';
import { kindOf, type Scope, type ScopedKey } from '../../runtime/scope.ts';
import { nextCursor } from '../list/pages.ts';
import { type StoredFile, toStoredFile } from '../read/stored-file.ts';

const STAT: Operation = { verb: 'stat', error: UnableToGetStat };
const FIND_FILE: Operation = { verb: 'look for the file', error: UnableToCheckFileExistence };
const FIND_DIRECTORY: Operation = {
  verb: 'look for the directory',
  error: UnableToCheckDirectoryExistence,
  directory: true,
};
const FIELDS = {
  size: { verb: 'get the size of', error: UnableToGetFileSize },
  lastModifiedMs: { verb: 'get the time of', error: UnableToGetLastModified },
  mimeType: { verb: 'get the type of', error: UnableToGetMimeType },
};

export function stat(scope: Scope, path: unknown, options: CallOptions): Promise<StatEntry> {
  return perform(scope, STAT, path, options, async (call): Promise<StatEntry> => {
    const record = await findFile(scope, path, call);
    if (record) return scope.infoOf(record);
    if (!(await isDirectory(scope, path, call))) throw fileNotFound();
    return { type: 'directory', isFile: false, isDirectory: true, path: scope.pathOf(scope.keyOf(path)) };
  });
}

export function statFile(
  scope: Scope,
  path: unknown,
  options: CallOptions,
  operation: Operation = STAT,
): Promise<FileInfo> {
  return perform(scope, operation, path, options, async (call) =>
    scope.infoOf(await statOrThrow({ scope, key: scope.fileKey(path) }, call)),
  );
}

export async function statField<Name extends 'size' | 'lastModifiedMs' | 'mimeType'>(
  scope: Scope,
  name: Name,
  path: unknown,
  options: CallOptions,
): Promise<FileInfo[Name]> {
  return (await statFile(scope, path, options, FIELDS[name]))[name];
}

export function getFile(scope: Scope, path: unknown, options: CallOptions): Promise<StoredFile | null> {
  return perform(scope, STAT, path, options, async (call) => {
    const record = await findFile(scope, path, call);
    return record ? toStoredFile(scope, record) : null;
  });
}

export function fileExists(scope: Scope, path: unknown, options: CallOptions): Promise<boolean> {
  return perform(
    scope,
    FIND_FILE,
    path,
    options,
    async (call) => (await findFile(scope, path, call)) !== undefined,
  );
}

export function directoryExists(scope: Scope, path: unknown, options: CallOptions): Promise<boolean> {
  return perform(scope, FIND_DIRECTORY, path, options, (call) => isDirectory(scope, path, call));
}

export async function statOrThrow({ scope, key }: ScopedKey, call: Call): Promise<FileRecord> {
  const record = await scope.adapter.stat(key, call);
  if (!record) throw fileNotFound();
  call.keepAlive();
  return record;
}

/** Whether the store has a directory at a prefix. An empty root counts as a directory only on a disk. */
export async function hasDirectory({ scope: { adapter }, key }: ScopedKey, call: Call): Promise<boolean> {
  if (adapter.directoryExists) return adapter.directoryExists(key, call);
  let cursor: string | undefined;
  do {
    const page = await adapter.list(key, { deep: true, namesOnly: true, limit: 1, cursor }, call);
    if (page.entries.length > 0) return true;
    call.keepAlive();
    cursor = nextCursor(page, cursor);
  } while (cursor !== undefined);
  return false;
}

async function findFile(scope: Scope, path: unknown, call: Call): Promise<FileRecord | undefined> {
  const key = scope.keyOf(path);
  return key === scope.prefix || kindOf(path) === 'directory' ? undefined : scope.adapter.stat(key, call);
}

async function isDirectory(scope: Scope, path: unknown, call: Call): Promise<boolean> {
  if (kindOf(path) === 'file') return false;
  const key = scope.directoryKey(path);
  return key === scope.prefix || hasDirectory({ scope, key }, call);
}
