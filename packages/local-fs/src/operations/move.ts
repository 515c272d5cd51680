import fs from 'node:fs';
import { StorageError } from '@larder/file-storage';
import {
  type Call,
  type CopyRequest,
  type FileRecord,
  fileNotFound,
  hasCode,
  toStorageError,
  versionMismatch,
} from '@larder/file-storage/adapter';
import { type Fence, withLocks } from '../commits/lock.ts';
import { replace } from '../commits/replace.ts';
import { stampVersion } from '../commits/stamp.ts';
import { storeSidecar } from '../commits/store-sidecar.ts';
import { fsyncDirectory, ignoreUnsupported, NewDirectories } from '../paths/directories.ts';
import { etagOf } from '../paths/etags.ts';
import { type FilePath, filePathIn, realPathOf } from '../paths/file-path.ts';
import type { PathInRoot, Root } from '../paths/root.ts';
import { areImplied, digestOf, entryFor, toFileRecord } from '../sidecars/entries.ts';
import type { SidecarEntry } from '../sidecars/format.ts';
import { hasSidecar } from '../sidecars/load.ts';
import { close, fchmod, IS_WINDOWS, lstat } from '../system/calls.ts';
import { READ_FLAGS } from '../system/descriptors.ts';
import { failedWith, ignore, ignoreMissing } from '../system/failures.ts';
import { copyFile } from './copy.ts';
import { deleteFile } from './delete.ts';
import { type OpenVersion, openVersion } from './open-version.ts';
import type { LocalRequest } from './permissions.ts';

/** Windows sets a time only through a descriptor that may write. */
const MOVE_FLAGS = IS_WINDOWS ? fs.constants.O_RDWR : READ_FLAGS;

/** Every disk keeps a time from 1980 to 2038, to within two seconds. */
const SAFE_TIMES = { from: Date.UTC(1980, 0, 2), to: Date.UTC(2038, 0, 1) };

interface Move {
  readonly root: Root;
  readonly sourceRoot: Root;
  readonly source: FilePath;
  readonly target: FilePath;
  readonly to: string;
  readonly version: OpenVersion;
  readonly request: CopyRequest & LocalRequest;
  readonly call: Call;
}

/** Renames where it can. Otherwise, as across file systems, it copies and then deletes the version that it copied. */
export async function moveFile(
  from: PathInRoot,
  to: PathInRoot,
  request: CopyRequest,
  call: Call,
): Promise<FileRecord> {
  const [source, target] = await Promise.all([realFilePathOf(from), realFilePathOf(to)]);
  const version = await openVersion(from.root, source, call, MOVE_FLAGS);
  try {
    if (etagOf(from.root, version.stats) !== request.source.etag) throw versionMismatch();
    const move = {
      root: to.root,
      sourceRoot: from.root,
      source,
      target,
      to: to.path,
      version,
      request,
      call,
    };
    if (await canRename(move)) return await moveByRename(move);
  } catch (error) {
    if (!failedWith(error, 'EXDEV')) throw error;
  } finally {
    await close(version.fd).catch(ignore);
  }
  const copy = await copyFile(from, to, request, call);
  await deleteFile(from.root, { key: from.path, ifMatch: request.source.etag }, call).catch((error) => {
    // The source is a newer version by now, which was written after this move and stays.
    if (!hasCode(error, 'precondition-failed')) throw error;
  });
  return copy;
}

/** With one spelling for each directory, so that all movers take two locks in the same order. */
async function realFilePathOf({ root, path }: PathInRoot): Promise<FilePath> {
  const file = await root.resolveFile(path);
  return path.includes('/') ? file : filePathIn(await realPathOf(file.directory), file.name);
}

/** A rename goes on to set the file's mode and time, so the file must be ours, and have no other name. */
async function canRename({ source, version: { stats }, request }: Move): Promise<boolean> {
  const user = process.geteuid?.() ?? 0;
  const time = request.lastModifiedMs ?? SAFE_TIMES.from;
  if (stats.nlink !== 1 || (user !== 0 && user !== stats.uid)) return false;
  if (time < SAFE_TIMES.from || time > SAFE_TIMES.to) return false;
  return !(await lstat(source.absolute).catch(ignoreMissing))?.isSymbolicLink();
}

async function moveByRename(move: Move): Promise<FileRecord> {
  const { root, source, target, version, request, call } = move;
  const { settings } = root;
  const needsDigest = !areImplied(move.to, request.attributes) || (await hasSidecar(target));
  const sha256 = needsDigest
    ? (version.entry?.sha256 ?? (await digestOf(version.fd, version.stats.size, call)))
    : undefined;
  const directories = new NewDirectories(
    settings,
    settings.directoryModes[request.directoryVisibility ?? 'public'],
  );
  try {
    return await directories.whenNeeded(target.directory, async () => {
      if (!(await lstat(source.absolute).catch(ignoreMissing))) throw fileNotFound();
      return withLocks(root, [source, target], call, (from, to) => renameUnderLocks(move, sha256, from, to));
    });
  } catch (error) {
    await directories.undo();
    throw error;
  }
}

async function renameUnderLocks(
  { root, sourceRoot, source, target, to, version, request, call }: Move,
  digest: string | undefined,
  sourceFence: Fence,
  targetFence: Fence,
): Promise<FileRecord> {
  call.throwIfAborted();
  const before = await lstat(source.absolute).catch(ignoreMissing);
  if (!before) throw fileNotFound();
  if (etagOf(root, before) !== request.source.etag) throw versionMismatch();

  const mode = request.permissions?.mode ?? root.settings.fileModes[request.visibility ?? 'private'];
  const oldMode = before.mode & 0o777;
  const narrows = !IS_WINDOWS && (oldMode & ~mode) !== 0;
  let stats = before;
  let hasArrived = false;

  async function path(): Promise<string> {
    // At neither name is the file ever open to more people than it should be.
    if (narrows) await fchmod(version.fd, oldMode & mode).catch(ignoreUnsupported);
    return sourceFence(source.name);
  }
  async function onArrival(): Promise<SidecarEntry> {
    hasArrived = true;
    stats = await stampVersion(root, version.fd, mode, request.lastModifiedMs).catch((error) => {
      throw movedUnstamped(error);
    });
    const entry = entryFor(root, to, stats, request);
    return entry.attributes
      ? { ...entry, sha256: digest ?? (await digestOf(version.fd, stats.size, call)) }
      : entry;
  }

  const onTheWay = { ...entryFor(root, to, before, { attributes: request.attributes }), sha256: digest };
  const entry = await replace(
    root,
    target,
    targetFence,
    { path, entry: onTheWay, mode, onArrival },
    request,
  ).catch(async (error) => {
    if (narrows && !hasArrived) await fchmod(version.fd, oldMode).catch(ignore);
    throw error;
  });
  // The name is still taken if the move only changed its case, on a disk that ignores case.
  if ((await lstat(source.absolute).catch(ignore))?.ino !== stats.ino) {
    await storeSidecar(sourceRoot, source, sourceFence, [], 0).catch(ignore);
  }
  await fsyncDirectory(sourceRoot.settings, source.directory);
  return toFileRecord(root, to, stats, entry);
}

function movedUnstamped(cause: unknown): StorageError {
  const { code, message } = toStorageError(cause);
  const outcome = 'The file is at its new path, but its time and visibility could not be set.';
  return new StorageError(code, `${outcome} ${message}`, { cause, retryable: false });
}
