import { createHash, randomBytes } from 'node:crypto';
import { FileStorage } from '@larder/file-storage';
import { createUploadHandler, toNodeHandler } from '@larder/http';
import { uploadResumable } from '@larder/http/browser';
import { TusStore } from '@larder/http/tus';
import { InMemoryStorageAdapter } from '@larder/in-memory';
import { LocalStorageAdapter } from '@larder/local-fs';
import { encryption, validate } from '@larder/plugins';
import { Server } from '@tus/server';
import { Upload } from 'tus-js-client';
import { afterAll, describe, expect, onTestFinished, test } from 'vitest';
import { describeFront } from '../gcs/test/front/index.ts';
import { scratchFolder } from '../packaging/test/scratch.ts';
import { azure } from '../src/clouds/azure.ts';
import { gcs } from '../src/clouds/gcs.ts';
import { s3 } from '../src/clouds/s3.ts';
import { describeService } from '../src/servers/describe-service.ts';
import { startCuttingProxy } from './test/cutting-proxy.ts';
import { listen } from './test/servers.ts';

const digest = (bytes) => createHash('sha256').update(bytes).digest('hex');

/** Two servers behind one address, which share nothing but the store. Each request goes to the other one. */
async function twoInstances(createListener) {
  const served = [0, 0];
  const origins = [];
  for (const index of served.keys()) {
    const listener = createListener();
    const { origin, close } = await listen((incoming, outgoing) => {
      served[index] += 1;
      outgoing.setHeader('connection', 'close');
      listener(incoming, outgoing);
    });
    onTestFinished(close);
    origins.push(origin);
  }
  return Object.assign(await startCuttingProxy(origins), { served });
}

function sendByTus(bytes, options) {
  return new Promise((resolve, reject) => {
    const retryDelays = Array(10).fill(20);
    const upload = new Upload(bytes, {
      retryDelays,
      onSuccess: () => resolve(upload),
      onError: reject,
      ...options,
    });
    upload.start();
  });
}

function behavesOn(open, partSize, { direct = false } = {}) {
  const storage = open();
  const bytes = randomBytes(2 * partSize + 1001);
  const cuts = () => [Math.floor(partSize * 0.4), Math.floor(partSize * 1.7)];

  async function expectOnly(path, contents = bytes) {
    expect(digest(await storage.readToBuffer(path))).toBe(digest(contents));
    expect((await storage.list('', { deep: true }).toArray()).map((entry) => entry.path)).toEqual([path]);
    expect(await storage.listUploads()).toEqual([]);
    await storage.deleteFile(path);
  }

  async function startTus() {
    const proxy = await twoInstances(() => {
      const datastore = new TusStore(open(), { partSize, maxSize: bytes.length });
      const server = new Server({ path: '/files', datastore, namingFunction: () => 'tus.bin' });
      return (incoming, outgoing) => server.handle(incoming, outgoing).catch(() => {});
    });
    return Object.assign(proxy, { endpoint: `${proxy.origin}/files` });
  }

  test('tus-js-client gets through cuts, from one instance to the other', async () => {
    const proxy = await startTus();
    proxy.cuts = cuts();
    const upload = await sendByTus(bytes, { endpoint: proxy.endpoint });
    expect([proxy.cuts, Math.min(...proxy.served) > 1]).toEqual([[], true]);

    // A client that missed the last answer learns that it is done, and sends nothing.
    const before = proxy.bytes;
    await sendByTus(bytes, { uploadUrl: upload.url });
    expect(proxy.bytes - before).toBeLessThan(1000);
    await expectOnly('tus.bin');
  });

  test('tus-js-client defers the length, in chunks that fit no part', async () => {
    const { endpoint } = await startTus();
    await sendByTus(bytes, { endpoint, uploadLengthDeferred: true, chunkSize: Math.floor(partSize * 0.7) });
    await expectOnly('tus.bin');
  });

  test('tus-js-client stores an empty file, and terminates an upload that nobody could see', async () => {
    const { endpoint } = await startTus();
    await sendByTus(Buffer.alloc(0), { endpoint });
    const upload = await new Promise((resolve, onError) => {
      const onChunkComplete = () => resolve(paused.abort().then(() => paused));
      const paused = new Upload(bytes, { endpoint, chunkSize: 1000, onChunkComplete, onError });
      paused.start();
    });
    expect([await storage.fileSize('tus.bin'), (await storage.listUploads()).length]).toEqual([0, 1]);
    await upload.abort(true);
    await expectOnly('tus.bin', Buffer.alloc(0));
  });

  test(`uploadResumable sends its parts ${direct ? 'straight to the store' : 'through cuts, to either instance'}`, async () => {
    const errors = [];
    const options = {
      authorize: () => ({ path: 'page.bin', partSize }),
      onError: (error) => errors.push(error),
    };
    const proxy = await twoInstances(() => toNodeHandler(createUploadHandler(open(), options)));
    proxy.cuts = cuts();
    await uploadResumable(new Blob([bytes]), { endpoint: proxy.origin });
    expect([proxy.cuts.length, errors]).toEqual([direct ? 2 : 0, []]);
    await expectOnly('page.bin');
  });
}

const SMALL_PART = 100_000;

describe('in memory', () => {
  const adapter = new InMemoryStorageAdapter();
  behavesOn(() => new FileStorage(adapter), SMALL_PART);
});

const root = await scratchFolder();

describe('on the disk', () =>
  behavesOn(() => new FileStorage(new LocalStorageAdapter(`${root}/plain`)), SMALL_PART));

describe('encrypted', () => {
  const plugins = [encryption({ keys: [randomBytes(32)] })];
  behavesOn(() => new FileStorage(new LocalStorageAdapter(`${root}/encrypted`), { plugins }), SMALL_PART);
});

test('a file that validate refuses at the end is not sent again, and the old one stands', async () => {
  const adapter = new InMemoryStorageAdapter();
  await new FileStorage(adapter).write('a.png', 'old');
  const storage = new FileStorage(adapter, { plugins: [validate({ mimeTypes: ['image/png'] })] });
  const datastore = new TusStore(storage);
  const tus = new Server({ path: '/files', datastore, namingFunction: () => 'a.png' });
  const handler = createUploadHandler(storage, { authorize: () => ({ path: 'a.png' }), onError() {} });
  const { origin, close } = await listen(
    toNodeHandler((request) => (request.url.includes('/files') ? tus.handleWeb(request) : handler(request))),
  );
  onTestFinished(close);
  const page = Buffer.from('<html></html>');
  await expect(uploadResumable(new Blob([page]), { endpoint: origin })).rejects.toMatchObject({
    status: 422,
  });
  await expect(sendByTus(page, { endpoint: `${origin}/files` })).rejects.toThrow('response code: 422');
  expect(await storage.readToString('a.png')).toBe('old');
});

function onCloud(cloud, options) {
  return async (service) => {
    const connection = await cloud.connect(service);
    afterAll(() => connection.close());
    behavesOn(() => new FileStorage(connection.adapter), cloud.chunkSize, options?.(service));
  };
}

describeService(
  's3',
  'on S3',
  onCloud(s3, ({ kind }) => ({ direct: kind !== 'versity' })),
);
describeService('azure', 'on Azure', onCloud(azure));
describeFront(
  'on Google Cloud Storage',
  onCloud(gcs, () => ({ direct: true })),
);
