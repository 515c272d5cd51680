import type { Stats } from 'node:fs';
import { lstat, readdir, stat } from 'node:fs/promises';
import { sep } from 'node:path';
import { compareKeys } from '@larder/file-storage/adapter';

const STATS_AT_ONCE = 256;
/** The disk adapter's sidecars, locks and staged files. */
const ADAPTERS_OWN = /^\.larder-fs(?:$|-)/;

export type EntryType = 'file' | 'directory' | 'link' | 'special';

export interface Entry {
  /** Relative, with forward slashes. */
  readonly path: string;
  readonly type: EntryType;
  readonly size?: number;
  readonly lastModifiedMs?: number;
}

/** What is at a path of this machine, if anything. */
export async function localTypeOf(path: string, links: 'follow' | 'keep'): Promise<EntryType | undefined> {
  const stats = await (links === 'follow' ? stat : lstat)(path).catch(unlessMissing);
  return stats && typeOf(stats);
}

/**
 * Lists a directory in the order of a storage's listing. Unlike that, it shows links and special files, and
 * follows nothing. Paths are bytes, so that it reaches names that are not UTF-8.
 */
export async function* localEntries(
  directory: string | Buffer,
  deep: boolean,
  prefix = '',
): AsyncGenerator<Entry> {
  const base = Buffer.concat([Buffer.from(directory), Buffer.from(sep)]);
  const names = await readdir(base, { encoding: 'buffer' });
  const found: { key: string; location: Buffer; entry: Entry }[] = [];
  const describe = async (bytes: Buffer): Promise<void> => {
    const name = Buffer.from(bytes).toString();
    const location = Buffer.concat([base, bytes]);
    const stats = ADAPTERS_OWN.test(name) ? undefined : await lstat(location).catch(unlessMissing);
    if (!stats) return;
    const details = stats.isFile() && { size: stats.size, lastModifiedMs: Math.floor(stats.mtimeMs) };
    const entry = { path: prefix + name, type: typeOf(stats), ...details };
    found.push({ key: stats.isDirectory() ? `${name}/` : name, location, entry });
  };
  while (names.length > 0) await Promise.all(names.splice(-STATS_AT_ONCE).map(describe));

  for (const { location, entry } of found.sort((a, b) => compareKeys(a.key, b.key))) {
    yield entry;
    if (deep && entry.type === 'directory') yield* localEntries(location, true, `${entry.path}/`);
  }
}

function typeOf(stats: Stats): EntryType {
  if (stats.isFile()) return 'file';
  if (stats.isDirectory()) return 'directory';
  return stats.isSymbolicLink() ? 'link' : 'special';
}

function unlessMissing(error: NodeJS.ErrnoException): undefined {
  if (error.code === 'ENOENT' || error.code === 'ENOTDIR') return undefined;
  throw error;
}
