import { constants, Dirent } from 'node:fs';
import { basename, dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { type FileStorage, type ListEntry, StorageError } from '@larder/file-storage';
import type { DriveListItem } from './directory-listing.ts';

/** Node's types leave out the constants that a `Dirent` is made with. */
const { UV_DIRENT_FILE, UV_DIRENT_DIR, UV_DIRENT_LINK } = constants as unknown as Record<string, number>;

export function isOnDisk(storage: FileStorage): boolean {
  return storage.adapter.rootHref.startsWith('file:');
}

/** As in AdonisJS, a missing directory is an error, except in a bucket, where a directory goes with its last file. */
export async function* listItems(
  storage: FileStorage,
  location: string,
): AsyncGenerator<DriveListItem, void> {
  const onDisk = isOnDisk(storage);
  let isEmpty = true;
  for await (const entry of storage.list(location)) {
    isEmpty = false;
    const original = onDisk ? direntOf(fileURLToPath(storage.href(entry)), entry) : entry.original;
    yield { location: entry.path, isFile: entry.isFile, original };
  }
  if (isEmpty && !storage.capabilities.remote && !(await storage.directoryExists(location)))
    throw new StorageError('not-found', 'There is no such directory.', { path: location });
}

function direntOf(path: string, { isFile, isLink }: ListEntry): Dirent {
  const type = isFile ? UV_DIRENT_FILE : UV_DIRENT_DIR;
  return Reflect.construct(Dirent, [basename(path), isLink ? UV_DIRENT_LINK : type, dirname(path)]);
}
