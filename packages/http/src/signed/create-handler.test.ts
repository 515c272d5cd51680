import { FileStorage, StorageError } from '@larder/file-storage';
import { wrapAdapter } from '@larder/file-storage/adapter';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { memory, SIGNING } from '../test/storages.ts';
import { createHandler } from './create-handler.ts';

afterEach(() => vi.useRealTimers());

const ask = (storage, url, init = {}, options = {}) =>
  createHandler(storage, options)(new Request(url, init));
const put = (storage, { url, headers }, body, more = {}, options = {}) =>
  ask(storage, url, { method: 'PUT', headers: { ...headers, ...more }, body, duplex: 'half' }, options);
const whole = async (response) => [response.status, [...response.headers], await response.text()];

describe('downloads', () => {
  test('take ranges and HEAD, and sandbox an overridden type', async () => {
    const storage = memory();
    await storage.write('a.txt', '<script>');
    const url = await storage.temporaryUrl('a.txt', { mimeType: 'text/html' });
    expect(await (await ask(storage, url, { headers: { range: 'bytes=1-6' } })).text()).toBe('script');
    const { status, headers } = await ask(storage, url, { method: 'HEAD' });
    expect([status, headers.get('content-security-policy')]).toEqual([200, 'sandbox']);
  });

  test('say when they have expired, and do not upload or delete', async () => {
    const storage = memory();
    await storage.write('a.txt', 'old');
    const url = await storage.temporaryUrl('a.txt', { expiresIn: 60, mimeType: 'text/plain' });
    expect((await put(storage, { url }, 'new', { 'content-type': 'text/plain' })).status).toBe(403);
    expect((await ask(storage, url, { method: 'DELETE' })).status).toBe(405);
    vi.setSystemTime(Date.now() + 60_000);
    const response = await ask(storage, url);
    expect([response.status, await response.text()]).toEqual([403, 'The link has expired.\n']);
    expect(await storage.readToString('a.txt')).toBe('old');
  });
});

describe('uploads', () => {
  async function prepared(options = {}) {
    const storage = memory();
    const { etag } = await storage.write('a.txt', 'old');
    return { storage, etag, upload: await storage.prepareUpload('a.txt', options) };
  }

  test('store the signed type and visibility, and no header of the client', async () => {
    const { storage, upload } = await prepared({ mimeType: 'text/csv; charset=utf-8', visibility: 'public' });
    const headers = { 'content-type': 'text/csv;charset=UTF-8', 'content-disposition': 'attachment' };
    const response = await put(storage, upload, 'new', headers);
    const file = await storage.statFile('a.txt');
    expect([response.status, response.headers.get('etag')]).toEqual([204, `"${file.etag}"`]);
    expect([file.mimeType, file.contentDisposition]).toEqual(['text/csv; charset=utf-8', undefined]);
    expect(await storage.visibility('a.txt')).toBe('public');
  });

  test('may be empty, under a limit of 0', async () => {
    const { storage, upload } = await prepared({ maxSize: 0 });
    expect((await put(storage, upload, 'x')).status).toBe(413);
    expect((await put(storage, upload, null)).status).toBe(204);
    expect(await storage.fileSize('a.txt')).toBe(0);
  });

  test.each([
    [{ 'content-type': 'text/html' }, 403],
    [{ 'content-length': '11' }, 413],
    [{ 'content-length': '4' }, 400],
    [{ 'content-length': '2' }, 400],
    [{ 'content-range': 'bytes 0-2/9' }, 400],
    [{ 'content-encoding': 'gzip' }, 415],
    [{ 'if-none-match': '*' }, 412],
    [{ 'if-match': '"other"' }, 412],
  ])('with %j are a %i, and change nothing', async (headers, status) => {
    const { storage, upload } = await prepared({ maxSize: 10 });
    expect((await put(storage, upload, 'new', headers)).status).toBe(status);
    expect(await storage.readToString('a.txt')).toBe('old');
  });

  test('of unknown length stop at the limit, and leave the connection to the server', async () => {
    const { storage, upload } = await prepared({ maxSize: 1000 });
    const cancel = vi.fn();
    const endless = new ReadableStream({ pull: (stream) => stream.enqueue(new Uint8Array(300)), cancel });
    expect((await put(storage, upload, endless)).status).toBe(413);
    expect([await storage.readToString('a.txt'), cancel.mock.calls, endless.locked]).toEqual([
      'old',
      [],
      false,
    ]);
  });

  test("that break off are the client's fault", async () => {
    const { storage, upload } = await prepared();
    const onError = vi.fn();
    const broken = new ReadableStream({ pull: (stream) => stream.error(new Error('reset')) });
    expect((await put(storage, upload, broken, {}, { onError })).status).toBe(400);
    expect([await storage.readToString('a.txt'), onError.mock.calls]).toEqual(['old', []]);
  });

  test('that race under one condition have one winner', async () => {
    const { storage, upload, etag } = await prepared();
    const racers = ['1', '2', '3'].map((text) => put(storage, upload, text, { 'if-match': `"${etag}"` }));
    expect((await Promise.all(racers)).map(({ status }) => status).sort()).toEqual([204, 412, 412]);
  });

  test.each([
    ['too-large', 507],
    ['invalid-path', 409],
    ['unknown', 500],
  ])('that the store refuses with %s are a bare %i', async (code, status) => {
    const storage = memory(() => ({ write: () => Promise.reject(new StorageError(code, '/srv/hush')) }));
    const response = await put(storage, await storage.prepareUpload('a'), 'x', {}, { onError() {} });
    expect([response.status, await response.text()]).toEqual([status, expect.not.stringContaining('hush')]);
  });

  test('do not download', async () => {
    const { storage, upload } = await prepared();
    expect((await ask(storage, upload.url)).status).toBe(403);
  });
});

