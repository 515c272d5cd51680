import { hasCode } from '@larder/file-storage/adapter';
import { type ErrorListener, refusal, serverFailure } from '../refusals.ts';
import { isRefusedByRule } from './client-uploads.ts';

const NO_STORE = { 'cache-control': 'no-store' };

export function json(value: object, status = 200): Response {
  return Response.json(value, { status, headers: NO_STORE });
}

export function noContent(): Response {
  return new Response(null, { status: 204, headers: NO_STORE });
}

/** A guessed, expired and foreign id all get this, so a client learns nothing of other people's uploads. */
export function noSuchUpload(request: Request): Response {
  return refusal(request, 404, 'There is no such upload. It may have expired or been cancelled.');
}

/** Answers a failure of the storage in words of our own, since the error's may name a bucket or a directory. */
export function storageFailure(request: Request, error: unknown, onError: ErrorListener): Response {
  if (hasCode(error, 'not-found')) return noSuchUpload(request);
  if (hasCode(error, 'already-exists')) return refusal(request, 412, 'A file of this name already exists.');
  if (hasCode(error, 'precondition-failed'))
    return refusal(request, 412, 'The file that this upload would replace has changed.');
  if (hasCode(error, 'invalid-path')) return refusal(request, 422, 'No file can be stored under this name.');
  const isFull = hasCode(error, 'too-large');
  if (!isFull && !isRefusedByRule(error)) return serverFailure(request, error, onError);
  // Trying again would not help the client, but the cause may well be a setting of the server.
  onError(error, request);
  return isFull
    ? refusal(request, 507, 'The storage has no room for the file.')
    : refusal(request, 422, 'The storage does not take this file.');
}

export function bodyWasRead(): Error {
  return new Error(
    'The body was read before it reached the handler. Mount the handler before any body parser.',
  );
}
