import { StorageError } from '@larder/file-storage';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { memory } from '../test/storages.ts';
import { createUploadHandler } from './create-upload-handler.ts';

const TEXT = 'Hello, world!';
const PARTS = ['Hello', ', wor', 'ld!'];
const JSON_TYPE = { 'content-type': 'application/json' };

/** A handler over `a.txt`, which holds `old`, and the means to talk to it. */
async function setUp(options = {}, storage = memory()) {
  await storage.write('a.txt', 'old');
  const errors = [];
  const handler = createUploadHandler(storage, {
    authorize: () => ({ path: 'a.txt', maxSize: 100, partSize: 5 }),
    onError: (error) => errors.push(error),
    ...options,
  });
  const ask = (method, query = {}, { path = '/uploads', ...init } = {}) =>
    handler(
      new Request(`http://app.test${path}?${new URLSearchParams(query)}`, {
        method,
        duplex: 'half',
        ...init,
      }),
    );
  const offer = (file = {}, headers = {}) =>
    ask(
      'POST',
      {},
      {
        headers: { ...JSON_TYPE, ...headers },
        body: JSON.stringify({ name: 'a.txt', size: TEXT.length, ...file }),
      },
    );
  const begin = async (file, headers) => (await (await offer(file, headers)).json()).id;
  const put = (uploadId, partNumber, body, init) => ask('PUT', { uploadId, partNumber }, { body, ...init });
  async function fill(uploadId, init) {
    for (const [index, part] of PARTS.entries()) await put(uploadId, index + 1, part, init);
  }
  /** The answer to each thing that can be asked of an upload. */
  async function tryAll(uploadId, init = {}) {
    return [
      await said(ask('GET', { uploadId }, init)),
      await said(put(uploadId, 1, 'xxxxx', init)),
      await said(ask('POST', { uploadId, partNumber: 1 }, init)),
      await said(ask('POST', { uploadId }, init)),
      await said(ask('DELETE', { uploadId }, init)),
    ];
  }
  return { storage, errors, ask, offer, begin, put, fill, tryAll };
}

async function said(answer) {
  const response = await answer;
  return `${response.status} ${await response.text()}`.trim();
}

const NO_SUCH_UPLOAD = Array(5).fill('404 There is no such upload. It may have expired or been cancelled.');

test('takes parts in any order, and replaces the file only at the end', async () => {
  const onComplete = vi.fn();
  const { storage, ask, begin, put } = await setUp({ onComplete });
  const uploadId = await begin({ name: 'mine.txt', type: 'text/html' });
  await put(uploadId, 3, PARTS[2]);
  await put(uploadId, 1, PARTS[0]);
  const state = await ask('GET', { uploadId });
  expect(state.headers.get('cache-control')).toBe('no-store');
  expect(await state.json()).toMatchObject({ partSize: 5, direct: false, parts: [1, 3] });
  expect(await said(ask('POST', { uploadId }))).toBe('409 Part 2 is missing.');
  expect([await storage.readToString('a.txt'), onComplete.mock.calls]).toEqual(['old', []]);

  await put(uploadId, 2, PARTS[1]);
  for (const _ of ['the completion', 'its repeat']) {
    const file = await (await ask('POST', { uploadId })).json();
    expect(file).toEqual({ path: 'a.txt', size: 13, mimeType: 'text/plain' });
  }
  expect(onComplete).toHaveBeenLastCalledWith(
    expect.any(Request),
    expect.objectContaining({ path: 'a.txt' }),
    {
      name: 'mine.txt',
      size: 13,
      type: 'text/html',
    },
  );
  expect(await said(put(uploadId, 1, 'xxxxx'))).toMatch(/^409 The upload is complete/);
  expect(await said(ask('DELETE', { uploadId }))).toBe('204');
  expect(await storage.readToString('a.txt')).toBe(TEXT);
});

test('a finished upload is forgotten once its file is gone', async () => {
  const { storage, ask, begin, fill } = await setUp();
  const uploadId = await begin();
  await fill(uploadId);
  await ask('POST', { uploadId });
  expect((await ask('GET', { uploadId })).status).toBe(200);
  await storage.deleteFile('a.txt');
  expect((await ask('GET', { uploadId })).status).toBe(404);
});

