import type { Call, FileRecord, WriteRequest } from '@larder/file-storage/adapter';
import { withLock } from '../commits/lock.ts';
import { pour } from '../commits/pour.ts';
import { type Incoming, linkIfFree, replace } from '../commits/replace.ts';
import { StagedFile } from '../commits/staged-file.ts';
import { sweepIfDue } from '../commits/sweep.ts';
import { seal } from '../commits/versions.ts';
import { NewDirectories, syncDirectory } from '../places/directories.ts';
import type { Disk } from '../places/disk.ts';
import { occupantOf } from '../places/find-file.ts';
import type { Place } from '../places/place.ts';
import { digestOf, entryFor, recordOf } from '../sidecars/entries.ts';
import type { SidecarEntry } from '../sidecars/format.ts';
import { hasSidecar } from '../sidecars/store.ts';
import { failedWith, removedMeanwhile } from '../system/failures.ts';
import { type LocalRequest, setOwner } from './permissions.ts';

/** Fills a hidden file beside the target, and gives it the target's name once it is whole. */
export async function writeFile(
  disk: Disk,
  path: string,
  request: WriteRequest & LocalRequest,
  call: Call,
): Promise<FileRecord> {
  const { settings } = disk;
  const target = await disk.placeOf(path);
  const mode = request.permissions?.mode ?? settings.fileModes[request.visibility ?? 'private'];
  const directories = new NewDirectories(
    settings,
    settings.directoryModes[request.directoryVisibility ?? 'public'],
  );
  let staged: StagedFile | undefined;
  try {
    // First, as what a crash left may be what fills the disk.
    await sweepIfDue(disk, target.directory, call);
    staged = await directories.whenNeeded(target.directory, () =>
      StagedFile.create(disk, target.directory, mode),
    );
    // The commit would refuse an impossible name too, but only after the whole stream had been written.
    if (!(request.body instanceof Uint8Array)) await occupantOf(target);
    if (request.permissions) await setOwner(staged.fd, request.permissions);
    await pour(staged.fd, request, call);
    const stats = await seal(disk, staged.fd, mode, request.lastModifiedMs);
    let entry = entryFor(disk, path, stats, request);
    if (entry.attributes) entry = { ...entry, sha256: await digestOf(staged.fd, stats.size, call) };
    await staged.close();
    await request.beforeCommit?.();
    await commit(disk, staged, target, { entry, mode }, request, call);
    return recordOf(disk, path, stats, entry);
  } catch (error) {
    await staged?.discard();
    await directories.undo();
    throw error;
  }
}

/** A new file with no attributes takes its name by a hard link, which replaces nothing and so needs no lock. */
async function commit(
  disk: Disk,
  staged: StagedFile,
  target: Place,
  version: { readonly entry: SidecarEntry; readonly mode: number },
  request: WriteRequest,
  call: Call,
): Promise<void> {
  try {
    const mayBeNew =
      request.ifMatch === undefined && !version.entry.attributes && !(await hasSidecar(target));
    call.throwIfAborted();
    if (mayBeNew && (await linkIfFree(staged.path, target.file)) === 'linked') {
      await staged.discard();
      return await syncDirectory(disk.settings, target.directory);
    }
    const incoming: Incoming = { ...version, path: async () => staged.path };
    await withLock(disk, target, call, (fence) => {
      call.throwIfAborted();
      return replace(disk, target, fence, incoming, request);
    });
  } catch (error) {
    throw failedWith(error, 'ENOENT') ? removedMeanwhile(error) : error;
  }
}
