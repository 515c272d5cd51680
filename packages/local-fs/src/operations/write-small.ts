import fs from 'node:fs';
import { type Call, type FileRecord, StagedFile, type WriteRequest } from '@larder/file-storage/adapter';
import { commit } from '../commits/commit.ts';
import { replacePlainFile } from '../commits/replace-plain.ts';
import { nextStamp, versionId } from '../commits/stamp.ts';
import { type FilePath, joinPath } from '../paths/file-path.ts';
import { checkVisibility } from '../paths/modes.ts';
import type { Root } from '../paths/root.ts';
import { areImplied, digestOfBytes, entryFor, toFileRecord } from '../sidecars/entries.ts';
import type { SidecarEntry } from '../sidecars/format.ts';
import { hasNoSidecar } from '../sidecars/load.ts';
import { SMALL_FILE, type Step } from '../system/call-list.ts';
import { IS_WINDOWS, unlink } from '../system/calls.ts';
import { ignore } from '../system/failures.ts';
import { type LocalRequest, modeFor, requiredVisibility } from './permissions.ts';
import { runAt } from './run-at.ts';

const { O_CREAT, O_EXCL, O_WRONLY, S_IFREG } = fs.constants;
const CLOSE: Step = ['close'];
const IS_NOT_ABORTED: Step = ['isNotAborted'];

export type SmallWrite = WriteRequest & LocalRequest & { readonly body: Uint8Array };

/** Whether nothing has to come between the system calls of the write. An fsync would hold up every list behind it. */
export function isSmallWrite(root: Root, request: WriteRequest & LocalRequest): request is SmallWrite {
  const { body, chunkSize = SMALL_FILE } = request;
  return (
    ArrayBuffer.isView(body) &&
    body.length <= Math.min(chunkSize, SMALL_FILE) &&
    !request.beforeCommit &&
    (request.permissions?.uid ?? request.permissions?.gid) === undefined &&
    !root.settings.durable
  );
}

/**
 * Stages the file with one list of system calls, which also commits it if it is new and plain. Gives nothing if the
 * file could not be staged, as when its directory is missing.
 */
export function writeSmallFile(
  root: Root,
  path: string,
  request: SmallWrite,
  call: Call,
): Promise<FileRecord | undefined> {
  return StagedFile.withName((name) => writeThrough(name, root, path, request, call));
}

async function writeThrough(
  name: string,
  root: Root,
  path: string,
  request: SmallWrite,
  call: Call,
): Promise<FileRecord | undefined> {
  const mode = modeFor(root, request);
  const takesOwner = !request.permissions;
  const stamp = nextStamp(request.lastModifiedMs);
  const isPlain = request.ifMatch === undefined && areImplied(path, request.attributes);

  function stepsFor(target: FilePath): Step[] {
    const staged = joinPath(target.directory, name);
    const steps: Step[] = [
      ['open', staged, O_CREAT | O_EXCL | O_WRONLY, mode],
      ['write'],
      ['futimes', stamp.seconds],
      ['fstat'],
    ];
    if (!IS_WINDOWS) steps.push(['fchmod', mode]);
    steps.push(CLOSE);
    if (!isPlain) return steps;
    if (!IS_WINDOWS) steps.push(['isBetween', 'mode', S_IFREG | mode, S_IFREG | mode]);
    steps.push(
      ['isBetween', 'mtimeMs', stamp.earliestMs, stamp.latestMs],
      hasNoSidecar(target),
      IS_NOT_ABORTED,
      ['link', staged, target.absolute],
      ['unlink', staged],
    );
    return steps;
  }

  const { file: target, steps, done, latest: stats } = await runAt(root, path, call, stepsFor, request.body);
  const staged = joinPath(target.directory, name);
  const stoppedAt = steps[done]?.[0];
  let isStaged = !isPlain || stoppedAt !== undefined;
  try {
    if (!stats || done <= steps.indexOf(CLOSE)) return undefined;
    call.keepAlive();
    request.onProgress?.(stats.size);
    if (!isStaged || stoppedAt === 'unlink') return toFileRecord(root, path, stats, undefined);

    if (
      stoppedAt === 'link' &&
      !request.ifNotExists &&
      takesOwner &&
      (await replacePlainFile(root, staged, target, call))
    ) {
      isStaged = false;
      return toFileRecord(root, path, stats, undefined);
    }
    checkVisibility(root.settings.fileModes, stats, requiredVisibility(request));
    let entry: SidecarEntry = { ...entryFor(root, path, stats, request), id: versionId(stamp, stats) };
    if (entry.attributes) entry = { ...entry, sha256: await digestOfBytes(request.body) };
    const stored = await commit(root, staged, target, { entry, mode, takesOwner }, request, call);
    isStaged = false;
    return toFileRecord(root, path, stats, stored);
  } finally {
    if (isStaged) await unlink(staged).catch(ignore);
  }
}
