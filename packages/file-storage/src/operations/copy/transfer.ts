import { checkWriteConditions } from '../../adapter-kit/conditions.ts';
import { hasCode } from '../../basics/errors/classify.ts';
import type { FileRecord } from '../../basics/file-record.ts';
import type { TargetRequest } from '../../contract/requests.ts';
import type { CopyRequest } from '../../contract/storage-adapter.ts';
import type { ActiveCall } from '../../runtime/calls/active-call.ts';
import { statOrThrow } from '../inspect/stat.ts';
import { withOpenFile } from '../read/open-file.ts';
import { checkSize, explainCondition, hasExtraAttributes, isConditional } from '../write/target.ts';
import { reportBytes, reportDone, upload } from '../write/upload.ts';
import type { Transfer, TransferOptions } from './copy-options.ts';
import { targetFor } from './copy-request.ts';
import { canMoveDirectly, isMoveOntoItself, keepsVisibility, removeSource, sourceRemains } from './moves.ts';
import { followSourceToPrivate } from './retained-visibility.ts';
import { haveSameLocation, isSameFile, shareAdapter } from './same-file.ts';

/** How often a copy starts again because its source keeps changing. */
const MOST_ATTEMPTS = 8;
/** A file up to this size crosses stores as one buffer. */
const SMALL_FILE = 1024 * 1024;

interface Outcome {
  readonly source: FileRecord;
  readonly target: FileRecord;
  readonly request: TargetRequest;
  /** Nothing is left for a move to delete: the source was renamed, or it is the target. */
  readonly complete: boolean;
}

/** Copies or moves one file, on the server where it can. A move deletes last, and only the version that it copied. */
export async function transfer(job: Transfer, call: ActiveCall): Promise<Pick<Outcome, 'source' | 'target'>> {
  const outcome = await (onServer(job) ? copyOnServer(job, call) : copyByStream(job, call));
  if (job.kind === 'copy' || outcome.complete) return outcome;
  call.keepAlive();
  // A plugin may have stored the file under another name, which could be the source's.
  const stored = { scope: job.to.scope, key: outcome.target.path };
  if (stored.key !== job.to.key && (await isSameFile(job.from, stored, call))) return outcome;
  if (outcome.request.visibility === 'public' && keepsVisibility(job.options)) {
    await followSourceToPrivate(job.from, stored, call).catch((error: unknown) => {
      throw sourceRemains(error, call);
    });
  }
  await removeSource(job.from, outcome.source, call);
  return outcome;
}

function onServer(job: Transfer): boolean {
  const [source, target] = [job.from.scope, job.to.scope];
  if (isConditional(job.options) && !target.capabilities.conditionalCopies) return false;
  if (shareAdapter(job.from, job.to)) return true;
  return !source.hasPlugins && !target.hasPlugins && target.base.canCopyFrom?.(source.base) === true;
}

async function copyOnServer(job: Transfer, call: ActiveCall): Promise<Outcome> {
  let source = await statOrThrow(job.from, call);
  let reported = 0;
  const onProgress = (bytesWritten: number): void => {
    call.keepAlive();
    // The whole is reported only once the file is in place, and a new attempt does not take the count back.
    if (!job.options.onProgress || bytesWritten <= reported || bytesWritten >= source.size) return;
    reported = bytesWritten;
    reportBytes(job.options.onProgress, bytesWritten, source.size, call);
  };
  for (let attempt = 1; ; attempt += 1) {
    const request = await targetFor(job, source, false, call);
    try {
      const outcome = await copyVersion(job, { ...request, source, onProgress }, call);
      if (job.options.onProgress) reportDone(job.options.onProgress, source.size);
      return outcome;
    } catch (error) {
      if (!hasCode(error, 'precondition-failed', 'not-found')) throw error;
      // The failed condition may be the source's or the target's.
      const current = await statOrThrow(job.from, call);
      if (current.etag === source.etag) throw explainCondition(request, error);
      if (attempt === MOST_ATTEMPTS) throw error;
      source = current;
    }
  }
}

async function copyVersion(job: Transfer, request: CopyRequest, call: ActiveCall): Promise<Outcome> {
  const { kind, from, to } = job;
  const { source } = request;
  const { adapter } = to.scope;
  checkSize(to.scope.capabilities, { attributes: request.attributes }, source.size);
  const isShared = shareAdapter(from, to);
  const forAdapter = isShared ? request : { ...request, sourceAdapter: from.scope.base };
  const canRename = kind === 'move' && adapter.move !== undefined && canMoveDirectly(from, to);
  const ontoItself = await (kind === 'move'
    ? isMoveOntoItself(from, to, source, canRename, call)
    : isShared && haveSameLocation(from, to));
  if (ontoItself && isShared && !changesAttributes(job.options)) {
    checkWriteConditions(request, source.etag);
    return { source, target: { ...source, path: to.key }, request, complete: true };
  }
  if (kind === 'move' && !ontoItself && adapter.move && (isShared || canRename)) {
    return {
      source,
      target: await adapter.move(from.key, to.key, forAdapter, call),
      request,
      complete: true,
    };
  }
  return {
    source,
    target: await adapter.copy(from.key, to.key, forAdapter, call),
    request,
    complete: ontoItself,
  };
}

function changesAttributes(options: TransferOptions): boolean {
  const { mimeType, metadata, lastModified, visibility, retainVisibility } = options;
  const given = mimeType ?? metadata ?? lastModified ?? visibility;
  return given !== undefined || retainVisibility === false || hasExtraAttributes(options);
}

function copyByStream(job: Transfer, call: ActiveCall): Promise<Outcome> {
  return withOpenFile(job.from, { bufferUpTo: SMALL_FILE }, call, async (open) => {
    const { file: source } = open;
    // Reading it now frees its connection, which the next request may need when many files are copied at once.
    const whole = source.size <= SMALL_FILE ? await open.rest() : open.whole;
    const request = await targetFor(job, source, true, call);
    const { onProgress } = job.options;
    const ontoItself = job.kind === 'move' && (await isMoveOntoItself(job.from, job.to, source, false, call));
    const target = await upload(
      job.to,
      { source: whole ?? open, size: source.size, target: request, onProgress },
      call,
    );
    return { source, target, request, complete: ontoItself };
  });
}
