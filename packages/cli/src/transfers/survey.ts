import { RESERVED_NAME } from '@larder/file-storage/adapter';
import { type Entry, localEntries } from '../locations/local-entries.ts';
import type { Location } from '../locations/location.ts';

const RESERVED = new RegExp(`(?:^|/)\\${RESERVED_NAME}(?:$|-)[^/]*$`, 'i');

export interface Survey {
  /** The reason, by the relative path. */
  readonly leftOut: ReadonlyMap<string, string>;
  /** Unknown for a cloud, where counting would cost a listing. */
  readonly files?: number;
}

/** Finds what a storage's listing of a local directory would pass over in silence, or take for something else. */
export async function survey(directory: Location, signal: AbortSignal): Promise<Survey> {
  const leftOut = new Map<string, string>();
  if (directory.kind === 'cloud') return { leftOut };
  let files = 0;
  let skipping: string | undefined;
  for await (const entry of localEntries(directory.path, true)) {
    signal.throwIfAborted();
    if (skipping && entry.path.startsWith(skipping)) continue;
    const reason = reasonToLeave(entry);
    if (reason) {
      leftOut.set(entry.path, reason);
      skipping = `${entry.path}/`;
    } else if (entry.type === 'file') files += 1;
  }
  return { leftOut, files };
}

function reasonToLeave({ type, path }: Entry): string | undefined {
  if (type === 'link') return 'symbolic link';
  if (type === 'special') return 'special file';
  if (RESERVED.test(path)) return 'reserved name';
  return /[\\\p{Cc}]/u.test(path) ? 'irregular name' : undefined;
}
