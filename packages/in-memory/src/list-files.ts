import type { ListedKey, ListRequest, ListResult } from '@larder/file-storage/adapter';
import { copyRecord, type MemoryFile } from './memory-file.ts';
import type { SortedMap } from './sorted-map.ts';

/** As on S3, so that code which forgets the next page fails here too. */
const LONGEST_PAGE = 1000;

/** A cursor is where to go on, without the prefix. */
export function listFiles(files: SortedMap<MemoryFile>, prefix: string, request: ListRequest): ListResult {
  const limit = Math.min(request.limit ?? LONGEST_PAGE, LONGEST_PAGE);
  const entries: ListedKey[] = [];
  let from = prefix + (request.cursor ?? '');
  for (let key = files.ceiling(from); key?.startsWith(prefix); key = files.ceiling(from)) {
    if (entries.length === limit) return { entries, cursor: from.slice(prefix.length) };
    const slash = request.deep ? -1 : key.indexOf('/', prefix.length);
    if (slash === -1) {
      const original = copyRecord(files.get(key) as MemoryFile);
      entries.push({
        key,
        size: original.size,
        lastModifiedMs: original.lastModifiedMs,
        etag: original.etag,
        original,
      });
      from = `${key}\0`;
    } else {
      entries.push({ key: key.slice(0, slash + 1) });
      // "0" follows "/", so this skips the directory's contents.
      from = `${key.slice(0, slash)}0`;
    }
  }
  return { entries };
}
