// The application that every runtime serves. All that it uses is made while the module loads, where Cloudflare Workers
// allow no I/O, timer or random value, and is then shared by the requests.
import { Buffer } from 'node:buffer';
import process from 'node:process';
import { setTimeout } from 'node:timers/promises';
import { inspect } from 'node:util';
import { runConformance } from '@larder/conformance';
import { FileStorage } from '@larder/file-storage';
import { createHandler, createUploadHandler, serveFile } from '@larder/http';
import { receiveFiles } from '@larder/http/forms';
import { InMemoryStorageAdapter } from '@larder/in-memory';
import * as plugins from '@larder/plugins';
import { tracing } from '@larder/plugins/tracing';
import { S3StorageAdapter } from '@larder/s3';

export const settings = JSON.parse(process.env.LARDER_APP);

const memory = new InMemoryStorageAdapter({ baseUrl: `${settings.origin}/signed`, secret: 's'.repeat(32) });
const s3 = new S3StorageAdapter(settings.s3);
const keys = [Buffer.alloc(32, 7)];

/** Each is an adapter, and the plugins around it. */
const STORES = {
  memory: [memory],
  s3: [s3],
  plugins: [
    memory,
    tracing(),
    plugins.uploadProgress(() => {}),
    plugins.downloadProgress(() => {}),
    plugins.validate({ maxSize: 2 ** 30 }),
    plugins.atomicWrite(),
    plugins.compression({ level: 0 }),
    plugins.encryption({ keys }),
    plugins.checksum(),
  ],
  brotli: [s3, plugins.compression({ algorithm: 'brotli' })],
  deflate: [s3, plugins.compression({ algorithm: 'deflate' })],
  gzip: [s3, plugins.compression()],
  key: [s3, plugins.encryption({ keys })],
  password: [s3, plugins.encryption({ password: 'a password', salt: 'a salt' })],
  'unused-password': [s3, plugins.encryption({ password: 'a password', salt: 'a salt' })],
  checksum: [s3, plugins.checksum()],
  renaming: [s3, plugins.storeAs('uuid')],
  'read-only': [s3, plugins.readOnly()],
  'slow-credentials': [
    new S3StorageAdapter({ ...settings.s3, credentials: () => setTimeout(1000, settings.s3.credentials) }),
  ],
  'slow-policy': [
    new S3StorageAdapter({
      ...settings.s3,
      fetch: (url, init) => setTimeout(url.includes('?policy') ? 1000 : 0).then(() => fetch(url, init)),
    }),
  ],
};

/** Answers `/STORE/ACTION/PATH`, and the signed links of the memory store. */
export function createApp(moreStores = {}) {
  const stores = new Map(
    Object.entries({ ...STORES, ...moreStores }).map(([name, store]) => [name, actionsOf(...store)]),
  );
  const signed = createHandler(new FileStorage(memory), { servePublic: true, cors: { origins: '*' } });

  return async (request) => {
    const [, store, action, ...path] = new URL(request.url).pathname.split('/');
    if (store === 'signed') return signed(request);
    if (!stores.has(store)) return new Response(navigator.userAgent);
    try {
      const answer = stores.get(store)[action](request, decodeURIComponent(path.join('/')));
      if (!request.headers.has('x-abandon')) return await answer;
      answer.catch(() => {});
      return await setTimeout(300, new Response('abandoned'));
    } catch (error) {
      return error.getResponse?.() ?? new Response(inspect(error), { status: 500 });
    }
  };
}

function actionsOf(adapter, ...plugins) {
  const storage = new FileStorage(adapter, { plugins });
  const cases = new Map();
  runConformance({
    create: () => adapter,
    plugins,
    gaps: settings.gaps,
    test: (title, run) => cases.set(title, run),
  });

  return {
    async check(request) {
      await cases.get(await request.text())();
      return new Response('passed');
    },
    async write(request, path) {
      const contentEncoding = request.headers.get('x-stored-encoding') ?? undefined;
      return Response.json(await storage.write(path, request.body, { contentEncoding }));
    },
    writeFile: async (request, name) =>
      Response.json(await storage.write(new File([await request.blob()], name))),
    read: async (_, path) => new Response(await storage.readToUint8Array(path)),
    serve: (request, path) => serveFile(storage, path, request),
    sign: async (_, path) => new Response(await storage.temporaryUrl(path, { expiresIn: '5 mins' })),
    list: async (_, path) => Response.json((await storage.list(path).toArray()).map((entry) => entry.path)),
    visibility: async (_, path) => new Response(await storage.visibility(path)),
    uploads: createUploadHandler(storage, {
      authorize: (_, { name }) => ({ path: `resumed/${name}`, partSize: 5 * 2 ** 20 }),
    }),
    async form(request, directory) {
      const path = ({ name }) => `${directory}/${name}`;
      return Response.json(await receiveFiles(storage, request, { path, maxFileSize: 1_000_000 }));
    },
  };
}
