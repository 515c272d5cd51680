import type { Dirent, Stats } from 'node:fs';
import { lstat, readdir, stat } from 'node:fs/promises';
import { sep } from 'node:path';
import { compareKeys } from '@larder/file-storage/adapter';

const STATS_AT_ONCE = 256;
/** The disk adapter's sidecars, locks and staged files. */
const ADAPTER_FILES = /^\.larder-fs(?:$|-)/;

export type EntryType = 'file' | 'directory' | 'link' | 'special';

export interface Entry {
  /** Relative, with forward slashes. */
  readonly path: string;
  readonly type: EntryType;
  readonly size?: number;
  readonly lastModifiedMs?: number;
}

/** The type of what is at a local path, or undefined if nothing is there. */
export async function localTypeOf(path: string, links: 'follow' | 'keep'): Promise<EntryType | undefined> {
  const stats = await (links === 'follow' ? stat : lstat)(path).catch(ignoreMissing);
  return stats && typeOf(stats);
}

export interface WalkOptions {
  /** Whether to list what is inside this subdirectory too. */
  readonly enters: (directory: Entry) => boolean;
  /** Takes the error of a subdirectory that cannot be read. The walk goes on without it. */
  readonly onUnreadable: (error: unknown) => void;
  /** Leaves out sizes and times, which take a system call for each file. */
  readonly namesOnly?: boolean;
}

/**
 * Lists a local directory in the same order as a storage does, but also shows broken links and special files, and
 * follows no link. It passes paths to the system as bytes, so that it reaches names that are not UTF-8.
 */
export async function* localEntries(
  directory: string | Buffer,
  options: WalkOptions,
  prefix = '',
): AsyncGenerator<Entry> {
  const base = Buffer.concat([Buffer.from(directory), Buffer.from(sep)]);
  const locate = (name: Buffer): Buffer => Buffer.concat([base, name]);
  const names = await readdir(base, { encoding: 'buffer', withFileTypes: true });
  const found: { key: string; bytes: Buffer; entry: Entry }[] = [];
  const describe = async (listed: Dirent<Buffer>): Promise<void> => {
    const name = listed.name.toString();
    if (ADAPTER_FILES.test(name)) return;
    const stats = options.namesOnly ? listed : await lstat(locate(listed.name)).catch(ignoreMissing);
    if (!stats) return;
    const details = 'size' in stats &&
      stats.isFile() && { size: stats.size, lastModifiedMs: Math.floor(stats.mtimeMs) };
    const entry = { path: prefix + name, type: typeOf(stats), ...details };
    found.push({ key: stats.isDirectory() ? `${name}/` : name, bytes: listed.name, entry });
  };
  while (names.length > 0) await Promise.all(names.splice(-STATS_AT_ONCE).map(describe));

  for (const { bytes, entry } of found.sort((a, b) => compareKeys(a.key, b.key))) {
    yield entry;
    if (entry.type !== 'directory' || !options.enters(entry)) continue;
    try {
      yield* localEntries(locate(bytes), options, `${entry.path}/`);
    } catch (error) {
      options.onUnreadable(error);
    }
  }
}

function typeOf(stats: Stats | Dirent<Buffer>): EntryType {
  if (stats.isFile()) return 'file';
  if (stats.isDirectory()) return 'directory';
  return stats.isSymbolicLink() ? 'link' : 'special';
}

function ignoreMissing(error: NodeJS.ErrnoException): undefined {
  if (error.code === 'ENOENT' || error.code === 'ENOTDIR') return undefined;
  throw error;
}
