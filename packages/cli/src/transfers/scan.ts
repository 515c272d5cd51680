import { hasCode, type PathFilter, RESERVED_NAME, toStorageError } from '@larder/file-storage/adapter';
import { type Entry, localEntries } from '../locations/local-entries.ts';
import { SourceSize } from './directory-status.ts';

const RESERVED = new RegExp(`(?:^|/)\\${RESERVED_NAME}(?:$|-)[^/]*$`, 'i');

export interface Scan {
  /** The entries that are not ordinary files or directories: the reason for each, by its relative path. */
  readonly unusual: ReadonlyMap<string, string>;
  /** Empty unless the scan measures. */
  readonly size: SourceSize;
}

/**
 * Walks a local directory before a job, to measure it for the progress line and to find what the command leaves out. The
 * library would copy a link to a file as a file, and does not list reserved names at all.
 */
export async function scanDirectory(
  directory: string,
  filter: PathFilter,
  { signal, measures = false }: { readonly signal: AbortSignal; readonly measures?: boolean },
): Promise<Scan> {
  const unusual = new Map<string, string>();
  const size = new SourceSize();
  const enters = ({ path }: Entry): boolean => !unusual.has(path) && !filter.excludes(`${path}/`);
  for await (const entry of localEntries(directory, { enters, onUnreadable, namesOnly: !measures })) {
    signal.throwIfAborted();
    const key = entry.type === 'directory' ? `${entry.path}/` : entry.path;
    if (filter.excludes(key) || !filter.includes(key)) continue;
    const reason = whyUnusual(entry);
    if (reason) unusual.set(entry.path, reason);
    else if (entry.size !== undefined) size.add(entry.path, entry.size);
  }
  return { unusual, size };
}

/** The job itself reports a directory that it may not read, and copies the rest. */
function onUnreadable(error: unknown): void {
  if (!hasCode(toStorageError(error), 'permission-denied')) throw error;
}

function whyUnusual({ type, path }: Entry): string | undefined {
  if (type === 'link') return 'symbolic link';
  if (type === 'special') return 'special file';
  if (RESERVED.test(path)) return 'reserved name';
  return /[\\\p{Cc}]/u.test(path) ? 'irregular name' : undefined;
}
