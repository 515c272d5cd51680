import type { ListedKey } from '@larder/file-storage/adapter';
import { etagOf, hasCoarseTime, modifiedMsOf } from '../paths/etags.ts';
import { filePathIn } from '../paths/file-path.ts';
import { type Found, find } from '../paths/find-file.ts';
import type { Root } from '../paths/root.ts';
import { entryWithSameTime, fullEtagOf } from '../sidecars/entries.ts';
import { ignoreUnreadable, loadSidecar } from '../sidecars/load.ts';
import { lstat } from '../system/calls.ts';
import { ignoreMissing } from '../system/failures.ts';
import { ignoreForbidden } from './snapshots.ts';

/** Describes one name of a snapshot, as it is now. Gives nothing for one that has vanished. */
export async function describeKey(
  root: Root,
  directory: string,
  prefix: string,
  name: string,
  { namesOnly, mayHaveSidecar }: { readonly namesOnly: boolean; readonly mayHaveSidecar: boolean },
): Promise<ListedKey | undefined> {
  const key = prefix + name;
  const isDirectory = name.endsWith('/');
  const file = filePathIn(directory, isDirectory ? name.slice(0, -1) : name);
  const own = await lstat(file.absolute).catch(ignoreMissing);
  const isLink = own?.isSymbolicLink();
  const found = isLink ? await find(root, file).catch(ignoreForbidden) : own && { file, stats: own };
  if (!found || !(isDirectory ? found.stats.isDirectory() : found.stats.isFile())) return undefined;

  const { stats } = found;
  let listed: ListedKey;
  if (namesOnly) listed = { key };
  else if (isDirectory) listed = { key, original: stats };
  else {
    listed = {
      key,
      size: stats.size,
      lastModifiedMs: modifiedMsOf(stats),
      etag: etagOf(root, stats),
      storedAtMs: stats.ctimeMs,
      original: stats,
    };
    if (mayHaveSidecar || isLink) listed = await withSidecar(root, found, listed);
  }
  return isLink ? { ...listed, isLink } : listed;
}

/** Where a volume cannot keep a file's time, the exact time and the end of the etag are in the sidecar. */
async function withSidecar(root: Root, { file, stats }: Found, listed: ListedKey): Promise<ListedKey> {
  if (!hasCoarseTime(stats) && (await root.volumes.isNative(file.directory, stats))) return listed;
  const entries = (await loadSidecar(file).catch(ignoreUnreadable)) ?? [];
  const etag = etagOf(root, stats);
  const entry = entries.find((candidate) => candidate.etag === etag) ?? entryWithSameTime(entries, etag);
  const lastModifiedMs = entry?.lastModifiedMs ?? listed.lastModifiedMs;
  return { ...listed, lastModifiedMs, etag: fullEtagOf(root, stats, entries) };
}
