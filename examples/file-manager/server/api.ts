import { type FileStorage, StorageError, type StorageErrorCode } from '@larder/file-storage';
import { serveFile } from '@larder/http';

export interface Entry {
  readonly path: string;
  /** A directory has neither a size nor a time. */
  readonly size?: number;
  readonly lastModifiedMs?: number;
  /** Another tool wrote this key. Taken as a path it would name another file, so the page only shows it. */
  readonly irregular?: true;
}

export interface Listing {
  readonly root: string;
  readonly entries: readonly Entry[];
  readonly cursor?: string;
}

type Route = (storage: FileStorage, path: string, request: Request) => Promise<unknown>;

const PAGE_SIZE = 50;

const ROUTES: Readonly<Record<string, Route>> = {
  'GET /api/directory': async (storage, path, { url, signal }): Promise<Listing> => {
    const cursor = new URL(url).searchParams.get('cursor') ?? undefined;
    const page = await storage.listPage(path, { limit: PAGE_SIZE, cursor, signal });
    const entries = page.entries.map(({ original: _, ...entry }) => entry);
    return { root: storage.href(), entries, cursor: page.cursor };
  },
  'DELETE /api/directory': (storage, path) => storage.deleteDirectory(path),

  'GET /api/exists': (storage, path) => storage.fileExists(path),
  'GET /api/download': async (storage, path, request) => {
    const downloadAs = path.slice(path.lastIndexOf('/') + 1);
    const location = await storage
      .temporaryUrl(path, { expiresIn: '5 mins', downloadAs })
      .catch(unlessUnsupported);
    return location
      ? new Response(null, { status: 303, headers: { location } })
      : serveFile(storage, path, request, { downloadAs });
  },

  'GET /api/file': (storage, path, request) =>
    serveFile(storage, path, request, { cacheControl: 'no-cache' }),
  'HEAD /api/file': serveFile,
  'DELETE /api/file': (storage, path) => storage.deleteFile(path),
};

const STATUSES: Partial<Record<StorageErrorCode, number>> = {
  'invalid-path': 400,
  'invalid-argument': 400,
  'permission-denied': 403,
};

/** The one user owns the storage, so the errors' own words are shown. */
export async function answerApi(storage: FileStorage, request: Request): Promise<Response> {
  const { pathname, searchParams } = new URL(request.url);
  const route = ROUTES[`${request.method} ${pathname}`];
  if (!route) return new Response('There is no such call.', { status: 404 });
  try {
    const result = await route(storage, searchParams.get('path') ?? '', request);
    return result instanceof Response ? result : Response.json(result ?? null);
  } catch (error) {
    if (!(error instanceof StorageError)) throw error;
    const headers = { 'x-content-type-options': 'nosniff' };
    return new Response(error.message, { status: STATUSES[error.code] ?? 502, headers });
  }
}

function unlessUnsupported(error: unknown): undefined {
  if (error instanceof StorageError && error.code === 'unsupported') return undefined;
  throw error;
}
