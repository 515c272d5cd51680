import { setImmediate as turn } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { FileStorage, StorageError } from '@larder/file-storage';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { memory, scriptedReads } from '../test/storages.ts';
import { serveFile } from './serve-file.ts';

const [BEFORE, AT, AFTER] = [36, 37, 38].map((second) => `Sun, 06 Nov 1994 08:49:${second} GMT`);
const storage = memory();
const { etag } = await storage.write('a.txt', '0123456789', { lastModified: Date.parse(AT) + 500 });
const ETAG = `"${etag}"`;

const request = (init = {}) => new Request('http://app.test/', init);
const get = (headers = {}, method = 'GET') => serveFile(storage, 'a.txt', request({ headers, method }));

test('sends the bytes with the stored headers, and never the metadata', async () => {
  const bytes = gzipSync('hello');
  const file = await storage.write('b.txt', bytes, {
    cacheControl: 'max-age=5',
    contentDisposition: 'inline',
    contentEncoding: 'gzip',
    contentLanguage: 'de',
    lastModified: Date.parse(AT),
    metadata: { owner: 'ada' },
  });
  const response = await serveFile(storage, 'b.txt', request());
  expect(Buffer.from(await response.arrayBuffer())).toEqual(bytes);
  expect(Object.fromEntries(response.headers)).toEqual({
    'accept-ranges': 'bytes',
    'cache-control': 'max-age=5',
    'content-disposition': 'inline',
    'content-encoding': 'gzip',
    'content-language': 'de',
    'content-length': String(bytes.length),
    'content-type': 'text/plain',
    etag: `"${file.etag}"`,
    'last-modified': AT,
    'x-content-type-options': 'nosniff',
  });
});

test('gives a download name in any script, on one line of ASCII', async () => {
  const response = await serveFile(storage, 'a.txt', request(), { downloadAs: 'é "x"\r\n倉.pdf' });
  expect(response.headers.get('content-disposition')).toBe(
    `attachment; filename="_ _x____.pdf"; filename*=UTF-8''%C3%A9%20%22x%22%0D%0A%E5%80%89.pdf`,
  );
});

test('never dates a file in the future', async () => {
  await storage.write('later.txt', 'x', { lastModified: Date.UTC(2099, 0) });
  const { headers } = await serveFile(storage, 'later.txt', request());
  expect(Date.parse(headers.get('last-modified'))).toBeLessThanOrEqual(Date.now());
});

test('a date never passes for a later version of the same second', async () => {
  vi.useFakeTimers({ toFake: ['Date'], now: Date.parse(AT) + 100 });
  onTestFinished(() => vi.useRealTimers());
  const serve = (headers) => serveFile(storage, 'quick.txt', request({ headers }));
  await storage.write('quick.txt', 'first');
  const date = (await serve()).headers.get('last-modified');
  await storage.write('quick.txt', 'other');
  vi.setSystemTime(Date.parse(AFTER));
  expect((await serve({ range: 'bytes=2-', 'if-range': date })).status).toBe(200);
  expect((await serve({ 'if-modified-since': date })).status).toBe(200);
  expect((await serve({ 'if-unmodified-since': date })).status).toBe(412);
  const settled = (await serve()).headers.get('last-modified');
  expect([settled, (await serve({ 'if-modified-since': settled })).status]).toEqual([AT, 304]);
});

describe('conditions', () => {
  test.each([
    [{ 'if-match': ETAG }, 200],
    [{ 'if-match': `"a,b", ${ETAG}` }, 200],
    [{ 'if-match': '*' }, 200],
    [{ 'if-match': '"other"' }, 412],
    [{ 'if-match': `W/${ETAG}` }, 412],
    [{ 'if-match': etag }, 412],
    [{ 'if-none-match': ETAG }, 304],
    [{ 'if-none-match': `"x" ,W/${ETAG}` }, 304],
    [{ 'if-none-match': '*' }, 304],
    [{ 'if-none-match': '"*"' }, 200],
    [{ 'if-modified-since': AT }, 304],
    [{ 'if-modified-since': 'Sunday, 06-Nov-94 08:49:37 GMT' }, 304],
    [{ 'if-modified-since': 'Sun Nov  6 08:49:37 1994' }, 304],
    [{ 'if-modified-since': 'Sunday, 06-Nov-94 08:49:36 GMT' }, 200],
    [{ 'if-modified-since': BEFORE }, 200],
    [{ 'if-modified-since': '2050' }, 200],
    [{ 'if-modified-since': `${AT}, ${AFTER}` }, 200],
    [{ 'if-unmodified-since': AT }, 200],
    [{ 'if-unmodified-since': BEFORE }, 412],
    [{ 'if-unmodified-since': 'Sun, 06 Xyz 1990 08:49:37 GMT' }, 200],
    [{ 'if-match': ETAG, 'if-unmodified-since': BEFORE }, 200],
    [{ 'if-none-match': '"other"', 'if-modified-since': AFTER }, 200],
    [{ 'if-none-match': ETAG, 'if-modified-since': BEFORE }, 304],
    [{ 'if-match': '"other"', 'if-none-match': ETAG }, 412],
    [{ 'if-unmodified-since': BEFORE, 'if-none-match': ETAG }, 412],
    [{ 'if-none-match': ETAG, range: 'bytes=99-' }, 304],
  ])('%j gives %i', async (headers, status) => {
    expect([(await get(headers)).status, (await get(headers, 'HEAD')).status]).toEqual([status, status]);
  });

  test('a 304 has the validators and nothing else', async () => {
    const response = await get({ 'if-none-match': ETAG });
    const expected = { etag: ETAG, 'last-modified': AT, 'cache-control': 'private, no-cache' };
    expect(Object.fromEntries(response.headers)).toEqual(expected);
  });
});

