import type { FileStorage, WriteOptions } from '@larder/file-storage';
import { hasCode, type UrlGrant, versionMismatch } from '@larder/file-storage/adapter';
import { type ErrorListener, preconditionFailed, refusal, serverFailure } from '../refusals.ts';
import { failedCondition, validatorsOf } from '../serving/conditions.ts';
import { UploadBody } from './upload-body.ts';

type UploadGrant = Extract<UrlGrant, { kind: 'upload' }>;

const CONDITIONS = ['if-match', 'if-none-match', 'if-unmodified-since'];

/** Stores the body of a signed PUT. Whatever is refused, the old file stands. */
export async function receiveUpload(
  storage: FileStorage,
  grant: UploadGrant,
  request: Request,
  onError: ErrorListener,
): Promise<Response> {
  const { path, mimeType, visibility } = grant;
  const maxSize = Math.min(grant.maxSize ?? Infinity, storage.capabilities.limits.maxFileSize);
  const length = request.headers.get('content-length');
  const size = length === null || !/^\d+$/.test(length) ? undefined : Number(length);
  const refused =
    size !== undefined && size > maxSize ? tooLarge(request, maxSize) : refuseHeaders(request, mimeType);
  if (refused) return refused;
  if (request.bodyUsed) {
    const cause = new Error(
      'The upload was read before it reached the handler. Mount the handler before any body parser.',
    );
    return serverFailure(request, cause, onError);
  }

  const body = new UploadBody(request.body, size, maxSize);
  try {
    const condition = await conditionOf(storage, path, request);
    const { etag } = await storage.write(path, body, {
      mimeType,
      visibility,
      size,
      ...condition,
      signal: request.signal,
    });
    return new Response(null, { status: 204, headers: { etag: `"${etag}"` } });
  } catch (error) {
    if (body.fault === 'too-large') return tooLarge(request, maxSize);
    if (body.fault === 'incomplete') return refusal(request, 400, 'The file did not arrive whole.');
    if (hasCode(error, 'precondition-failed', 'already-exists')) return preconditionFailed(request);
    if (hasCode(error, 'invalid-path')) return refusal(request, 409, 'No file can be stored at this path.');
    if (!hasCode(error, 'too-large')) return serverFailure(request, error, onError);
    onError(error, request);
    return refusal(request, 507, 'The storage has no room for the file.');
  }
}

function refuseHeaders(request: Request, mimeType: string): Response | undefined {
  const { headers } = request;
  if (plainType(headers.get('content-type') ?? '') !== plainType(mimeType)) {
    return refusal(request, 403, `The link is for the type ${mimeType}. Send that as the Content-Type.`);
  }
  // With either of these, the body is not the file.
  if (headers.has('content-range'))
    return refusal(request, 400, 'Send the whole file, with no Content-Range.');
  if ((headers.get('content-encoding') ?? 'identity') === 'identity') return undefined;
  return refusal(request, 415, 'Send the file as it is, with no Content-Encoding.');
}

/** Clients respell a type's case and spaces. */
function plainType(mimeType: string): string {
  return mimeType.replaceAll(' ', '').toLowerCase();
}

function tooLarge(request: Request, maxSize: number): Response {
  return refusal(request, 413, `The file is larger than the limit of ${maxSize} bytes.`);
}

/** Tests the request's conditions, and gives the one that keeps their answer true until the commit. */
async function conditionOf(storage: FileStorage, path: string, request: Request): Promise<WriteOptions> {
  if (!CONDITIONS.some((name) => request.headers.has(name))) return {};
  const current = await storage.statFile(path, { signal: request.signal }).catch((error: unknown) => {
    if (hasCode(error, 'not-found')) return undefined;
    throw error;
  });
  if (failedCondition(request, current && validatorsOf(current))) throw versionMismatch();
  return current ? { ifMatch: current.etag } : { ifNotExists: true };
}
