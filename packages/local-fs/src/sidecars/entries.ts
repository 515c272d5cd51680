import type { Hash } from 'node:crypto';
import {
  type Call,
  type FileAttributes,
  type FileRecord,
  HEADER_NAMES,
  mimeTypeOfPath,
  type TargetRequest,
  UNKNOWN_MIME_TYPE,
} from '@larder/file-storage/adapter';
import { etagOf, modifiedMsOf, sizeAndTimeIn } from '../paths/etags.ts';
import type { Root } from '../paths/root.ts';
import type { FileStats } from '../system/call-list.ts';
import { BLOCK_SIZE, readFully } from '../system/descriptors.ts';
import type { SidecarEntry } from './format.ts';

function impliedType(path: string): string {
  return mimeTypeOfPath(path) ?? UNKNOWN_MIME_TYPE;
}

export function areImplied(path: string, attributes: FileAttributes): boolean {
  return (
    attributes.mimeType === impliedType(path) &&
    HEADER_NAMES.every((name) => attributes[name] === undefined) &&
    Object.keys(attributes.metadata).length === 0
  );
}

/** A copy with nothing else in it: a record that is passed as attributes also has a path and an etag. */
function copyAttributes(attributes: FileAttributes): FileAttributes {
  const headers = HEADER_NAMES.filter((name) => attributes[name] !== undefined).map((name) => [
    name,
    attributes[name],
  ]);
  return {
    mimeType: attributes.mimeType,
    ...Object.fromEntries(headers),
    metadata: { ...attributes.metadata },
  };
}

/** Describes a new version. It has `attributes` only if it needs a sidecar, and then it needs its digest too. */
export function entryFor(
  root: Root,
  path: string,
  stats: FileStats,
  request: Pick<TargetRequest, 'attributes' | 'lastModifiedMs'>,
): SidecarEntry {
  const entry = { etag: etagOf(root, stats), size: stats.size };
  const { attributes, lastModifiedMs } = request;
  if (lastModifiedMs !== undefined && lastModifiedMs !== modifiedMsOf(stats)) {
    return { ...entry, attributes: copyAttributes(attributes), lastModifiedMs };
  }
  return areImplied(path, attributes) ? entry : { ...entry, attributes: copyAttributes(attributes) };
}

/** The entry with this etag, or else those that only a digest can rule out, the newest first. */
export function entriesThatMayFit(
  entries: readonly SidecarEntry[],
  etag: string,
  size: number,
): SidecarEntry[] {
  const exact = entries.find((entry) => entry.etag === etag);
  return exact ? [exact] : entries.filter((entry) => entry.size === size && entry.sha256 !== undefined);
}

/** The one entry with the file's size and time. A copy by `cp -a`, or a new mount of some volumes, changes only the rest. */
export function entryWithSameTime(entries: readonly SidecarEntry[], etag: string): SidecarEntry | undefined {
  const matches = entries.filter((entry) => sizeAndTimeIn(entry.etag) === sizeAndTimeIn(etag));
  return matches.length === 1 ? matches[0] : undefined;
}

/** The etag that users see: what `stat` tells of the version, and its id if the sidecar has one. */
export function fullEtagOf(root: Root, stats: FileStats, entries: readonly SidecarEntry[]): string {
  const etag = etagOf(root, stats);
  const id = entries.find((entry) => entry.etag === etag)?.id;
  return id ? `${etag}-${id}` : etag;
}

export function toFileRecord(
  root: Root,
  path: string,
  stats: FileStats,
  entry: SidecarEntry | undefined,
): FileRecord {
  const lastModifiedMs = entry?.lastModifiedMs ?? modifiedMsOf(stats);
  const etag = fullEtagOf(root, stats, entry ? [entry] : []);
  if (entry?.attributes)
    return { ...copyAttributes(entry.attributes), path, size: stats.size, lastModifiedMs, etag };
  return { mimeType: impliedType(path), metadata: {}, path, size: stats.size, lastModifiedMs, etag };
}

/** Loaded late: most programs never need it, and it takes longer to load than this whole package. */
async function newHash(): Promise<Hash> {
  return (await import('node:crypto')).createHash('sha256');
}

export async function digestOfBytes(bytes: Uint8Array): Promise<string> {
  return (await newHash()).update(bytes).digest('hex');
}

export async function digestOf(fd: number, size: number, call: Call): Promise<string> {
  const hash = await newHash();
  const block = Buffer.allocUnsafeSlow(Math.min(size, BLOCK_SIZE));
  for (let position = 0; position < size; position += block.length) {
    call.throwIfAborted();
    hash.update(await readFully(fd, block.subarray(0, size - position), position));
    call.keepAlive();
  }
  return hash.digest('hex');
}