describe('ranges', () => {
  test.each([
    ['bytes=2-4', '2-4', '234'],
    ['Bytes=0-0', '0-0', '0'],
    ['bytes=8-', '8-9', '89'],
    ['bytes=8-99999999999999999999999', '8-9', '89'],
    ['bytes=-3', '7-9', '789'],
    ['bytes=-99', '0-9', '0123456789'],
    ['bytes=3-5, 1-2,,4-4', '1-5', '12345'],
    ['bytes=50-60,1-2', '1-2', '12'],
  ])('%s gives %s', async (range, span, text) => {
    const response = await get({ range });
    expect([response.status, await response.text()]).toEqual([206, text]);
    expect(response.headers.get('content-range')).toBe(`bytes ${span}/10`);
    expect(response.headers.get('content-length')).toBe(String(text.length));
  });

  test.each(['bytes=10-', 'bytes=-0', 'bytes=10-20,30-'])('%s cannot be met', async (range) => {
    const response = await get({ range });
    expect([response.status, response.headers.get('content-range')]).toEqual([416, 'bytes */10']);
  });

  test.each(['bytes=0-1,5-6', 'bytes=4-2', 'bytes=', 'bytes=-', 'bytes=1-2,x', 'bytes=1.5-2', 'lines=1-2'])(
    '%s gives the whole file',
    async (range) => {
      const response = await get({ range });
      expect([response.status, await response.text()]).toEqual([200, '0123456789']);
    },
  );

  test.each([
    [ETAG, 206],
    [AT, 200],
    [`W/${ETAG}`, 200],
    ['"other"', 200],
    [BEFORE, 200],
    [AFTER, 200],
  ])('If-Range %s gives %i', async (ifRange, status) => {
    expect((await get({ range: 'bytes=1-2', 'if-range': ifRange })).status).toBe(status);
  });

  test('an empty file is sent whole', async () => {
    await storage.write('empty.txt', '');
    const response = await serveFile(storage, 'empty.txt', request({ headers: { range: 'bytes=0-' } }));
    expect([response.status, response.headers.get('content-length'), await response.text()]).toEqual([
      200,
      '0',
      '',
    ]);
  });

  test('a storage without them says so, and sends the whole file', async () => {
    const plain = memory(() => ({ capabilities: { ranges: false } }));
    await plain.write('a', 'abc');
    const response = await serveFile(plain, 'a', request({ headers: { range: 'bytes=1-' } }));
    expect([response.headers.get('accept-ranges'), await response.text()]).toEqual(['none', 'abc']);
  });
});

describe('the sandbox', () => {
  async function policies(mimeType) {
    await storage.write('typed', 'x', { mimeType });
    const stored = await serveFile(storage, 'typed', request());
    const overridden = await serveFile(storage, 'a.txt', request(), { mimeType });
    return [stored, overridden].map(({ headers }) => headers.get('content-security-policy'));
  }

  test.each([
    'text/html',
    'TEXT/HTML ; charset=utf-8',
    'image/svg+xml',
    'application/xhtml+xml',
    'text/xml',
    'application/xml',
    'text/xsl',
    'video/x+xml',
    'multipart/x-mixed-replace; boundary=a',
    'image/png; a=b, text/html',
    'application/x-unheard-of',
  ])('holds %s', async (type) => expect(await policies(type)).toEqual(['sandbox', 'sandbox']));

  test.each(['image/png', 'video/mp4', 'application/pdf', 'text/plain; charset=utf-8'])(
    'spares %s',
    async (type) => expect(await policies(type)).toEqual([null, null]),
  );
});

describe('versions', () => {
  function replacedOnRead(times, capabilities = {}) {
    let left = times;
    return memory((inner) => ({
      capabilities,
      async read(...args) {
        if (left-- > 0) await new FileStorage(inner).write('a', 'the new one', { mimeType: 'text/html' });
        return inner.read(...args);
      },
    }));
  }

  test.each([true, false])(
    'describes the one that it sends, with conditionalReads %s',
    async (conditionalReads) => {
      const racing = replacedOnRead(1, { conditionalReads });
      await racing.write('a', 'old', { mimeType: 'text/plain' });
      const response = await serveFile(racing, 'a', request());
      expect(await response.text()).toBe('the new one');
      expect(Object.fromEntries(response.headers)).toMatchObject({
        etag: `"${(await racing.statFile('a')).etag}"`,
        'content-length': '11',
        'content-security-policy': 'sandbox',
      });
    },
  );

  test('tests the conditions again on the new one', async () => {
    const racing = replacedOnRead(1);
    const old = await racing.write('a', 'old');
    const headers = { range: 'bytes=1-', 'if-range': `"${old.etag}"` };
    const response = await serveFile(racing, 'a', request({ headers }));
    expect([response.status, await response.text()]).toEqual([200, 'the new one']);
  });

  test('gives up on a file that never rests', async () => {
    const racing = replacedOnRead(Infinity);
    await racing.write('a', 'old');
    expect((await serveFile(racing, 'a', request(), { onError() {} })).status).toBe(503);
  });
});

