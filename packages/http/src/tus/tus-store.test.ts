import { PassThrough, Readable } from 'node:stream';
import { StorageError } from '@larder/file-storage';
import { Server } from '@tus/server';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { memory } from '../test/storages.ts';
import { TusStore } from './tus-store.ts';

const TEXT = 'Hello, world!!!';
const BYTES = { 'content-type': 'application/offset+octet-stream' };
const DEFERRED = { 'upload-defer-length': '1' };

/** Each request goes to a new server with a new store, so nothing can be kept in the process. */
function setUp({ storage = memory(), store = {}, server = {} } = {}) {
  const open = () => new TusStore(storage, { partSize: 5, maxSize: 100, ...store });
  const ask = (method, url, headers = {}, body = undefined) =>
    new Server({
      path: '/files',
      relativeLocation: true,
      datastore: open(),
      namingFunction: () => 'a.txt',
      ...server,
    }).handleWeb(
      new Request(new URL(url, 'http://app.test'), {
        method,
        headers: { 'tus-resumable': '1.0.0', ...headers },
        body,
      }),
    );
  const post = (headers = { 'upload-length': TEXT.length }, body = undefined) =>
    ask('POST', '/files', headers, body);
  return {
    storage,
    open,
    ask,
    post,
    begin: async (headers) => (await post(headers)).headers.get('location'),
    patch: (url, offset, body, headers) =>
      ask('PATCH', url, { ...BYTES, 'upload-offset': offset, ...headers }, body),
    offsetOf: async (url) => Number((await ask('HEAD', url)).headers.get('upload-offset')),
  };
}

const idOf = (url) => url.split('/').at(-1);

describe.each([0, 1, 5, 13, 15])('a file of %i bytes', (size) => {
  const text = TEXT.slice(0, size);

  test.each(['first', 'early', 'with the last bytes', 'after them'])(
    'arrives in any steps, with its length told %s',
    async (when) => {
      for (const step of [1, 4, 5, 7, 15]) {
        const onUploadFinish = vi.fn(() => ({}));
        const { storage, begin, patch, offsetOf } = setUp({ server: { onUploadFinish } });
        const length = { 'upload-length': size };
        const url = await begin(when === 'first' ? length : DEFERRED);
        for (let offset = 0; offset < size; offset += step) {
          expect([await offsetOf(url), await storage.list().toArray()]).toEqual([offset, []]);
          const tells =
            when === 'early' ? offset === 0 : when === 'with the last bytes' && offset + step >= size;
          await patch(url, offset, text.slice(offset, offset + step), tells && length);
        }
        if (when === 'after them' || (size === 0 && when !== 'first')) await patch(url, size, '', length);
        expect([await storage.readToString('a.txt'), await offsetOf(url)]).toEqual([text, size]);
        expect(onUploadFinish.mock.calls).toMatchObject([[{}, { storage: { path: 'a.txt' } }]]);
        expect((await (await storage.resumeUpload(idOf(url))).readNote('tus-remainder'))?.length ?? 0).toBe(
          0,
        );
      }
    },
  );
});

test('nothing that the client sends chooses the path or the type', async () => {
  const { storage, ask, post } = setUp({ server: { namingFunction: undefined } });
  const metadata = `filename ${btoa('../a.html')},filetype ${btoa('text/html')},path ${btoa('a.html')}`;
  const { headers } = await post({ ...BYTES, 'upload-length': 2, 'upload-metadata': metadata }, 'hi');
  const [{ path }] = await storage.list().toArray();
  expect([path, await storage.mimeType(path)]).toEqual([
    expect.stringMatching(/^[\da-f]{32}$/),
    'application/octet-stream',
  ]);
  expect((await ask('HEAD', headers.get('location'))).headers.get('upload-metadata')).toBe(metadata);
  expect((await ask('GET', headers.get('location'))).status).toBe(404);
});

test('applies writeOptions, and their conditions at the end', async () => {
  const writeOptions = ({ id }) => ({ ifNotExists: true, metadata: { named: id } });
  const { storage, post, begin, patch } = setUp({ store: { writeOptions } });
  const [first, second] = [await begin(), await begin()];
  await patch(first, 0, TEXT);
  expect([(await patch(second, 0, TEXT.toUpperCase())).status, (await post()).status]).toEqual([412, 412]);
  expect([await storage.readToString('a.txt'), (await storage.statFile('a.txt')).metadata]).toEqual([
    TEXT,
    { named: 'a.txt' },
  ]);
});

test('a guessed, foreign or terminated id is not found, and the old file stands', async () => {
  const { storage, ask, begin, patch } = setUp();
  await storage.write('a.txt', 'old');
  const terminated = await begin();
  await patch(terminated, 0, 'Hello, ');
  expect([(await ask('DELETE', terminated)).status, await storage.listUploads()]).toEqual([204, []]);
  const foreign = await storage.createUpload('a.txt', { size: 1 });
  for (const id of ['a.txt', `zzzzzzzzz-${'0'.repeat(32)}`, foreign.id, idOf(terminated)]) {
    const url = `/files/${id}`;
    const answers = [await ask('HEAD', url), await patch(url, 0, 'x'), await ask('DELETE', url)];
    expect(answers.map(({ status }) => status)).toEqual([404, 404, 404]);
  }
  expect(await storage.readToString('a.txt')).toBe('old');
});

test('a finished upload never deletes its file, and is gone once that is', async () => {
  const { storage, ask, begin, patch } = setUp();
  const [first, second] = [await begin(), await begin()];
  await patch(first, 0, TEXT);
  await ask('DELETE', first);
  expect(await storage.readToString('a.txt')).toBe(TEXT);
  await patch(second, 0, TEXT);
  await storage.deleteFile('a.txt');
  expect((await ask('HEAD', second)).status).toBe(410);
});

