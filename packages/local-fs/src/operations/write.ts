import type { Call, FileRecord, WriteRequest } from '@larder/file-storage/adapter';
import { withLock } from '../commits/lock.ts';
import { type Incoming, linkIfFree, replace } from '../commits/replace.ts';
import { StagedFile } from '../commits/staged-file.ts';
import { stampVersion } from '../commits/stamp.ts';
import { sweepIfDue } from '../commits/sweep.ts';
import { writeBody } from '../commits/write-body.ts';
import { fsyncDirectory, NewDirectories } from '../paths/directories.ts';
import type { FilePath } from '../paths/file-path.ts';
import { existingAt } from '../paths/find-file.ts';
import type { Root } from '../paths/root.ts';
import { digestOf, entryFor, toFileRecord } from '../sidecars/entries.ts';
import type { SidecarEntry } from '../sidecars/format.ts';
import { hasSidecar } from '../sidecars/load.ts';
import { failedWith, removedMeanwhile } from '../system/failures.ts';
import { type LocalRequest, setOwner } from './permissions.ts';

/** Fills a hidden file beside the target, and gives it the target's name once it is whole. */
export async function writeFile(
  root: Root,
  path: string,
  request: WriteRequest & LocalRequest,
  call: Call,
): Promise<FileRecord> {
  const { settings } = root;
  const target = await root.resolveFile(path);
  const mode = request.permissions?.mode ?? settings.fileModes[request.visibility ?? 'private'];
  const directories = new NewDirectories(
    settings,
    settings.directoryModes[request.directoryVisibility ?? 'public'],
  );
  let staged: StagedFile | undefined;
  try {
    // First, as what a crash left may be what fills the disk.
    await sweepIfDue(root, target.directory, call);
    staged = await directories.whenNeeded(target.directory, () =>
      StagedFile.create(root, target.directory, mode),
    );
    // The commit would refuse an impossible name too, but only after the whole stream had been written.
    if (!(request.body instanceof Uint8Array)) await existingAt(target);
    if (request.permissions) await setOwner(staged.fd, request.permissions);
    await writeBody(staged.fd, request, call);
    const stats = await stampVersion(root, staged.fd, mode, request.lastModifiedMs);
    let entry = entryFor(root, path, stats, request);
    if (entry.attributes) entry = { ...entry, sha256: await digestOf(staged.fd, stats.size, call) };
    await staged.close();
    await request.beforeCommit?.();
    await commit(root, staged, target, { entry, mode }, request, call);
    return toFileRecord(root, path, stats, entry);
  } catch (error) {
    await staged?.discard();
    await directories.undo();
    throw error;
  }
}

/** A new file with no attributes takes its name by a hard link, which replaces nothing and so needs no lock. */
async function commit(
  root: Root,
  staged: StagedFile,
  target: FilePath,
  version: { readonly entry: SidecarEntry; readonly mode: number },
  request: WriteRequest,
  call: Call,
): Promise<void> {
  try {
    const mayBeNew =
      request.ifMatch === undefined && !version.entry.attributes && !(await hasSidecar(target));
    call.throwIfAborted();
    if (mayBeNew && (await linkIfFree(staged.path, target.absolute)) === 'linked') {
      await staged.discard();
      return await fsyncDirectory(root.settings, target.directory);
    }
    const incoming: Incoming = { ...version, path: async () => staged.path };
    await withLock(root, target, call, (fence) => {
      call.throwIfAborted();
      return replace(root, target, fence, incoming, request);
    });
  } catch (error) {
    throw failedWith(error, 'ENOENT') ? removedMeanwhile(error) : error;
  }
}
