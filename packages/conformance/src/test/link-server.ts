import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';
import { FileStorage } from '@larder/file-storage';
import { encodePath, type StorageAdapter, wrapAdapter } from '@larder/file-storage/adapter';
import { InMemoryStorageAdapter } from '@larder/in-memory';

/** The checks that a careless server leaves out. */
export type Lapse = 'expiry' | 'path' | 'privacy' | 'overrides' | 'type' | 'size' | 'encoding';

interface Grant {
  path: string;
  expiresAt: number;
  mimeType?: string;
  contentDisposition?: string;
  cacheControl?: string;
  contentEncoding?: string;
  contentLanguage?: string;
  maxSize?: number;
}

/** Memory with public URLs, temporary URLs and prepared uploads, served over HTTP on loopback. */
export async function startLinkServer(lapse?: Lapse): Promise<{ adapter: StorageAdapter; close(): void }> {
  const memory = new InMemoryStorageAdapter();
  const storage = new FileStorage(memory);
  const grants = new Map<string, Grant>();

  async function download(path: string, grant: Grant | undefined, response: ServerResponse) {
    if (!grant && lapse !== 'privacy' && (await storage.visibility(path)) === 'private')
      throw new Error('private');
    const overrides = lapse === 'overrides' ? undefined : grant;
    response.setHeader('content-type', overrides?.mimeType ?? (await storage.mimeType(path)));
    const headers = {
      'content-disposition': overrides?.contentDisposition,
      'cache-control': overrides?.cacheControl,
      'content-encoding': overrides?.contentEncoding,
      'content-language': overrides?.contentLanguage,
    };
    for (const [name, value] of Object.entries(headers)) if (value) response.setHeader(name, value);
    response.end(await storage.readToBuffer(path));
  }

  async function store(grant: Grant, request: IncomingMessage, sent: Buffer<ArrayBuffer>) {
    let mimeType = String(request.headers['content-type']);
    let contents = new Blob([sent]);
    if (request.method === 'POST') {
      const form = await new Response(sent, { headers: { 'content-type': mimeType } }).formData();
      mimeType = String(form.get('Content-Type'));
      contents = form.get('file') as File;
    }
    if (lapse !== 'type' && mimeType !== grant.mimeType) throw new Error('another type');
    if (lapse !== 'size' && contents.size > (grant.maxSize ?? Infinity)) throw new Error('too large');
    await storage.write(grant.path, contents, { mimeType });
  }

  async function answer(request: IncomingMessage, response: ServerResponse) {
    const sent = (await buffer(request)) as Buffer<ArrayBuffer>;
    const url = new URL(request.url ?? '', 'http://127.0.0.1');
    const path = decodeURIComponent(url.pathname.slice(1));
    const grant = grants.get(url.searchParams.get('grant') ?? '');
    if (grant && lapse !== 'path' && grant.path !== path) throw new Error('another file');
    if (grant && lapse !== 'expiry' && grant.expiresAt < Date.now()) throw new Error('expired');
    if (!grant || request.method === 'GET') return download(path, grant, response);
    await store(grant, request, sent);
    response.writeHead(204).end();
  }

  const server = createServer((request, response) => {
    answer(request, response).catch(() => response.writeHead(403).end());
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const urlOf = (path: string) => `${origin}/${lapse === 'encoding' ? path : encodePath(path)}`;
  const sign = (grant: Grant) => {
    const id = crypto.randomUUID();
    grants.set(id, grant);
    return `${urlOf(grant.path)}?grant=${id}`;
  };

  const adapter = wrapAdapter(memory, {
    capabilities: {
      publicUrls: true,
      temporaryUrls: true,
      responseHeaders: true,
      uploadUrls: true,
      enforcesUploadType: true,
      enforcesUploadSize: true,
    },
    publicUrl: async (path) => urlOf(path),
    temporaryUrl: async (path, request) => sign({ path, ...request }),
    async prepareUpload(path, request) {
      const url = sign({ path, ...request });
      const type = { 'Content-Type': request.mimeType };
      return request.maxSize === undefined
        ? { url, method: 'PUT', headers: type }
        : { url, method: 'POST', headers: {}, fields: type };
    },
  });
  return { adapter, close: () => server.close().closeAllConnections() };
}