describe('the id', () => {
  test.each(['', '../a.txt', `zzzzzzzzz-${'0'.repeat(32)}`, 'x'.repeat(10_000)])(
    'cannot be guessed: %#',
    async (id) => {
      expect(await (await setUp()).tryAll(id)).toEqual(NO_SUCH_UPLOAD);
    },
  );

  test('expires, and what it leaves can be found and removed', async () => {
    const { storage, begin, fill, tryAll } = await setUp();
    const id = await begin();
    await fill(id);
    vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + 8 * 86_400_000 });
    onTestFinished(() => void vi.useRealTimers());
    expect(await tryAll(id)).toEqual(NO_SUCH_UPLOAD);
    expect(await storage.listUploads()).toMatchObject([{ id, path: 'a.txt' }]);
    expect([await storage.abortExpiredUploads(), await storage.readToString('a.txt')]).toEqual([1, 'old']);
  });

  test('opens no upload of other code, another handler or another scope', async () => {
    const { storage, begin, fill, tryAll } = await setUp();
    expect(await tryAll((await storage.createUpload('b.txt', { size: 5 })).id)).toEqual(NO_SUCH_UPLOAD);
    const id = await begin();
    await fill(id);
    expect(await tryAll(id, { path: '/avatars' })).toEqual(NO_SUCH_UPLOAD);
    expect(await (await setUp({}, storage.scope('tenant'))).tryAll(id)).toEqual(NO_SUCH_UPLOAD);
    expect([(await storage.listUploads()).length, await storage.readToString('a.txt')]).toEqual([2, 'old']);
  });

  test('serves only the user who began the upload', async () => {
    const { storage, ask, offer, begin, fill, tryAll } = await setUp({
      identify: ({ headers }) => headers.get('x-user'),
    });
    const headers = { 'x-user': '1' };
    const uploadId = await begin({}, headers);
    await fill(uploadId, { headers });
    expect(await tryAll(uploadId, { headers: { 'x-user': '2' } })).toEqual(NO_SUCH_UPLOAD);
    expect([await said(offer()), ...(await tryAll(uploadId))]).toEqual(
      Array(6).fill('401 Sign in to upload.'),
    );
    await ask('POST', { uploadId }, { headers });
    expect(await storage.readToString('a.txt')).toBe(TEXT);
  });
});

describe('a part', () => {
  const cut = () =>
    ReadableStream.from(
      (function* () {
        yield Buffer.from('He');
        throw new Error('cut');
      })(),
    );
  const endless = () => new ReadableStream({ pull: (controller) => controller.enqueue(new Uint8Array(3)) });

  test.each([
    ...['0', '4', '-1', '1.5', '1e0', '', '9'.repeat(400)].map((number) => [number, 'Hello', {}, 400]),
    [1, 'Hell', {}, 400],
    [1, undefined, {}, 400],
    [1, cut(), {}, 400],
    [1, 'Hello!', {}, 413],
    [3, 'ld!!', {}, 413],
    [1, endless(), {}, 413],
    [1, new ReadableStream(), { 'content-length': '1000000' }, 413],
    [1, 'Hello', { 'content-encoding': 'gzip' }, 415],
  ])(
    'of the wrong number or size is refused, and the stored one stands: %#',
    async (number, body, headers, status) => {
      const { storage, errors, ask, begin, put, fill } = await setUp();
      const uploadId = await begin();
      await fill(uploadId);
      expect((await put(uploadId, number, body, { headers })).status).toBe(status);
      await ask('POST', { uploadId });
      expect([await storage.readToString('a.txt'), errors]).toEqual([TEXT, []]);
    },
  );

  test('is not signed for a store that would not hold it to its size', async () => {
    const { ask, begin } = await setUp();
    expect(await said(ask('POST', { uploadId: await begin(), partNumber: 1 }))).toMatch(/^400 Parts cannot/);
  });
});

