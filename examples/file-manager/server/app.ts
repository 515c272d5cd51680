import { FileStorage } from '@larder/file-storage';
import { createHandler, createUploadHandler, serveFile } from '@larder/http';
import { LocalStorageAdapter } from '@larder/local-fs';
import { answerApi } from './api.ts';

export const SIGNED_PATH = '/signed/';

const assets = new FileStorage(new LocalStorageAdapter(new URL('page', import.meta.url)));

/** Uploads go to the store's own host, whichever that is. */
const POLICY =
  "default-src 'self'; connect-src *; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

export function createApp(storage: FileStorage): (request: Request) => Promise<Response> {
  const answerSigned = createHandler(storage);
  const answerUpload = createUploadHandler(storage, {
    // The one user owns the storage, and so may choose any folder. With more users, the server must choose.
    authorize: ({ url }, { name }) => ({
      path: `${new URL(url).searchParams.get('folder') ?? ''}/${name}`,
      maxSize: Infinity,
    }),
  });
  return async (request) => {
    const url = new URL(request.url);
    if (!isOwn(request, url))
      return new Response('The file manager answers only its own page.', { status: 403 });
    if (url.pathname.startsWith(SIGNED_PATH)) return answerSigned(request);
    if (url.pathname === '/api/uploads') return answerUpload(request);
    if (url.pathname.startsWith('/api/')) return answerApi(storage, request);

    const response = await serveFile(assets, url.pathname.slice(1) || 'index.html', request);
    // The page is ours, so it has a policy of its own in place of the sandbox.
    response.headers.set('content-security-policy', POLICY);
    return response;
  };
}

/** There is no login, so no other site may reach it through the browser: neither directly nor by a name that leads here. */
function isOwn({ headers }: Request, url: URL): boolean {
  const site = headers.get('sec-fetch-site') ?? 'none';
  return (
    ['127.0.0.1', 'localhost'].includes(url.hostname) &&
    (headers.get('origin') ?? url.origin) === url.origin &&
    (site === 'none' || site === 'same-origin' || url.pathname === '/')
  );
}
