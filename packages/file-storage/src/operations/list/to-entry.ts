import type { ListEntry } from '../../basics/entries.ts';
import { isDirectoryKey } from '../../basics/paths/keys.ts';
import { isRegularPath } from '../../basics/paths/path-normalizers.ts';
import type { ListedKey } from '../../contract/requests.ts';
import type { Scope } from '../../runtime/scope.ts';

export function toEntry(scope: Scope, listed: ListedKey, namesOnly: boolean): ListEntry {
  const { key, size, lastModifiedMs, etag, original } = listed;
  const path = scope.pathOf(isDirectoryKey(key) ? key.slice(0, -1) : key);
  let entry: object;
  if (isDirectoryKey(key)) entry = { type: 'directory', isFile: false, isDirectory: true, path, original };
  else if (namesOnly) entry = { type: 'file', isFile: true, isDirectory: false, path, original };
  else entry = { type: 'file', isFile: true, isDirectory: false, path, size, lastModifiedMs, etag, original };
  return (isRegularPath(path) ? entry : { ...entry, irregular: true }) as ListEntry;
}
