import assert from 'node:assert/strict';
import type { FileStorage, ListEntry, ListPageOptions } from '@larder/file-storage';

/** Follows the cursors to the end. Every page but the last must be full. */
export async function* pagedEntries(
  storage: FileStorage,
  path: string,
  options: ListPageOptions,
): AsyncGenerator<ListEntry> {
  const limit = options.limit ?? 1000;
  let cursor: string | undefined;
  do {
    const page = await storage.listPage(path, { ...options, cursor });
    cursor = page.cursor;
    const { length } = page.entries;
    assert.ok(
      cursor === undefined ? length <= limit : length === limit,
      `A page of ${limit} had ${length} entries.`,
    );
    yield* page.entries;
  } while (cursor !== undefined);
}
