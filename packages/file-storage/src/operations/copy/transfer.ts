import { checkWriteConditions } from '../../adapter-kit/conditions.ts';
import { hasCode } from '../../basics/errors/classify.ts';
import type { FileRecord, Metadata } from '../../basics/file-record.ts';
import { metadataForCopy } from '../../contract/plugin-marks.ts';
import type { TargetRequest } from '../../contract/requests.ts';
import type { CopyRequest } from '../../contract/storage-adapter.ts';
import type { ActiveCall } from '../../runtime/calls/active-call.ts';
import type { ScopedKey } from '../../runtime/scope.ts';
import { unsupported } from '../../runtime/unsupported.ts';
import { statOrThrow } from '../inspect/stat.ts';
import { withOpenFile } from '../read/open-file.ts';
import { wrongSize } from '../write/checked-body.ts';
import {
  checkSize,
  explainCondition,
  hasExtraAttributes,
  isConditional,
  toTargetRequest,
} from '../write/target.ts';
import { reportDone, upload } from '../write/upload.ts';
import type { TransferOptions } from './copy-options.ts';
import { removeSource } from './remove-source.ts';
import { targetVisibility } from './retained-visibility.ts';
import { haveSameName } from './same-place.ts';

/** How often a copy starts again because its source keeps changing. */
const MOST_ATTEMPTS = 8;
/** A file up to this size crosses stores as one buffer. */
const SMALL_FILE = 1024 * 1024;

export interface Transfer {
  readonly kind: 'copy' | 'move';
  readonly from: ScopedKey;
  readonly to: ScopedKey;
  readonly options: TransferOptions;
  /** The time to give the target of this version of the source, in place of `options.lastModified`. */
  readonly timeOf?: (source: FileRecord) => number;
}

interface Outcome {
  readonly source: FileRecord;
  readonly target: FileRecord;
  /** Nothing is left for a move to delete. */
  readonly complete: boolean;
}

/** Copies or moves one file, on the server where it can. A move deletes last, and only the version that it copied. */
export async function transfer(job: Transfer, call: ActiveCall): Promise<FileRecord> {
  const { source, target, complete } = await (onServer(job)
    ? copyOnServer(job, call)
    : copyByStream(job, call));
  if (job.kind === 'move' && !complete) {
    call.keepAlive();
    await removeSource(job.from, source, { scope: job.to.scope, key: target.path }, call);
  }
  return target;
}

function inOneAdapter({ from, to }: Transfer): boolean {
  const [source, target] = [from.scope, to.scope];
  return (
    source.adapter === target.adapter ||
    (source.base === target.base && !source.hasPlugins && !target.hasPlugins)
  );
}

function onServer(job: Transfer): boolean {
  const [source, target] = [job.from.scope, job.to.scope];
  if (isConditional(job.options) && !target.capabilities.conditionalCopies) return false;
  if (inOneAdapter(job)) return true;
  return !source.hasPlugins && !target.hasPlugins && target.base.canCopyFrom?.(source.base) === true;
}

async function copyOnServer(job: Transfer, call: ActiveCall): Promise<Outcome> {
  let source = await statOrThrow(job.from, call);
  for (let attempt = 1; ; attempt += 1) {
    const request = await targetFor(job, source, call);
    try {
      const outcome = await copyVersion(job, { ...request, source }, call);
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
  if (!inOneAdapter(job)) {
    const target = await adapter.copy(from.key, to.key, { ...request, sourceAdapter: from.scope.base }, call);
    return { source, target, complete: false };
  }
  const ontoItself = await haveSameName(from, to);
  if (ontoItself && !changesAttributes(job.options)) {
    checkWriteConditions(request, source.etag);
    return { source, target: { ...source, path: to.key }, complete: true };
  }
  if (kind === 'move' && !ontoItself && adapter.move) {
    return { source, target: await adapter.move(from.key, to.key, request, call), complete: true };
  }
  return { source, target: await adapter.copy(from.key, to.key, request, call), complete: false };
}

function changesAttributes(options: TransferOptions): boolean {
  const { mimeType, metadata, lastModified, visibility, retainVisibility } = options;
  const given = mimeType ?? metadata ?? lastModified ?? visibility;
  return given !== undefined || retainVisibility === false || hasExtraAttributes(options);
}

function copyByStream(job: Transfer, call: ActiveCall): Promise<Outcome> {
  return withOpenFile(job.from, { bufferUpTo: SMALL_FILE }, call, async (open) => {
    const { file: source } = open;
    const request = await targetFor(job, source, call);
    const { onProgress } = job.options;
    const target = await upload(
      job.to,
      { source: open.whole ?? open, size: source.size, target: request, onProgress },
      call,
    );
    return { source, target, complete: false };
  });
}

async function targetFor(job: Transfer, source: FileRecord, call: ActiveCall): Promise<TargetRequest> {
  const { scope } = job.to;
  const { size = source.size } = job.options;
  if (size !== source.size) throw wrongSize(size, source.size);
  const keepsAll = scope.capabilities.attributes;
  if (job.kind === 'move' && !keepsAll && hasExtraAttributes(source)) {
    throw unsupported(
      scope.capabilities,
      'attributes',
      'the metadata or headers of this file, which a move would lose',
    );
  }
  const request = keepsAll
    ? toTargetRequest(scope, { ...job.options, metadata: metadataFor(job, source) }, source)
    : toTargetRequest(scope, job.options, { mimeType: source.mimeType });
  const visibility = await targetVisibility(job.from, scope, job.options, call);
  call.throwIfAborted();
  const lastModifiedMs = job.timeOf?.(source) ?? request.lastModifiedMs;
  const inheritsVisibility = visibility !== request.visibility;
  const isMove = job.kind === 'move';
  return { ...request, visibility, inheritsVisibility, lastModifiedMs, isMove, sourceNative: source.native };
}

function metadataFor(job: Transfer, source: FileRecord): Metadata {
  const transformsBytes =
    !onServer(job) && [job.from, job.to].some(({ scope }) => scope.capabilities.transformsBytes);
  return metadataForCopy(source, job.options.metadata, {
    staysInStorage: inOneAdapter(job),
    transformsBytes,
  });
}
