import { FileStorage, verbatimPathNormalizer } from '@larder/file-storage';
import {
  checkOptions,
  encodePath,
  hasCode,
  mustBe,
  type Rules,
  type UrlGrant,
} from '@larder/file-storage/adapter';
import { checkRequest, checkStorage } from '../arguments.ts';
import { logError, methodNotAllowed, notFound, refusal, serverFailure } from '../refusals.ts';
import { sendFile } from '../serving/send-file.ts';
import { type CorsOptions, withCors } from './cors.ts';
import { findPublicFile } from './public-file.ts';
import { receiveUpload } from './receive-upload.ts';

export interface HandlerOptions {
  /** Serves public files at their `publicUrl`, unsigned. A private file looks like a missing one. Off by default. */
  readonly servePublic?: boolean;
  /** Lets pages on other origins upload and read. Off by default. */
  readonly cors?: CorsOptions;
  /** Takes the storage's failures, which the client sees as a bare 5xx or a cut connection. The default logs them. */
  readonly onError?: (error: unknown, request: Request) => void;
}

const RULES: Rules<HandlerOptions> = {
  servePublic: mustBe.flag,
  cors: { ...mustBe.object, expected: 'an object with origins' },
  onError: mustBe.function,
};
const ALLOW = 'GET, HEAD, PUT, OPTIONS';
const NEEDS = { unsigned: 'publicUrls', download: 'temporaryUrls', upload: 'uploadUrls' } as const;

/**
 * Answers the URLs that a disk or memory storage hands out. Mount it at the adapter's `baseUrl`, and give it the
 * request's whole path. On a cloud, which answers its own URLs, it finds nothing, so it can stay mounted.
 */
export function createHandler(
  storage: FileStorage,
  options: HandlerOptions = {},
): (request: Request) => Promise<Response> {
  checkStorage('createHandler', storage);
  checkOptions(options, RULES);
  const { servePublic = false, cors, onError = logError } = options;
  // As on a cloud, a signed request goes straight to the store: its path is the one that the plugins had signed.
  const store = new FileStorage(storage.adapter, { pathNormalizer: verbatimPathNormalizer });

  function honour(grant: UrlGrant, request: Request): Promise<Response> | Response {
    const { signal } = request;
    const path = pathWithin(storage, grant.path);
    if (!path || !storage.capabilities[NEEDS[grant.kind]]) return notFound(request);
    if (grant.kind === 'upload') return receiveUpload(store, grant, request, onError);
    if (grant.kind === 'download') {
      const find = () => store.statFile(grant.path, { signal });
      return sendFile({ storage: store, path: grant.path, find, overrides: grant, onError }, request);
    }
    if (!servePublic) return notFound(request);
    return sendFile(
      { storage, path, find: () => findPublicFile(storage, path, signal), overrides: {}, onError },
      request,
    );
  }

  async function answer(request: Request): Promise<Response> {
    checkRequest(request);
    if (request.method === 'OPTIONS') return new Response(null, { status: 204, headers: { allow: ALLOW } });
    const method = request.method === 'HEAD' ? 'GET' : request.method;
    if (method !== 'GET' && method !== 'PUT') return methodNotAllowed(request, ALLOW);
    try {
      const grant = await storage.adapter.verifyUrl?.(method, new URL(request.url));
      return grant ? honour(grant, request) : notFound(request);
    } catch (error) {
      if (hasCode(error, 'permission-denied')) return refusal(request, 403, error.message);
      return serverFailure(request, error, onError);
    }
  }

  return cors ? withCors(answer, cors, 'GET, HEAD, PUT') : answer;
}

/** What the storage calls a path that is from its adapter's root, unless that lies outside its scope. */
function pathWithin(storage: FileStorage, key: string): string | undefined {
  const root = storage.href();
  const href = storage.adapter.rootHref + encodePath(key);
  return href.startsWith(root) ? decodeURIComponent(href.slice(root.length)) : undefined;
}
