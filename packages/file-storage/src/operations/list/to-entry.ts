import type { ListEntry } from '../../basics/entries.ts';
import { isDirectoryKey } from '../../basics/paths/keys.ts';
import { isRegularPath } from '../../basics/paths/path-normalizers.ts';
import type { ListedKey } from '../../contract/requests.ts';
import { noteIrregularPath } from '../../runtime/ambiguous-paths.ts';
import { setOrigin } from '../../runtime/origins.ts';
import type { Scope } from '../../runtime/scope.ts';

export function toEntry(scope: Scope, listed: ListedKey, namesOnly: boolean): ListEntry {
  const { key, size, lastModifiedMs, etag } = listed;
  const path = scope.pathOf(isDirectoryKey(key) ? key.slice(0, -1) : key);
  let entry: Record<string, unknown>;
  if (isDirectoryKey(key)) entry = { type: 'directory', isFile: false, isDirectory: true, path };
  else if (namesOnly) entry = { type: 'file', isFile: true, isDirectory: false, path };
  else entry = { type: 'file', isFile: true, isDirectory: false, path, size, lastModifiedMs, etag };
  if (listed.isLink) entry.isLink = true;
  if (!isRegularPath(path)) {
    entry.irregular = true;
    noteIrregularPath(scope, path);
  }
  // It shows the bucket, the scope's prefix and ACLs, so it is kept out of JSON and of copies made for a client.
  if (listed.original !== undefined)
    Object.defineProperty(entry, 'original', { value: listed.original, writable: true, configurable: true });
  return setOrigin(entry, { base: scope.base, key }) as unknown as ListEntry;
}