test('says when an upload expires, and removes it then', async () => {
  const now = Date.UTC(2030, 0, 1);
  vi.useFakeTimers({ toFake: ['Date'], now });
  onTestFinished(() => void vi.useRealTimers());
  const { storage, open, ask, post, patch } = setUp({ store: { expiresIn: 60 } });
  const { headers } = await post();
  const url = headers.get('location');
  const later = await setUp({ storage }).patch(url, 0, 'Hello, ');
  expect([headers, later.headers].map((each) => Date.parse(each.get('upload-expires')))).toEqual([
    now + 60_000,
    now + 60_000,
  ]);
  expect(await open().deleteExpired()).toBe(0);
  vi.setSystemTime(now + 61_000);
  expect([(await ask('HEAD', url)).status, (await patch(url, 7, 'w')).status]).toEqual([404, 404]);
  expect([await open().deleteExpired(), await storage.listUploads()]).toEqual([1, []]);
});

test('refuses more bytes than are allowed, and a wrong offset', async () => {
  const { storage, post, begin, patch, offsetOf } = setUp({ store: { maxSize: 15 } });
  const [sized, deferred] = [await begin(), await begin(DEFERRED)];
  const answers = [
    await post({ 'upload-length': 16 }),
    await patch(sized, 0, `${TEXT}!`),
    await patch(deferred, 0, `${TEXT}!`),
    await patch(deferred, 0, 'H', { 'upload-length': 16 }),
    await patch(sized, 5, ', wor'),
  ];
  expect(answers.map(({ status }) => status)).toEqual([413, 413, 413, 413, 409]);
  expect([await offsetOf(sized), await offsetOf(deferred), await storage.fileExists('a.txt')]).toEqual([
    0,
    0,
    false,
  ]);
});

test.each([3, 5, 12, 15])('keeps what arrived of a request that is cut after %i bytes', async (length) => {
  const { storage, open, begin, patch, offsetOf } = setUp();
  const url = await begin();
  async function* cut() {
    yield Buffer.from(TEXT.slice(0, length));
    await new Promise(setImmediate);
    throw new Error('cut');
  }
  await expect(open().write(Readable.from(cut()), idOf(url), 0)).rejects.toThrow('cut');
  const offset = Math.min(length, TEXT.length - 1);
  expect(await offsetOf(url)).toBe(offset);
  await patch(url, offset, TEXT.slice(offset));
  expect(await storage.readToString('a.txt')).toBe(TEXT);
});

test('never shows a full offset without the file, whichever write fails', async () => {
  for (let failing = 0, writes = Infinity; failing < writes; failing += 1) {
    let count = -Infinity;
    const storage = memory((inner) => ({
      write: (...args) =>
        count++ === failing
          ? Promise.reject(new StorageError('unavailable', 'bucket-name'))
          : inner.write(...args),
    }));
    const { begin, patch, offsetOf } = setUp({ storage });
    const url = await begin();
    await patch(url, 0, TEXT.slice(0, 2));
    count = 0;
    const answer = await patch(url, 2, TEXT.slice(2));
    writes = Math.max(count, 6);
    count = -Infinity;
    expect([204, 503]).toContain(answer.status);
    expect(await answer.text()).not.toContain('bucket-name');
    const offset = await offsetOf(url);
    expect(offset).toBeGreaterThanOrEqual(2);
    if (offset < TEXT.length) await patch(url, offset, TEXT.slice(offset));
    expect(await storage.readToString('a.txt')).toBe(TEXT);
  }
});

test.each([
  [2, 4],
  [3, 12],
  [7, 9],
  [12, 3],
  [7, 15],
])('a slow instance that stores %i bytes takes nothing from one that has stored %i', async (slow, quick) => {
  const { storage, open, begin, patch, offsetOf } = setUp();
  const url = await begin();
  const late = new PassThrough();
  const reading = new Promise((resolve) => late.once('newListener', resolve));
  const writing = open()
    .write(late, idOf(url), 0)
    .catch(({ status_code }) => expect(status_code).toBe(409));
  await reading;
  await patch(url, 0, TEXT.slice(0, quick));
  late.end(TEXT.slice(0, slow));
  await writing;
  const offset = await offsetOf(url);
  expect(offset).toBe(Math.max(slow, quick));
  await expect(open().write(Readable.from([]), idOf(url), 1)).rejects.toMatchObject({ status_code: 409 });
  await patch(url, offset, TEXT.slice(offset));
  expect(await storage.readToString('a.txt')).toBe(TEXT);
});

test("the server's hooks can keep an upload to its owner", async () => {
  const { open, ask, begin } = setUp({
    server: {
      onUploadCreate: async ({ headers }, { metadata }) => ({
        metadata: { ...metadata, owner: headers.get('x-user') },
      }),
      async onIncomingRequest({ method, headers }, id) {
        if (method !== 'POST' && (await open().getUpload(id)).metadata?.owner !== headers.get('x-user'))
          throw { status_code: 404, body: 'There is no such upload.' };
      },
    },
  });
  const url = await begin({ 'upload-length': 1, 'x-user': '1', 'upload-metadata': `owner ${btoa('2')}` });
  const statusFor = async (user) => (await ask('HEAD', url, { 'x-user': user })).status;
  expect([await statusFor('1'), await statusFor('2')]).toEqual([200, 404]);
});

test.each([{ expiresIn: '1h' }, { partSize: 0 }, { maxSize: -1 }, { directory: 'a' }])(
  'refuses the options %j',
  (options) => {
    expect(() => new TusStore(memory(), options)).toThrow(Object.keys(options)[0]);
  },
);
