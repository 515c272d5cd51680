import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { get } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import { FileStorage } from '@larder/file-storage';
import { uploadResumable } from '@larder/http/browser';
import { checksum, compression, encryption } from '@larder/plugins';
import { describe, expect, test } from 'vitest';
import { END, filePart, formOf, requestOf } from '../../forms/test/forms.ts';
import { keys } from '../../plugins/test/stacks.ts';
import { describeConformance } from './app.ts';

const TEXT = 'Total: 5 €\n'.repeat(10_000);

const bytesOf = async (response: Response) => Buffer.from(await response.arrayBuffer());

/** What must hold on workerd, Deno and Bun alike. */
export function testRuntime(app, userAgent: RegExp) {
  test('is the runtime that was asked for', async () => {
    expect(await (await app.fetch('/')).text()).toMatch(userAgent);
  });

  // The cases about URLs reach `createHandler`, which the application mounts for the memory store.
  describeConformance(app, 'memory', 'memory');
  describeConformance(app, '@larder/s3', 's3');
  describeConformance(app, 'the plugins over memory', 'plugins', /^(?!paging: .*1,000 files)/);

  describe.each(['memory', 's3'])('the handlers over %s', (store) => testHandlers(app, store));
  describe('a plugin', () => testPlugins(app));
  describe('a request that ends before its work does', () => testAbandonedWork(app));
}

async function write(app, store: string, path: string, body, headers = {}) {
  const response = await app.fetch(`/${store}/write/${path}`, { method: 'PUT', body, headers });
  const text = await response.text();
  expect(response.status, text).toBe(200);
  return JSON.parse(text);
}

/** Unlike `fetch`, this decodes nothing. */
async function download(url: string | URL, headers = {}) {
  const [response] = await once(get(url, { headers, agent: false }), 'response');
  return { headers: response.headers, body: await buffer(response) };
}

export function testHandlers(app, store: string) {
  const ask = (path: string, init?) => app.fetch(`/${store}/${path}`, init);
  const post = (directory: string, body) =>
    fetch(requestOf(body, `${app.origin}/${store}/form/${directory}`));

  test("store a request's body, and serve it with its length", async () => {
    const bytes = randomBytes(20 * 2 ** 20);
    await write(app, store, 'film.mp4', bytes);

    const response = await ask('serve/film.mp4');

    expect(response.headers.get('content-type')).toBe('video/mp4');
    // Bun drops the length of any stream that it has to wait for, and sends chunks.
    const mayLackLength = /^Bun/.test(await (await app.fetch('/')).text());
    expect(response.headers.get('content-length')).toBeOneOf([
      `${bytes.length}`,
      ...(mayLackLength ? [null] : []),
    ]);
    expect((await bytesOf(response)).equals(bytes)).toBe(true);
  });

  test('answer HEAD, ranges and conditions', async () => {
    const { etag } = await write(app, store, 'note.txt', TEXT);
    const serve = (headers, method = 'GET') => ask('serve/note.txt', { method, headers });

    const head = await serve({ 'accept-encoding': 'identity' }, 'HEAD');
    expect(head.headers.get('content-length')).toBe('130000');
    const part = await serve({ range: 'bytes=13-6512' });
    expect([part.status, part.headers.get('content-range')]).toEqual([206, 'bytes 13-6512/130000']);
    expect(await part.text()).toBe(TEXT.slice(0, 5500));
    const whole = await serve({});
    expect(await whole.text()).toBe(TEXT);
    expect(whole.headers.get('etag')).toContain(etag);
    expect((await serve({ 'if-none-match': whole.headers.get('etag') })).status).toBe(304);
    expect((await serve({ range: 'bytes=130000-' })).status).toBe(416);
    expect((await ask('serve/missing.txt')).status).toBe(404);
  });

  test('read, serve and link a gzip-encoded file as it is stored', async () => {
    const stored = gzipSync(TEXT, { level: 1 });
    await write(app, store, 'packed.txt', stored, { 'x-stored-encoding': 'gzip' });

    expect(await bytesOf(await ask('read/packed.txt'))).toEqual(stored);
    for (const url of [
      `${app.origin}/${store}/serve/packed.txt`,
      await (await ask('sign/packed.txt')).text(),
    ]) {
      const { headers, body } = await download(url, { 'accept-encoding': 'gzip' });
      expect(headers['content-encoding']).toBe('gzip');
      expect(body).toEqual(stored);
    }
  });

  test('go on serving after a client has left in the middle', async () => {
    await write(app, store, 'left.bin', Buffer.alloc(8 * 2 ** 20));
    await (await ask('serve/left.bin')).body.cancel();
    expect(await bytesOf(await ask('serve/left.bin'))).toHaveLength(8 * 2 ** 20);
  });

  test('take a resumable upload in parts', async () => {
    const bytes = randomBytes(6 * 2 ** 20);

    await uploadResumable(new File([bytes], 'film.mp4'), {
      endpoint: `${app.origin}/${store}/uploads`,
      retries: 0,
    });

    expect((await bytesOf(await ask('read/resumed/film.mp4'))).equals(bytes)).toBe(true);
  });

  test('store the files of a form', async () => {
    const bytes = randomBytes(1_000_000);
    const form = formOf(['a.bin', bytes], ['../Größe 合同.txt', TEXT]);
    form.append('title', 'März');

    expect(await (await post('in', form)).json()).toMatchObject({
      files: [{ path: 'in/a.bin' }, { path: 'in/Größe 合同.txt' }],
      fields: { title: 'März' },
    });
    expect((await bytesOf(await ask('read/in/a.bin'))).equals(bytes)).toBe(true);
    expect(await (await ask('read/in/Größe 合同.txt')).text()).toBe(TEXT);
  });

  test('refuse a file over the limit and a broken form, and keep nothing of either', async () => {
    const first = filePart('a.txt', 'A');

    expect((await post('refused', first + filePart('b.txt', 'x'.repeat(1_000_001)) + END)).status).toBe(413);
    expect((await post('refused', first + filePart('b.txt', 'B'))).status).toBe(400);
    expect(await (await ask('list/refused')).json()).toEqual([]);
  });
}

