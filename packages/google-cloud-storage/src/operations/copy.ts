import type { Call, CopyRequest, FileRecord } from '@larder/file-storage/adapter';
import { unexpectedReply } from '../transport/errors.ts';
import { type ApiRequest, jsonBody } from '../transport/messages.ts';
import { toGeneration, WriteCondition } from './conditions.ts';
import type { BucketContext } from './context.ts';
import { type ObjectResource, toRecord, toResource } from './records.ts';
import type { AccessControl } from './visibility.ts';

export interface CopyLocation {
  readonly context: BucketContext;
  readonly path: string;
}

interface RewriteStep {
  readonly done?: boolean;
  readonly rewriteToken?: string;
  readonly totalBytesRewritten?: string;
  readonly resource?: ObjectResource;
}

/**
 * One step of a rewrite can take half a minute with no traffic. The stall timeout grows with the bytes that are
 * pending, so each step reports up to this many.
 */
const STEP_BYTES = 8 * 1024 * 1024;

/** Copies on the server. The request's attributes replace all of the source's, and the target appears at the last step. */
export async function copy(
  from: CopyLocation,
  to: CopyLocation,
  access: AccessControl,
  request: CopyRequest,
  call: Call,
): Promise<FileRecord> {
  const { context, path } = to;
  const sourcePath = from.context.objectPath(from.path);
  // A long copy onto itself must not undo a write that lands meanwhile.
  const ownVersion = sourcePath === context.objectPath(path) ? request.source.etag : undefined;
  const condition = new WriteCondition({
    ifNotExists: request.ifNotExists,
    ifMatch: request.ifMatch ?? ownVersion,
  });
  const { storageClass, kmsKeyName } = context.storageSettings(path, request);
  const resource = { ...toResource(request, condition.writeId), storageClass };
  const keyHeaders = { ...from.context.keyHeaders('x-goog-copy-source'), ...context.keyHeaders() };
  const source = { objectPath: sourcePath, inSameBucket: from.context.bucket.name === context.bucket.name };
  const { visibility, inheritsVisibility } = request;

  const stored = await access
    .withAcl({ path, visibility, inheritsVisibility, source }, call, (acl) =>
      rewrite(context, call, {
        ...jsonBody({ ...resource, acl: acl.entries }, keyHeaders),
        method: 'POST',
        path: `${sourcePath}/rewriteTo/b/${context.bucket.name}/o/${context.encodedName(path)}`,
        query: {
          ifSourceGenerationMatch: toGeneration(request.source.etag),
          ifGenerationMatch: condition.ifGenerationMatch,
          destinationPredefinedAcl: acl.predefined,
          destinationKmsKeyName: kmsKeyName,
          userProject: context.bucket.userProject ?? from.context.bucket.userProject,
        },
        workBytes: Math.min(request.source.size, STEP_BYTES),
        onRetry: condition.onRetry,
      }),
    )
    .catch((error: unknown) => condition.recover(error, context, path, call));
  return toRecord(path, stored);
}

async function rewrite(
  { connection }: BucketContext,
  call: Call,
  request: ApiRequest,
): Promise<ObjectResource> {
  let step: RewriteStep = {};
  call.keepAlive(request.workBytes);
  for (;;) {
    const { rewriteToken, totalBytesRewritten } = step;
    step = await connection.json<RewriteStep>(
      { ...request, query: { ...request.query, rewriteToken } },
      call,
    );
    if (step.done && step.resource) return step.resource;
    if (!step.rewriteToken) throw unexpectedReply('the copy is neither done nor continued');
    // Only a step that copied bytes counts as progress, so a rewrite that is stuck times out.
    if (step.totalBytesRewritten !== totalBytesRewritten) call.keepAlive(request.workBytes);
  }
}
