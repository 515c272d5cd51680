import type { FileStorage } from '@larder/file-storage';
import { checkOptions } from '@larder/file-storage/adapter';
import { checkRequest, checkStorage } from '../arguments.ts';
import { logError, methodNotAllowed, refusal, serverFailure } from '../refusals.ts';
import { withCors } from '../signed/cors.ts';
import { RULES, type UploadHandlerOptions } from './options.ts';
import { UploadRequest } from './upload-request.ts';

const METHODS = 'GET, POST, PUT, DELETE';

/**
 * Answers `uploadResumable`. Mount it at one path, for every method. It keeps nothing in the process, so any instance
 * can take the next request.
 */
export function createUploadHandler(
  storage: FileStorage,
  options: UploadHandlerOptions,
): (request: Request) => Promise<Response> {
  checkStorage('createUploadHandler', storage);
  checkOptions({ ...options, authorize: options?.authorize ?? null }, RULES);
  const { identify, cors, onError = logError } = options;

  async function answer(request: Request): Promise<Response> {
    checkRequest(request);
    const { method } = request;
    if (method === 'OPTIONS') return new Response(null, { status: 204, headers: { allow: METHODS } });
    const { pathname: endpoint, searchParams } = new URL(request.url);
    const id = searchParams.get('uploadId');
    const part = searchParams.get('partNumber');
    const allowed = id === null ? ['POST'] : part === null ? ['GET', 'POST', 'DELETE'] : ['POST', 'PUT'];
    if (!allowed.includes(method)) return methodNotAllowed(request, allowed.join(', '));

    try {
      const owner = identify && checkOwner(await identify(request));
      if (identify && !owner) return refusal(request, 401, 'Sign in to upload.');
      const call = new UploadRequest(storage, { ...options, onError }, request, { endpoint, owner });
      if (id === null) return await call.begin();
      if (part !== null) return await call.part(id, part);
      if (method === 'GET') return await call.describe(id);
      return await (method === 'POST' ? call.complete(id) : call.cancel(id));
    } catch (error) {
      return serverFailure(request, error, onError);
    }
  }

  return cors ? withCors(answer, cors, METHODS) : answer;
}

/** Turning an object into text would give every user the same name. */
function checkOwner(owner: unknown): string | undefined {
  if (!owner) return undefined;
  if (typeof owner === 'string') return owner;
  throw new TypeError(`identify must return a string or nothing, not a value of the type ${typeof owner}.`);
}
