// What each entry point does under Jest. The cloud adapters get the URLs of test servers from the environment.
const { mkdtempSync, statSync } = require('node:fs');
const { tmpdir } = require('node:os');
const { join } = require('node:path');
const { Readable } = require('node:stream');

const PNG = Buffer.from('89504e470d0a1a0a0000000d49484452', 'hex');

const newFolder = () => mkdtempSync(join(tmpdir(), 'files-'));
const storageOn = (adapter, options) => new (require('@larder/file-storage').FileStorage)(adapter, options);
const memoryAdapter = (options) => new (require('@larder/in-memory').InMemoryStorageAdapter)(options);
const memory = (...plugins) => storageOn(memoryAdapter(), { plugins });

/** Under Jest, the Dates, Buffers and errors of Node's own modules belong to another realm. */
async function storeFiles(storage) {
  const { mtime } = statSync(__filename);
  await storage.write('notes/a.txt', Readable.from(['Grü', 'ße']), { lastModified: mtime });
  await storage.write('picture', PNG);
  await storage.copyFile('notes/a.txt', 'notes/b.md');

  expect(await storage.readToString('notes/b.md')).toBe('Grüße');
  expect(await storage.lastModified('notes/a.txt')).toBe(mtime.getTime());
  expect(await storage.mimeType('picture')).toBe('image/png');
  expect(await storage.list().recursive().glob('**/*.txt').toArray()).toMatchObject([
    { path: 'notes/a.txt' },
  ]);
  await expect(storage.readToString('missing')).rejects.toMatchObject({ code: 'not-found' });
}

async function storeFilesInCloud(url, opener) {
  const storage = await require('@larder/file-storage').openStorage(url, [opener]);
  await storeFiles(storage.scope(crypto.randomUUID()));
}

async function whileServing(listener, use) {
  const server = require('node:http').createServer(listener);
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  try {
    await use(`http://127.0.0.1:${server.address().port}`);
  } finally {
    server.close().closeAllConnections();
  }
}

function postOf(name, text) {
  const body = new FormData();
  body.append('file', new File([text], name));
  return { method: 'POST', body };
}

module.exports = {
  '@larder/file-storage': ({ FileStorage }) => storeFiles(new FileStorage(memoryAdapter())),
  '@larder/file-storage/adapter': ({ wrapAdapter }) => storeFiles(memory((inner) => wrapAdapter(inner, {}))),
  '@larder/in-memory': ({ InMemoryStorageAdapter }) => storeFiles(storageOn(new InMemoryStorageAdapter())),
  '@larder/local-fs': ({ LocalStorageAdapter }) =>
    storeFiles(storageOn(new LocalStorageAdapter(newFolder()))),
  '@larder/aws-s3': ({ s3Opener }) => storeFilesInCloud(process.env.S3_URL, s3Opener),
  '@larder/google-cloud-storage': ({ gcsOpener }) => storeFilesInCloud(process.env.GCS_URL, gcsOpener),
  '@larder/azure-storage-blob': ({ azureOpener }) => storeFilesInCloud(process.env.AZURE_URL, azureOpener),

  '@larder/s3'({ S3StorageAdapter }) {
    const { host: bucket, searchParams } = new URL(process.env.S3_URL);
    const { endpoint, region, provider } = Object.fromEntries(searchParams);
    const { AWS_ACCESS_KEY_ID: accessKeyId, AWS_SECRET_ACCESS_KEY: secretAccessKey } = process.env;
    const credentials = { accessKeyId, secretAccessKey };
    const adapter = new S3StorageAdapter({ bucket, endpoint, region, provider, credentials });
    return storeFiles(storageOn(adapter).scope(crypto.randomUUID()));
  },

  '@larder/plugins': ({ checksum, compression, encryption }) =>
    storeFiles(memory(compression(), encryption({ keys: [Buffer.alloc(32, 1)] }), checksum())),

  async '@larder/plugins/tracing'({ tracing }) {
    const tracer = require('@opentelemetry/api').trace.getTracer('test');
    const started = jest.spyOn(tracer, 'startActiveSpan');
    await memory(tracing({ tracer })).write('a', 'text');
    expect(started.mock.calls.map(([name]) => name)).toContain('larder.write');
  },

  async '@larder/testing'({ FakeStorage }) {
    const fake = new FakeStorage();
    await storeFiles(fake);
    await expect(fake.assertMissing('picture')).rejects.toThrow('picture');
  },

  async '@larder/conformance'({ runConformance }) {
    const { counts, results } = await runConformance({ create: () => memoryAdapter() });
    expect(results.filter(({ status }) => status === 'failed')).toEqual([]);
    expect(counts.passed).toBeGreaterThan(100);
  },

  async '@larder/compat/adonis'({ Driver }) {
    const driver = new Driver(memoryAdapter());
    await driver.put('notes/a.txt', 'text');
    expect(await driver.list('notes').toArray()).toMatchObject([{ location: 'notes/a.txt' }]);
  },

  async '@larder/compat/flystorage'({ FileStorage }) {
    const storage = new FileStorage(memoryAdapter());
    await storage.write('a.txt', Readable.from(['text']));
    expect(await storage.readToString('a.txt')).toBe('text');
  },

  async '@larder/compat/flydrive'({ Disk }) {
    const disk = new Disk(memoryAdapter());
    await disk.put('a.txt', 'text');
    expect(await disk.get('a.txt')).toBe('text');
  },

  async '@larder/compat/minimajs'({ createDisk, createFsDriver }) {
    const file = await createDisk({ driver: createFsDriver({ root: newFolder() }) }).put('a.txt', 'text');
    expect(await file.text()).toBe('text');
  },

  async '@larder/http'({ serveFile }) {
    const storage = memory();
    await storage.write('a.txt', 'text');
    const request = new Request('http://127.0.0.1/', { headers: { range: 'bytes=1-2' } });
    expect(await (await serveFile(storage, 'a.txt', request)).text()).toBe('ex');
  },

  async '@larder/http/browser'({ upload }) {
    const { createHandler, toNodeHandler } = require('@larder/http');
    const storage = storageOn(memoryAdapter({ baseUrl: '/files', secret: 's'.repeat(32) }));
    const prepared = await storage.prepareUpload('a.txt');
    await whileServing(toNodeHandler(createHandler(storage)), (origin) =>
      upload({ ...prepared, url: origin + prepared.url }, new Blob(['text'])),
    );
    expect(await storage.readToString('a.txt')).toBe('text');
  },

  async '@larder/http/forms'({ receiveFiles }) {
    const storage = memory();
    const { files } = await receiveFiles(storage, new Request('http://127.0.0.1/', postOf('é.txt', 'text')));
    expect([files[0].name, await storage.readToString(files[0].path)]).toEqual(['é.txt', 'text']);
  },

  async '@larder/http/tus'({ TusStore }) {
    const storage = memory();
    const store = new TusStore(storage);
    const { id } = await store.create({ id: 'a.txt', size: 4, offset: 0 });
    await store.write(Readable.from([Buffer.from('text')]), id, 0);
    expect(await storage.readToString('a.txt')).toBe('text');
  },

  async '@larder/http/multer'({ multerStorage }) {
    const storage = memory();
    const engine = multerStorage(storage, { path: (_request, file) => file.originalname });
    const receive = require('multer')({ storage: engine }).single('file');
    await whileServing(
      (request, response) => receive(request, response, () => response.end()),
      (origin) => fetch(origin, postOf('é.txt', 'text')),
    );
    expect(await storage.readToString('é.txt')).toBe('text');
  },
};