describe('public files', () => {
  const servePublic = { servePublic: true };

  test('are served only when it is asked for, and cannot be written', async () => {
    const storage = memory();
    await storage.write('a/ü #.txt', 'open', { visibility: 'public' });
    const url = await storage.publicUrl('a/ü #.txt');
    expect((await ask(storage, url)).status).toBe(404);
    expect((await put(storage, { url }, 'x', {}, servePublic)).status).toBe(403);
    expect(await (await ask(storage, `${url}?v=2&type=text/html`, {}, servePublic)).text()).toBe('open');
  });

  test.each([
    {},
    { method: 'HEAD' },
    { headers: { 'if-none-match': '*' } },
    { headers: { range: 'bytes=99-' } },
  ])('a private file looks like a missing one to %j', async (init) => {
    const storage = memory();
    await storage.write('private.txt', 'secret');
    const [hidden, missing] = await Promise.all(
      ['private.txt', 'missing.txt'].map(async (path) =>
        whole(await ask(storage, await storage.publicUrl(path), init, servePublic)),
      ),
    );
    expect([hidden[0], hidden]).toEqual([404, missing]);
  });

  test.each(['GET', 'HEAD'])(
    '%s shows nothing of a private version that takes turns with a public one',
    async (method) => {
      const storage = memory((inner) => ({
        async visibility(path) {
          const direct = new FileStorage(inner);
          await direct.write(path, 'open', { visibility: 'public' });
          const visibility = await inner.visibility(path);
          await direct.write(path, 'secret');
          return visibility;
        },
      }));
      await storage.write('a', 'secret');
      const response = await ask(
        storage,
        await storage.publicUrl('a'),
        { method },
        { ...servePublic, onError() {} },
      );
      expect([response.status, response.headers.get('etag')]).toEqual([503, null]);
    },
  );

  test.each([
    'in//a',
    'in/a/',
    'in/x%2F..%2Fa',
    'in/..%2Fout/a',
    'in/..%5Cout/a',
    'in/%00',
    'in/%ff',
    'in/',
    'out/a',
    'inner/a',
  ])('the path %s finds nothing in a scope', async (path) => {
    const storage = memory();
    for (const name of ['in/a', 'out/a', 'inner/a']) await storage.write(name, 'x', { visibility: 'public' });
    const statusOf = async (rest) =>
      (await ask(storage.scope('in'), `${SIGNING.baseUrl}/${rest}`, {}, servePublic)).status;
    expect([await statusOf('in/a'), await statusOf(path)]).toEqual([200, 404]);
  });
});

