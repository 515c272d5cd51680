import { toStorageError } from '@larder/file-storage/adapter';

/** Takes the failures that are the server's own, which the client sees as a bare status or a cut connection. */
export type ErrorListener = (error: unknown, request: Request) => void;

export function logError(error: unknown): void {
  console.error(error);
}

/** A short answer that no cache keeps. Its length is stated, so that a client that is still sending knows it is whole. */
export function refusal(
  request: Pick<Request, 'method'>,
  status: number,
  text: string,
  headers: Record<string, string> = {},
): Response {
  const body = new TextEncoder().encode(`${text}\n`);
  return new Response(request.method === 'HEAD' ? null : body, {
    status,
    headers: {
      'content-type': 'text/plain; charset=utf-8',
      'content-length': String(body.length),
      'cache-control': 'no-store',
      'x-content-type-options': 'nosniff',
      ...headers,
    },
  });
}

export function notFound(request: Request): Response {
  return refusal(request, 404, 'There is no such file.');
}

export function methodNotAllowed(request: Request, allow: string): Response {
  return refusal(request, 405, 'The method is not allowed.', { allow });
}

export function preconditionFailed(request: Request): Response {
  return refusal(request, 412, 'The file is not the version that was asked for.');
}

/** Nothing of the error reaches the client: its message may name a bucket, a host or a directory. */
export function serverFailure(request: Request, error: unknown, onError: ErrorListener): Response {
  if (request.signal.aborted) return refusal(request, 400, 'The request was abandoned.');
  onError(error, request);
  if (toStorageError(error).retryable)
    return refusal(request, 503, 'The storage is unavailable. Try again.', { 'retry-after': '1' });
  return refusal(request, 500, 'The server failed.');
}
