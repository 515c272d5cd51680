import fs from 'node:fs';
import { StorageError } from '@larder/file-storage';
import {
  type Call,
  type CopyRequest,
  type FileRecord,
  fileNotFound,
  toStorageError,
  versionMismatch,
} from '@larder/file-storage/adapter';
import { currentEtag, isConditional } from '../commits/conditions.ts';
import { type Fence, withLocks } from '../commits/lock.ts';
import { replace } from '../commits/replace.ts';
import { stampVersion } from '../commits/stamp.ts';
import { storeSidecar } from '../commits/store-sidecar.ts';
import { fsyncDirectory, NewDirectories } from '../paths/directories.ts';
import type { FilePath } from '../paths/file-path.ts';
import { checkVisibility, modeOf } from '../paths/modes.ts';
import type { PathInRoot } from '../paths/root.ts';
import { areImplied, digestOf, entryFor, fullEtagOf, toFileRecord } from '../sidecars/entries.ts';
import type { SidecarEntry } from '../sidecars/format.ts';
import { hasSidecar } from '../sidecars/load.ts';
import { close, fchmod, IS_WINDOWS, lstat } from '../system/calls.ts';
import { READ_FLAGS } from '../system/descriptors.ts';
import { ignore, ignoreMissing, ignoreUnsupported } from '../system/failures.ts';
import { TaskQueue } from '../system/task-queue.ts';
import { type OpenVersion, openVersion } from './open-version.ts';
import { type LocalRequest, modeAfterMove, requiredVisibility } from './permissions.ts';

/** Windows sets a time only through a descriptor that may write. */
const MOVE_FLAGS = IS_WINDOWS ? fs.constants.O_RDWR : READ_FLAGS;

/** A rename holds its file open while it writes a sidecar, so it is limited as a copy is. */
const renames = new TaskQueue(64);

export interface Move {
  readonly from: PathInRoot;
  readonly to: PathInRoot;
  readonly source: FilePath;
  readonly target: FilePath;
  readonly request: CopyRequest & LocalRequest;
  readonly call: Call;
}

/** Moves a file within one file system, with its attributes, under the locks of both names. */
export function renameFile(move: Move): Promise<FileRecord> {
  const { from, to, source, target, request, call } = move;
  return renames.run(call, async () => {
    const version = await openVersion(from.root, source, call, MOVE_FLAGS);
    const { fd, stats, entry } = version;
    const directories = new NewDirectories(to.root.settings, request.directoryVisibility);
    try {
      if (fullEtagOf(from.root, stats, entry ? [entry] : []) !== request.source.etag) throw versionMismatch();
      const visibility = requiredVisibility(request);
      if (visibility && !(await from.root.volumes.keepsModes(source.directory, stats)))
        checkVisibility(to.root.settings.fileModes, stats, visibility);
      const needsDigest = !areImplied(to.path, request.attributes) || (await hasSidecar(target));
      const digest = needsDigest ? (entry?.sha256 ?? (await digestOf(fd, stats.size, call))) : undefined;
      return await directories.whenNeeded(target.directory, async () => {
        if (!(await lstat(source.absolute).catch(ignoreMissing))) throw fileNotFound();
        const task = (...fences: [Fence, Fence]): Promise<FileRecord> =>
          renameUnderLocks(move, version, digest, fences);
        return withLocks(to.root, [source, target], call, task, { isConditional: isConditional(request) });
      });
    } catch (error) {
      await directories.undo();
      throw error;
    } finally {
      await close(fd).catch(ignore);
    }
  });
}

async function renameUnderLocks(
  move: Move,
  { fd }: OpenVersion,
  digest: string | undefined,
  [sourceFence, targetFence]: readonly [Fence, Fence],
): Promise<FileRecord> {
  const { from, to, source, target, request, call } = move;
  call.throwIfAborted();
  const before = await lstat(source.absolute).catch(ignoreMissing);
  if (!before) throw fileNotFound();
  const found = { file: source, stats: before };
  if ((await currentEtag(from.root, found)) !== request.source.etag) throw versionMismatch();

  // The mode is read under the lock, so that a `changeVisibility` that came first is not undone.
  const mode = await modeAfterMove(move, found);
  const narrows = !IS_WINDOWS && (modeOf(before) & ~mode) !== 0;
  let stats = before;
  let hasArrived = false;

  async function path(): Promise<string> {
    // At neither name is the file ever open to more people than it should be.
    if (narrows) await fchmod(fd, modeOf(found.stats) & mode).catch(ignoreUnsupported);
    return sourceFence(source.name);
  }
  async function onArrival(): Promise<SidecarEntry> {
    hasArrived = true;
    const stamp = await stampVersion(to.root, fd, mode, request.lastModifiedMs).catch(failAfterRename);
    stats = stamp.stats;
    const entry = { ...entryFor(to.root, to.path, stats, request), id: stamp.id };
    return entry.attributes ? { ...entry, sha256: digest ?? (await digestOf(fd, stats.size, call)) } : entry;
  }

  const onTheWay = {
    ...entryFor(to.root, to.path, before, { attributes: request.attributes }),
    sha256: digest,
  };
  const incoming = { path, entry: onTheWay, mode, onArrival };
  const entry = await replace(to.root, target, targetFence, incoming, request).catch(async (error) => {
    if (narrows && !hasArrived) await fchmod(fd, modeOf(before)).catch(ignore);
    throw error;
  });
  // On a volume that ignores case, the old name may still lead to the file, and then its sidecar is the new one.
  if (!(await lstat(source.absolute).catch(ignore)))
    await storeSidecar(from.root, source, sourceFence, [], 0).catch(ignore);
  await fsyncDirectory(from.root.settings, source.directory);
  return toFileRecord(to.root, to.path, stats, entry);
}

function failAfterRename(cause: unknown): never {
  const { code, message } = toStorageError(cause);
  const outcome = 'The file is at its new path, but its time and visibility could not be set.';
  throw new StorageError(code, `${outcome} ${message}`, { cause, retryable: false });
}
