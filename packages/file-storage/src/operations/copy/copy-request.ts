import type { FileRecord, Metadata } from '../../basics/file-record.ts';
import { metadataForCopy } from '../../contract/plugin-marks.ts';
import type { TargetRequest } from '../../contract/requests.ts';
import type { ActiveCall } from '../../runtime/calls/active-call.ts';
import { keepStoredType } from '../../runtime/stored-charset.ts';
import { unsupported } from '../../runtime/unsupported.ts';
import { wrongSize } from '../write/checked-body.ts';
import { hasExtraAttributes, toTargetRequest } from '../write/target.ts';
import type { Transfer } from './copy-options.ts';
import { canMoveDirectly, keepsVisibility } from './moves.ts';
import { targetVisibility } from './retained-visibility.ts';
import { shareAdapter } from './same-file.ts';

/** What to ask of the target for one version of the source. */
export async function targetFor(
  job: Transfer,
  source: FileRecord,
  isStreamed: boolean,
  call: ActiveCall,
): Promise<TargetRequest> {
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
    ? toTargetRequest(scope, { ...job.options, metadata: metadataFor(job, source, isStreamed) }, source)
    : toTargetRequest(scope, job.options, { mimeType: source.mimeType });
  const visibility = await targetVisibility(job.from, scope, job.options, call);
  call.throwIfAborted();
  const lastModifiedMs = job.timeOf?.(source) ?? request.lastModifiedMs;
  const isMove = job.kind === 'move';
  const keepsMode = isMove && visibility !== undefined && keepsVisibility(job.options) && mayRename(job);
  const inheritsVisibility = keepsMode || visibility !== request.visibility;
  const sourceNative = source.native;
  const target = { ...request, visibility, inheritsVisibility, lastModifiedMs, isMove, sourceNative };
  return isStreamed ? keepStoredType(target, source, job.from.scope.capabilities) : target;
}

function mayRename({ from, to }: Transfer): boolean {
  return canMoveDirectly(from, to) || (to.scope.adapter.move !== undefined && shareAdapter(from, to));
}

function metadataFor(job: Transfer, source: FileRecord, isStreamed: boolean): Metadata {
  const transformsBytes =
    isStreamed && [job.from, job.to].some(({ scope }) => scope.capabilities.transformsBytes);
  return metadataForCopy(source, job.options.metadata, {
    staysInStorage: shareAdapter(job.from, job.to),
    transformsBytes,
  });
}