function testPlugins(app) {
  test.each([
    ['brotli', compression({ algorithm: 'brotli' })],
    ['deflate', compression({ algorithm: 'deflate' })],
    ['gzip', compression()],
    ['key', encryption({ keys })],
    ['password', encryption({ password: 'a password', salt: 'a salt' })],
    ['checksum', checksum()],
  ])('reads what Node wrote, and writes what Node reads: %s', async (store, plugin) => {
    const onNode = new FileStorage(app.bucket, { plugins: [plugin] });

    await onNode.write(`${store}/from-node.txt`, TEXT);
    await write(app, store, `${store}/to-node.txt`, TEXT);

    expect(await (await app.fetch(`/${store}/serve/${store}/from-node.txt`)).text()).toBe(TEXT);
    expect(await onNode.readToString(`${store}/to-node.txt`)).toBe(TEXT);
    const bare = new FileStorage(app.bucket);
    const isPlain = (await bare.readToBuffer(`${store}/to-node.txt`)).equals(Buffer.from(TEXT));
    expect(isPlain).toBe(store === 'checksum');
  });

  test('that finds a file damaged fails its download', async () => {
    await write(app, 'key', 'damaged.bin', randomBytes(2 ** 20));
    const bare = new FileStorage(app.bucket);
    const [stored, { metadata }] = [
      await bare.readToBuffer('damaged.bin'),
      await bare.statFile('damaged.bin'),
    ];
    stored[stored.length - 1] ^= 1;
    await bare.write('damaged.bin', stored, { metadata });

    await expect(app.fetch('/key/serve/damaged.bin').then(bytesOf)).rejects.toThrow();
  });

  test('renames a file', async () => {
    const response = await app.fetch('/renaming/writeFile/photo.txt', { method: 'PUT', body: TEXT });
    const { path } = await response.json();
    expect(path).toMatch(/^[\da-f-]{36}\.txt$/);
    expect(await new FileStorage(app.bucket).readToString(path)).toBe(TEXT);
  });

  test('refuses a write', async () => {
    const response = await app.fetch('/read-only/write/refused.txt', { method: 'PUT', body: 'text' });
    expect(await response.text()).toContain('permission-denied');
    expect(await new FileStorage(app.bucket).fileExists('refused.txt')).toBe(false);
  });
}

/** On workerd, what a request began never settles once that request has ended. */
function testAbandonedWork(app) {
  test.each([
    ['credentials', '/slow-credentials/read/plain.txt', 'text'],
    ["the bucket's policy", '/slow-policy/visibility/plain.txt', 'private'],
    ['the key of a password', '/unused-password/read/secret.txt', 'text'],
  ])('holds up no later ones that need %s', async (_, path, expected) => {
    await new FileStorage(app.bucket).write('plain.txt', 'text');
    await write(app, 'password', 'secret.txt', 'text');

    expect(await (await app.fetch(path, { headers: { 'x-abandon': 'yes' } })).text()).toBe('abandoned');

    const answers = await Promise.all([1, 2, 3].map(async () => (await app.fetch(path)).text()));
    expect(answers).toEqual([expected, expected, expected]);
  });
}