describe('the beginning', () => {
  test('holds the file to the size that authorize allows, or to 50 GiB', async () => {
    const { storage, offer } = await setUp();
    expect(await said(offer({ size: 101 }))).toBe('413 The file is larger than the limit of 100 bytes.');
    expect(await storage.listUploads()).toEqual([]);
    const size = 50 * 1024 ** 3 + 1;
    const roomy = memory((inner) => ({
      capabilities: { limits: { ...inner.capabilities.limits, maxFileSize: 2 ** 40 } },
    }));
    const statusWith = async (maxSize) =>
      (await (await setUp({ authorize: () => ({ path: 'a', maxSize }) }, roomy)).offer({ size })).status;
    expect([await statusWith(undefined), await statusWith(Infinity)]).toEqual([413, 201]);
  });

  test('lets nothing that the client sends choose the path', async () => {
    const { storage, offer } = await setUp({ authorize: (_, { name }) => ({ path: `in/${name}` }) });
    await offer({ name: '../../b\n.txt', path: 'c.txt', visibility: 'public' });
    await offer({ name: 'C:\\x\\d.txt' });
    expect((await storage.listUploads()).map(({ path }) => path).sort()).toEqual(['in/b_.txt', 'in/d.txt']);
    expect(await said(offer({ name: '.larder-uploads' }))).toBe('422 No file can be stored under this name.');
  });

  test.each([
    ...[-1, 1.5, '5', null, 2 ** 53].map((size) => JSON.stringify({ name: 'a', size })),
    ...['', '{', 'null', '[]', '{"size":1}', '{"name":"a","size":1,"type":{}}'],
    JSON.stringify({ name: 'a'.repeat(9000), size: 1 }),
  ])('refuses a malformed offer before authorize sees it: %#', async (body) => {
    const authorize = vi.fn();
    const { ask } = await setUp({ authorize });
    expect([(await ask('POST', {}, { headers: JSON_TYPE, body })).status, authorize.mock.calls]).toEqual([
      400,
      [],
    ]);
  });

  test('refuses what a form on another site could send', async () => {
    const { offer } = await setUp();
    expect((await offer({}, { 'content-type': 'text/plain; application/json' })).status).toBe(415);
  });

  test.each([
    [() => false, '403 The upload is not allowed.'],
    [() => undefined, '403 The upload is not allowed.'],
    [() => new Response('No room.', { status: 402 }), '402 No room.'],
    [() => ({ path: 'a.txt', ifNotExists: true }), '412 A file of this name already exists.'],
    [() => true, '500 The server failed.'],
    [() => ({ path: 'a.txt', maxsize: 1 }), '422 The storage does not take this file.'],
    [() => ({ path: 'a.txt', maxSize: Number.NaN }), '422 The storage does not take this file.'],
    [() => Promise.reject(new StorageError('not-found', 'secret')), '500 The server failed.'],
  ])('follows authorize: %#', async (authorize, answer) => {
    const { storage, errors, offer } = await setUp({ authorize });
    expect([await said(offer()), await storage.listUploads()]).toEqual([answer, []]);
    expect(errors).toHaveLength(/^(500|422)/.test(answer) ? 1 : 0);
  });

  test('does not take an object for the name of a user', async () => {
    const { errors, offer } = await setUp({ identify: () => ({ id: 1 }) });
    expect([(await offer()).status, errors[0].message]).toEqual([
      500,
      expect.stringContaining('identify must'),
    ]);
  });
});

test("the write's conditions are checked at the end", async () => {
  const { storage, ask, begin, fill } = await setUp({
    authorize: () => ({ path: 'b.txt', partSize: 5, ifNotExists: true }),
  });
  const uploadId = await begin();
  await fill(uploadId);
  await storage.write('b.txt', 'first');
  expect([(await ask('POST', { uploadId })).status, await storage.readToString('b.txt')]).toEqual([
    412,
    'first',
  ]);
});

test('allows its methods to the origins that cors names', async () => {
  const { ask } = await setUp({ cors: { origins: ['http://page.test'] } });
  const { headers } = await ask('OPTIONS', {}, { headers: { origin: 'http://page.test' } });
  expect(headers.get('access-control-allow-methods')).toBe('GET, POST, PUT, DELETE');
  expect([(await ask('GET')).status, (await ask('PUT', { uploadId: 'a' })).status]).toEqual([405, 405]);
});

test.each([undefined, {}, { authorize() {}, maxSize: 1 }])('refuses the options %j', (options) => {
  expect(() => createUploadHandler(memory(), options)).toThrow(/authorize/);
});
