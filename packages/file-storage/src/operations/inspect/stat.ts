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
import type { Place, Store } from '../../runtime/scope.ts';
import { nextCursor } from '../list/pages.ts';
import { type StoredFile, toStoredFile } from '../read/stored-file.ts';

const STAT: Operation = { verb: 'stat', error: UnableToGetStat };
const FIND_FILE: Operation = { verb: 'look for the file', error: UnableToCheckFileExistence };
const FIND_DIRECTORY: Operation = { verb: 'look for the directory', error: UnableToCheckDirectoryExistence };
const FIELDS = {
  size: { verb: 'get the size of', error: UnableToGetFileSize },
  lastModifiedMs: { verb: 'get the time of', error: UnableToGetLastModified },
  mimeType: { verb: 'get the type of', error: UnableToGetMimeType },
};

export function stat(store: Store, path: unknown, options: CallOptions): Promise<StatEntry> {
  return perform(store, STAT, path, options, async (call): Promise<StatEntry> => {
    const record = await findFile(store, path, call);
    if (record) return store.infoOf(record);
    if (!(await isDirectory(store, path, call))) throw fileNotFound();
    return { type: 'directory', isFile: false, isDirectory: true, path: store.pathOf(store.keyOf(path)) };
  });
}

export function statFile(
  store: Store,
  path: unknown,
  options: CallOptions,
  operation: Operation = STAT,
): Promise<FileInfo> {
  return perform(store, operation, path, options, async (call) =>
    store.infoOf(await recordOf({ store, key: store.fileKey(path) }, call)),
  );
}

export async function statField<Name extends 'size' | 'lastModifiedMs' | 'mimeType'>(
  store: Store,
  name: Name,
  path: unknown,
  options: CallOptions,
): Promise<FileInfo[Name]> {
  return (await statFile(store, path, options, FIELDS[name]))[name];
}

export function getFile(store: Store, path: unknown, options: CallOptions): Promise<StoredFile | null> {
  return perform(store, STAT, path, options, async (call) => {
    const record = await findFile(store, path, call);
    return record ? toStoredFile(store, record) : null;
  });
}

export function fileExists(store: Store, path: unknown, options: CallOptions): Promise<boolean> {
  return perform(
    store,
    FIND_FILE,
    path,
    options,
    async (call) => (await findFile(store, path, call)) !== undefined,
  );
}

export function directoryExists(store: Store, path: unknown, options: CallOptions): Promise<boolean> {
  return perform(store, FIND_DIRECTORY, path, options, (call) => isDirectory(store, path, call));
}

export async function recordOf({ store, key }: Place, call: Call): Promise<FileRecord> {
  const record = await store.adapter.stat(key, call);
  if (!record) throw fileNotFound();
  call.keepAlive();
  return record;
}

/** Whether the store has a directory at a prefix. A root with nothing in it has one only on a disk. */
export async function hasDirectory({ store: { adapter }, key }: Place, call: Call): Promise<boolean> {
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

async function findFile(store: Store, path: unknown, call: Call): Promise<FileRecord | undefined> {
  const key = store.keyOf(path);
  return key === store.prefix ? undefined : store.adapter.stat(key, call);
}

async function isDirectory(store: Store, path: unknown, call: Call): Promise<boolean> {
  const key = store.directoryKey(path);
  return key === store.prefix || hasDirectory({ store, key }, call);
}