describe('streaming', () => {
  function endless() {
    const made = { chunks: 0 };
    const scripted = scriptedReads(async function* () {
      for (;;) yield new Uint8Array(65_536).fill(made.chunks++);
    }, 2 ** 40);
    return { ...scripted, made };
  }

  test('HEAD describes the whole file, and opens nothing', async () => {
    const { storage, seen } = endless();
    const response = await serveFile(storage, 'a.bin', request({ method: 'HEAD' }));
    expect([response.body, response.headers.get('content-length'), seen.reads]).toEqual([
      null,
      `${2 ** 40}`,
      0,
    ]);
    expect((await get({ range: 'bytes=0-1' }, 'HEAD')).status).toBe(200);
  });

  test('reads no faster than the client, and stops when the body is cancelled', async () => {
    const { storage, seen, made } = endless();
    const reader = (await serveFile(storage, 'a.bin', request())).body.getReader();
    await reader.read();
    for (let turns = 0; turns < 50; turns += 1) await turn();
    expect(made.chunks).toBeLessThan(5);
    await reader.cancel();
    await seen.closed;
  });

  test('stops when the request is aborted, and reports nothing', async () => {
    const { storage, seen } = endless();
    const [leaving, onError] = [new AbortController(), vi.fn()];
    const sent = request({ signal: leaving.signal });
    const response = await serveFile(storage, 'a.bin', sent, { onError });
    leaving.abort();
    await seen.closed;
    await expect(response.text()).rejects.toThrow();
    expect([sent.signal.aborted, onError.mock.calls]).toEqual([true, []]);
  });

  test('holds back the last bytes of a file that fails its check at the end', async () => {
    const { storage } = scriptedReads(async function* () {
      yield new Uint8Array(3);
      await turn();
      throw new StorageError('integrity', 'The checksum differs.');
    }, 3);
    const onError = vi.fn();
    const response = await serveFile(storage, 'a.bin', request(), { onError });
    await expect(response.body.getReader().read()).rejects.toThrow('could not be read');
    expect(onError.mock.calls).toMatchObject([[{ code: 'integrity' }, expect.any(Request)]]);
  });
});

describe('refusals', () => {
  test.each(['missing', '', '../a.txt', 'a\0', '.larder/x', undefined])(
    'the path %j is a 404',
    async (path) => {
      const response = await serveFile(storage, path, request({ headers: { 'if-match': '"x"' } }));
      expect([response.status, await response.text()]).toEqual([404, 'There is no such file.\n']);
    },
  );

  test('other methods are a 405', async () => {
    const response = await get({}, 'DELETE');
    expect([response.status, response.headers.get('allow')]).toEqual([405, 'GET, HEAD']);
  });

  test.each([
    ['permission-denied', 500],
    ['invalid-config', 500],
    ['unavailable', 503],
  ])('%s is a bare %i, and goes to onError', async (code, status) => {
    const broken = memory(() => ({ stat: () => Promise.reject(new StorageError(code, 'bucket hush-hush')) }));
    const onError = vi.fn();
    const response = await serveFile(broken, 'a', request(), { onError });
    expect(response.status).toBe(status);
    expect(`${[...response.headers]} ${await response.text()}`).not.toContain('hush');
    expect(onError.mock.calls[0][0].message).toContain('hush');
  });

  test.each([
    { mimeType: 'a/b\r\nx: y' },
    { download: 'a' },
    { downloadAs: 'a', contentDisposition: 'inline' },
    null,
  ])('the options %j are refused', (options) =>
    expect(serveFile(storage, 'a.txt', request(), options)).rejects.toMatchObject({
      code: 'invalid-argument',
    }),
  );
});

test('does not send a damaged file as an empty one', async () => {
  // biome-ignore lint/correctness/useYield: it fails before any byte
  async function* damaged() {
    throw new StorageError('integrity', 'It is cut short.');
  }
  const onError = vi.fn();
  const response = await serveFile(scriptedReads(damaged, 0).storage, 'a.bin', request(), { onError });
  expect([response.status, onError.mock.calls[0][0].code]).toEqual([500, 'integrity']);
});

test("says so when it is given an adapter, or Node's own request", async () => {
  await expect(serveFile(storage.adapter, 'a.txt', request())).rejects.toThrow(/takes a FileStorage/);
  await expect(serveFile(storage, 'a.txt', { method: 'GET', headers: {} })).rejects.toThrow(/toNodeHandler/);
});