describe('scopes and plugins', () => {
  test("a scope's handler honours its own links, and none for a file outside it", async () => {
    const storage = memory();
    const scope = storage.scope('ü 1');
    await storage.write('ü 10/a.txt', 'outside');
    expect((await put(scope, await scope.prepareUpload('a.txt'), 'inside')).status).toBe(204);
    expect(await (await ask(scope, await storage.temporaryUrl('ü 1/a.txt'))).text()).toBe('inside');
    expect(await (await ask(storage, await scope.temporaryUrl('a.txt'))).text()).toBe('inside');
    expect((await ask(scope, await storage.temporaryUrl('ü 10/a.txt'))).status).toBe(404);
    expect((await put(scope, await storage.prepareUpload('ü 10/a.txt'), 'x')).status).toBe(404);
    expect(await storage.readToString('ü 10/a.txt')).toBe('outside');
  });

  test('a plugin that moves paths moves them once', async () => {
    const moving = (inner) =>
      wrapAdapter(
        inner,
        Object.fromEntries(
          ['write', 'read', 'stat', 'temporaryUrl', 'prepareUpload'].map((name) => [
            name,
            (path, ...rest) => inner[name](`moved/${path}`, ...rest),
          ]),
        ),
      );
    const plain = memory();
    const storage = new FileStorage(plain.adapter, { plugins: [moving] });
    await put(storage, await storage.prepareUpload('a.txt'), 'text');
    expect(await plain.readToString('moved/a.txt')).toBe('text');
    expect(await (await ask(storage, await storage.temporaryUrl('a.txt'))).text()).toBe('text');
  });

  test.each([
    ['temporaryUrls', [404, 200, 204]],
    ['publicUrls', [200, 404, 204]],
    ['uploadUrls', [200, 200, 404]],
  ])('a plugin that withdraws %s ends the links that are out', async (capability, statuses) => {
    const plain = memory();
    await plain.write('a', 'x', { visibility: 'public' });
    const plugins = [(inner) => wrapAdapter(inner, { capabilities: { [capability]: false } })];
    const storage = new FileStorage(plain.adapter, { plugins });
    const responses = [
      await ask(storage, await plain.temporaryUrl('a')),
      await ask(storage, await plain.publicUrl('a'), {}, { servePublic: true }),
      await put(storage, await plain.prepareUpload('a'), 'y'),
    ];
    expect(responses.map(({ status }) => status)).toEqual(statuses);
  });

  test('a store that answers its own URLs has none here', async () => {
    const cloud = memory(() => ({ verifyUrl: undefined }));
    await cloud.write('a', 'x', { visibility: 'public' });
    expect((await ask(cloud, await cloud.publicUrl('a'), {}, { servePublic: true })).status).toBe(404);
  });
});

describe('CORS', () => {
  const origin = 'https://app.example.com';
  const corsOf = async (cors, from, method = 'GET') => {
    const headers = { origin: from, 'access-control-request-headers': 'content-type' };
    const response = await ask(memory(), `${SIGNING.baseUrl}/a`, { method, headers }, { cors });
    return Object.fromEntries([...response.headers].filter(([name]) => /^(access-control|vary)/.test(name)));
  };

  test('is off by default, and closed to other origins', async () => {
    expect(await corsOf(undefined, origin, 'OPTIONS')).toEqual({});
    expect(await corsOf({ origins: [origin] }, `${origin}.other.test`, 'OPTIONS')).toEqual({
      vary: 'origin',
    });
  });

  test('answers a preflight, and lets a page read a refusal', async () => {
    expect(await corsOf({ origins: [origin], maxAge: 5 }, origin, 'OPTIONS')).toMatchObject({
      'access-control-allow-origin': origin,
      'access-control-allow-methods': 'GET, HEAD, PUT',
      'access-control-allow-headers': 'content-type',
      'access-control-max-age': '5',
    });
    expect(await corsOf({ origins: '*' }, origin)).toMatchObject({ 'access-control-allow-origin': '*' });
  });
});

test.each([
  { public: true },
  { servePublic: 'no' },
  { cors: true },
  { cors: {} },
  { cors: { origins: ['https://a.test/'] } },
])('refuses the options %j', (options) =>
  expect(() => createHandler(memory(), options)).toThrow(StorageError),
);

test('refuses an adapter in place of a storage', () => {
  expect(() => createHandler(memory().adapter)).toThrow('takes a FileStorage');
});

test("says so when it is given Node's own request", () =>
  expect(createHandler(memory())({ method: 'GET', url: '/files/a', headers: {} })).rejects.toThrow(
    /toNodeHandler/,
  ));
