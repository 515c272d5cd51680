import { type Call, compareKeys, hasCode } from '@larder/file-storage/adapter';
import { CLOCK_SLACK_MS } from '../paths/etags.ts';
import { filePathIn } from '../paths/file-path.ts';
import { find } from '../paths/find-file.ts';
import { isDeletedFileName, isReservedName, SIDECAR_FOLDER } from '../paths/reserved-names.ts';
import type { Root } from '../paths/root.ts';
import { readdir, stat } from '../system/calls.ts';
import { failedWith, ignoreMissing } from '../system/failures.ts';

const SURROGATE = /[\ud800-\udfff]/;

/** A smaller directory is read afresh for each page. */
const WORTH_KEEPING = 1000;
const KEEP_MS = 60_000;
const MOST_KEPT_NAMES = 4_000_000;
const LEAST_KEPT_SNAPSHOTS = 16;

/** A directory's entries at one moment. */
export interface Snapshot {
  /** In the order of keys. A directory's name has a final slash. */
  readonly names: readonly string[];
  /** Those of them that are symbolic links. */
  readonly links: ReadonlySet<string>;
  /** Broken links, links that lead out of reach, and special files. */
  readonly omitted: readonly string[];
  readonly hasSidecars: boolean;
  readonly takenAt: number;
}

// A disk lists a directory whole and in no order. Reading a huge one again for each page would take quadratic time.
// The map is in order of last use.
const kept = new Map<string, { readonly snapshot: Snapshot; readonly expiry: NodeJS.Timeout }>();
let keptNames = 0;

export function keptSnapshot(listing: string, directory: string): Snapshot | undefined {
  return kept.get(`${directory}\0${listing}`)?.snapshot;
}

/** Keeps a snapshot for the listing's next page. The least recently used ones go if they hold too many names in all. */
export function keepSnapshot(listing: string, directory: string, snapshot: Snapshot): void {
  if (snapshot.names.length <= WORTH_KEEPING) return;
  const key = `${directory}\0${listing}`;
  drop(key);
  for (const oldest of kept.keys()) {
    if (keptNames <= MOST_KEPT_NAMES || kept.size < LEAST_KEPT_SNAPSHOTS) break;
    drop(oldest);
  }
  const expiry = setTimeout(drop, KEEP_MS, key);
  expiry.unref();
  kept.set(key, { snapshot, expiry });
  keptNames += snapshot.names.length;
}

export function dropSnapshot(listing: string, directory: string): void {
  drop(`${directory}\0${listing}`);
}

function drop(key: string): void {
  const entry = kept.get(key);
  if (!entry) return;
  clearTimeout(entry.expiry);
  kept.delete(key);
  keptNames -= entry.snapshot.names.length;
}

/** Whether a name may have come or gone since the snapshot. */
export async function hasChanged(directory: string, snapshot: Snapshot): Promise<boolean> {
  const stats = await stat(directory).catch(ignoreMissing);
  return !stats || stats.ctimeMs >= snapshot.takenAt - CLOCK_SLACK_MS;
}

export async function takeSnapshot(root: Root, directory: string, call: Call): Promise<Snapshot> {
  const takenAt = Date.now();
  const entries = (await readdir(directory).catch(ignoreMissing)) ?? [];
  const names: string[] = [];
  const links = new Set<string>();
  const omitted: string[] = [];
  for (const entry of entries) {
    if (isReservedName(entry.name) || isDeletedFileName(entry.name)) continue;
    if (entry.isFile()) names.push(entry.name);
    else if (entry.isDirectory()) names.push(`${entry.name}/`);
    else if (entry.isSymbolicLink()) {
      const stats = (await find(root, filePathIn(directory, entry.name)).catch(ignoreForbidden))?.stats;
      call.keepAlive();
      if (!stats?.isFile() && !stats?.isDirectory()) {
        omitted.push(entry.name);
        continue;
      }
      const name = stats.isFile() ? entry.name : `${entry.name}/`;
      names.push(name);
      links.add(name);
    } else omitted.push(entry.name);
  }
  // The built-in order is much faster, and differs only beyond U+FFFF.
  return {
    names: names.sort(names.some((name) => SURROGATE.test(name)) ? compareKeys : undefined),
    links,
    omitted,
    hasSidecars: entries.some(({ name }) => name === SIDECAR_FOLDER),
    takenAt,
  };
}

/** For `catch`: a link that leads out of the root, or through a directory that we may not enter, is left out. */
export function ignoreForbidden(error: unknown): undefined {
  if (hasCode(error, 'invalid-path') || failedWith(error, 'EACCES')) return undefined;
  throw error;
}
