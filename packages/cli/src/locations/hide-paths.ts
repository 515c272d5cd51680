import { type StorageAdapter, wrapAdapter } from '@larder/file-storage/adapter';

/** Keeps paths, and all beneath them, out of listings, so that a job over a directory neither copies nor deletes them. */
export function hidePaths(adapter: StorageAdapter, paths: readonly string[]): StorageAdapter {
  if (paths.length === 0) return adapter;
  const hidden = new Set(paths);
  const isHidden = (key: string): boolean => {
    for (let end = key.length; end > 0; end = key.lastIndexOf('/', end - 1)) {
      if (hidden.has(key.slice(0, end))) return true;
    }
    return false;
  };
  return wrapAdapter(adapter, {
    async list(prefix, request, call) {
      const page = await adapter.list(prefix, request, call);
      return { ...page, entries: page.entries.filter(({ key }) => !isHidden(key)) };
    },
  });
}
