import { lstat, mkdir, stat } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import {
  type FileAttributes,
  mimeTypeOfPath,
  type StorageAdapter,
  UNKNOWN_MIME_TYPE,
  wrapAdapter,
} from '@larder/file-storage/adapter';
import { LocalStorageAdapter } from '@larder/local-fs';

const OWNER_READS = 0o400;
const OWNER_ENTERS = 0o700;
const PLUGINS_OWN = 'larder-';
const UMASK = process.umask();

export interface PlainOptions {
  /** Keeps the exact mode and the time of a local source, as `mv` does. */
  readonly preserves?: boolean;
  /** The source will be deleted, so its metadata and headers must not be dropped. */
  readonly isMove?: boolean;
  /** The local directory that this one is a copy of. New directories take their modes from it. */
  readonly original?: string;
}

const roots = new WeakMap<StorageAdapter, string>();

/**
 * Makes a disk storage write files as `cp` does: with no sidecar unless something would be lost, and with modes from
 * the umask, the file replaced or a local source.
 */
export function plainDirectory(
  disk: StorageAdapter,
  root: string,
  { preserves, isMove, original }: PlainOptions,
): StorageAdapter {
  const writer = writersAt(root);
  const makeDirectory = async (path: string): Promise<void> => {
    if (original === undefined) return;
    // Refuses a path that leads out of the root, before anything is made there.
    await disk.locate?.(path === '.' ? '' : `${path}/`);
    await makeDirectoryLike(original, root, path);
  };
  const adapter: StorageAdapter = {
    ...wrapAdapter(disk, {
      capabilities: { visibility: 'none' },
      move: undefined,
      async createDirectory(prefix) {
        await makeDirectory(prefix.slice(0, -1) || '.');
        await writer().createDirectory(prefix, undefined);
      },
      async write(path, request, call) {
        const attributes = needsSidecar(request.attributes, isMove)
          ? request.attributes
          : { mimeType: impliedType(path), metadata: {} };
        return writer(await modeOf(join(root, path))).write(path, { ...request, attributes }, call);
      },
      async copy(from, to, request, call) {
        const sourceRoot = roots.get(request.sourceAdapter ?? adapter) as string;
        // A source that has gone is for the copy to report.
        const mode = (await modeOf(join(sourceRoot, from))) ?? 0;
        const attributes = renamed(request.attributes, from, to);
        const lastModifiedMs =
          request.lastModifiedMs ?? (preserves ? request.source.lastModifiedMs : undefined);
        const sourceAdapter = new LocalStorageAdapter(sourceRoot);
        await makeDirectory(dirname(to));
        const wanted = preserves ? mode : ((await modeOf(join(root, to))) ?? mode & ~UMASK);
        return writer(wanted).copy(from, to, { ...request, attributes, lastModifiedMs, sourceAdapter }, call);
      },
    }),
    canCopyFrom: (source) => roots.has(source),
  };
  roots.set(adapter, root);
  return adapter;
}

/** An adapter for each mode, so that a file has its mode from the moment it appears. */
function writersAt(root: string): (mode?: number) => LocalStorageAdapter {
  const writers = new Map<number, LocalStorageAdapter>();
  const directoryModes = { public: (0o777 & ~UMASK) | OWNER_ENTERS };
  return (wanted = 0o666 & ~UMASK) => {
    const mode = (wanted & 0o777) | OWNER_READS;
    // Files are written as private. The public mode only has to be another.
    const fileModes = { private: mode, public: mode ^ 1 };
    const writer = writers.get(mode) ?? new LocalStorageAdapter(root, { fileModes, directoryModes });
    writers.set(mode, writer);
    return writer;
  };
}

async function modeOf(path: string): Promise<number | undefined> {
  const stats = await lstat(path).catch(() => undefined);
  return stats?.isFile() ? stats.mode : undefined;
}

/** Keeps the copy of a closed directory closed. What stands in the way is left for the write to report. */
async function makeDirectoryLike(original: string, root: string, path: string): Promise<void> {
  if (await lstat(join(root, path)).catch(() => undefined)) return;
  if (path === '.') await mkdir(dirname(root), { recursive: true }).catch(() => {});
  else await makeDirectoryLike(original, root, dirname(path));
  await stat(join(original, path))
    .then(({ mode }) => mkdir(join(root, path), (mode & 0o777) | OWNER_ENTERS))
    .catch(() => {});
}

/** A copy keeps only what plugins stored, without which they cannot read or check the file. */
function needsSidecar({ mimeType: _, metadata, ...headers }: FileAttributes, isMove = false): boolean {
  if (isMove) return Object.keys(metadata).length > 0 || Object.values(headers).some(Boolean);
  return Object.keys(metadata).some((key) => key.startsWith(PLUGINS_OWN));
}

/** A local file keeps a sidecar that it has, and gains none by changing its extension. */
function renamed(attributes: FileAttributes, from: string, to: string): FileAttributes {
  return attributes.mimeType === impliedType(from)
    ? { ...attributes, mimeType: impliedType(to) }
    : attributes;
}

function impliedType(path: string): string {
  return mimeTypeOfPath(path) ?? UNKNOWN_MIME_TYPE;
}
