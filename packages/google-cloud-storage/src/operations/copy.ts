import type { Call, CopyRequest, FileRecord } from '@larder/file-storage/adapter';
import { unexpectedReply } from '../transport/errors.ts';
import { type ApiRequest, jsonBody } from '../transport/messages.ts';
import { Condition, generationOf } from './conditions.ts';
import type { Objects } from './context.ts';
import { type ObjectResource, toRecord, toResource } from './records.ts';
import type { Access } from './visibility.ts';

export interface CopyEnd {
  readonly objects: Objects;
  readonly path: string;
}

interface RewriteStep {
  readonly done?: boolean;
  readonly rewriteToken?: string;
  readonly totalBytesRewritten?: string;
  readonly resource?: ObjectResource;
}

/** One step can work for half a minute in silence. This many bytes buy it a few stall timeouts. */
const STEP_BYTES = 8 * 1024 * 1024;

/** Copies on the server. The request's attributes replace all of the source's, and the target appears at the last step. */
export async function copy(
  from: CopyEnd,
  to: CopyEnd,
  access: Access,
  request: CopyRequest,
  call: Call,
): Promise<FileRecord> {
  const { objects, path } = to;
  const sourcePath = from.objects.objectPath(from.path);
  // A long copy onto itself must not undo a write that lands meanwhile.
  const ownVersion = sourcePath === objects.objectPath(path) ? request.source.etag : undefined;
  const condition = new Condition({
    ifNotExists: request.ifNotExists,
    ifMatch: request.ifMatch ?? ownVersion,
  });
  const message = jsonBody(
    { ...toResource(request, condition.writeId), storageClass: objects.options.storageClass },
    { ...from.objects.keyHeaders('x-goog-copy-source'), ...objects.keyHeaders() },
  );

  const stored = await access
    .withAcl(request.visibility, call, (destinationPredefinedAcl) =>
      rewrite(objects, call, {
        ...message,
        method: 'POST',
        path: `${sourcePath}/rewriteTo/b/${objects.bucket.name}/o/${objects.segmentOf(path)}`,
        query: {
          ifSourceGenerationMatch: generationOf(request.source.etag),
          ifGenerationMatch: condition.ifGenerationMatch,
          destinationPredefinedAcl,
          destinationKmsKeyName: objects.kmsKeyName,
          userProject: objects.bucket.userProject ?? from.objects.bucket.userProject,
        },
        workBytes: Math.min(request.source.size, STEP_BYTES),
        onRetry: condition.onRetry,
      }),
    )
    .catch((error: unknown) => condition.recover(error, objects, path, call));
  return toRecord(path, stored);
}

async function rewrite({ connection }: Objects, call: Call, request: ApiRequest): Promise<ObjectResource> {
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
    // Steps that copy nothing are a stall.
    if (step.totalBytesRewritten !== totalBytesRewritten) call.keepAlive(request.workBytes);
  }
}
