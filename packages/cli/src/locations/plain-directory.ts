import { mkdir, stat } from 'node:fs/promises';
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
const UMASK = process.umask();

const roots = new WeakMap<StorageAdapter, string>();

/**
 * Makes a disk storage write files as `cp` does: with no sidecars for what a cloud knows of them, and with modes from
 * the umask, the file replaced or a local source. `preserves` keeps a local source's exact mode and time, as `mv` does.
 */
export function plainDirectory(disk: StorageAdapter, root: string, preserves: boolean): StorageAdapter {
  const writer = writersAt(root);
  const adapter: StorageAdapter = {
    ...wrapAdapter(disk, {
      capabilities: { visibility: 'none' },
      move: undefined,
      createDirectory: async (prefix) => writer().createDirectory(prefix, undefined),
      async write(path, request, call) {
        const attributes = { mimeType: impliedType(path), metadata: {} };
        return writer(await modeOf(join(root, path))).write(path, { ...request, attributes }, call);
      },
      async copy(from, to, request, call) {
        const sourceRoot = roots.get(request.sourceAdapter ?? adapter) as string;
        const [source, target] = [join(sourceRoot, from), join(root, to)];
        const { mode } = await stat(source);
        const attributes = renamed(request.attributes, from, to);
        const lastModifiedMs =
          request.lastModifiedMs ?? (preserves ? request.source.lastModifiedMs : undefined);
        const sourceAdapter = new LocalStorageAdapter(sourceRoot);
        // Refuses a path that leads out of the root, before anything is made there.
        await disk.locate?.(to);
        await makeDirectoryLike(dirname(source), dirname(target));
        const wanted = preserves ? mode : ((await modeOf(target)) ?? mode & ~UMASK);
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
  return (await stat(path).catch(() => undefined))?.mode;
}

/** Keeps the copy of a closed directory closed. What stands in the way is left for the write to report. */
async function makeDirectoryLike(source: string, target: string): Promise<void> {
  if ((await modeOf(target)) !== undefined || dirname(target) === target) return;
  await makeDirectoryLike(dirname(source), dirname(target));
  await mkdir(target, (((await modeOf(source)) ?? 0) & 0o777) | OWNER_ENTERS).catch(() => {});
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
