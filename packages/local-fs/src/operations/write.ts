import { type Call, type FileRecord, StagedFile, type WriteRequest } from '@larder/file-storage/adapter';
import { commit } from '../commits/commit.ts';
import { checkTarget } from '../commits/conditions.ts';
import { setOwner } from '../commits/owner.ts';
import { stampVersion } from '../commits/stamp.ts';
import { sweepIfDue } from '../commits/sweep.ts';
import { writeBody } from '../commits/write-body.ts';
import { NewDirectories } from '../paths/directories.ts';
import { checkVisibility } from '../paths/modes.ts';
import type { Root } from '../paths/root.ts';
import { digestOf, entryFor, toFileRecord } from '../sidecars/entries.ts';
import type { SidecarEntry } from '../sidecars/format.ts';
import { STAGING_CALLS } from '../system/calls.ts';
import { openFiles } from '../system/descriptor-queue.ts';
import { BLOCK_SIZE } from '../system/descriptors.ts';
import { type LocalRequest, modeFor, requiredVisibility } from './permissions.ts';
import { prepareDirectory } from './prepare-directory.ts';
import { isSmallWrite, writeSmallFile } from './write-small.ts';

/** Fills a hidden file beside the target, and gives it the target's name once it is whole. */
export async function writeFile(
  root: Root,
  path: string,
  request: WriteRequest & LocalRequest,
  call: Call,
): Promise<FileRecord> {
  const directories = new NewDirectories(root.settings, request.directoryVisibility);
  try {
    if (isSmallWrite(root, request)) {
      await prepareDirectory(root, path, directories, call);
      const record = await writeSmallFile(root, path, request, call);
      if (record) return record;
    }
    return await writeCallByCall(root, path, request, directories, call);
  } catch (error) {
    await directories.undo();
    throw error;
  }
}

async function writeCallByCall(
  root: Root,
  path: string,
  request: WriteRequest & LocalRequest,
  directories: NewDirectories,
  call: Call,
): Promise<FileRecord> {
  const { body, permissions } = request;
  const target = await root.resolveFile(path);
  const mode = modeFor(root, request);
  let staged: StagedFile | undefined;

  async function stage() {
    // First, as what a crash left may be what fills the disk.
    await sweepIfDue(root, target.directory, call);
    const file = await directories.whenNeeded(target.directory, () =>
      StagedFile.create(target.directory, mode, STAGING_CALLS),
    );
    staged = file;
    // The commit checks again, but it would refuse only after the whole body had been written.
    if (!ArrayBuffer.isView(body) || body.length > BLOCK_SIZE) await checkTarget(root, target, request);
    if (permissions) await setOwner(file.fd, permissions);
    await writeBody(file.fd, request, call);
    const { stats, id } = await stampVersion(root, file.fd, mode, request.lastModifiedMs);
    checkVisibility(root.settings.fileModes, stats, requiredVisibility(request));
    let entry: SidecarEntry = { ...entryFor(root, path, stats, request), id };
    if (entry.attributes) entry = { ...entry, sha256: await digestOf(file.fd, stats.size, call) };
    await file.close();
    return { file, stats, entry };
  }

  try {
    const { file, stats, entry } = await (ArrayBuffer.isView(body) ? openFiles.run(call, stage) : stage());
    await request.beforeCommit?.();
    const stored = await commit(
      root,
      file.path,
      target,
      { entry, mode, takesOwner: !permissions },
      request,
      call,
    );
    file.committed();
    return toFileRecord(root, path, stats, stored);
  } catch (error) {
    await staged?.discard();
    throw error;
  }
}
