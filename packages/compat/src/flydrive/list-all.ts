import type { CallOptions } from '@larder/file-storage';
import type { Backend } from './backend.ts';
import { DriveDirectory } from './drive-directory.ts';
import { failingAs } from './drive-error.ts';
import { DriveFile } from './drive-file.ts';
import { E_CANNOT_LIST_DIRECTORY } from './errors.ts';
import { normalizeKey } from './keys.ts';

export interface ListAllOptions extends CallOptions {
  /** Gives the files of the whole tree, and no directories. */
  readonly recursive?: boolean;
  /** The default is 1,000 in a cloud, and all on a disk or in memory. */
  readonly maxResults?: number;
  readonly paginationToken?: string | null;
}

export interface ListAllResult<Item = DriveFile | DriveDirectory> {
  readonly objects: Iterable<Item>;
  /** Undefined on the last page. */
  readonly paginationToken: string | undefined;
}

export async function listAll(
  backend: Backend,
  prefix: string | undefined,
  options: ListAllOptions,
): Promise<ListAllResult> {
  const { storage } = backend;
  const { recursive, maxResults, paginationToken, ...rest } = options;
  const directory = !prefix || prefix === '/' ? '' : normalizeKey(prefix);
  // Flydrive has no pages on a disk, so code written for one never asks for a second.
  const limit = maxResults ?? (storage.capabilities.remote ? undefined : Number.MAX_SAFE_INTEGER);
  const request = {
    deep: recursive,
    filesOnly: recursive,
    limit,
    cursor: paginationToken || undefined,
    ...rest,
  };
  const { entries, cursor } = await failingAs(E_CANNOT_LIST_DIRECTORY, storage.listPage(directory, request));
  return {
    objects: entries.map(({ isFile, path }) =>
      isFile ? new DriveFile(path, backend) : new DriveDirectory(path),
    ),
    paginationToken: cursor,
  };
}
