import {
  type Call,
  type FileRecord,
  forEachConcurrently,
  hasCode,
  type ListedKey,
  type StorageAdapter,
} from '@larder/file-storage/adapter';

const CONCURRENCY = 16;

/** A `list` that asks `describe` about each file, for sizes that a store's listing cannot tell. */
export function listWithStats(
  inner: StorageAdapter,
  describe: (path: string, call: Call) => Promise<FileRecord | undefined>,
): StorageAdapter['list'] {
  return async (prefix, request, call) => {
    const page = await inner.list(prefix, request, call);
    if (request.namesOnly) return page;
    const entries: (ListedKey | undefined)[] = [...page.entries];
    await forEachConcurrently(page.entries.entries(), CONCURRENCY, async ([index, listed]) => {
      if (listed.key.endsWith('/')) return;
      call.throwIfAborted();
      try {
        const file = await describe(listed.key, call);
        entries[index] = file && corrected(listed, file);
      } catch (error) {
        // Another tool wrote a key that the adapter cannot address, so no plugin has touched it.
        if (!hasCode(error, 'invalid-path')) throw error;
      }
      call.keepAlive();
    });
    return { ...page, entries: entries.filter((entry) => entry !== undefined) };
  };
}

/** If the file was replaced after it was listed, the entry takes the new etag and time too, so that it describes one version. */
function corrected(listed: ListedKey, { size, etag, lastModifiedMs }: FileRecord): ListedKey {
  return etag === listed.etag ? { ...listed, size } : { ...listed, size, etag, lastModifiedMs };
}
