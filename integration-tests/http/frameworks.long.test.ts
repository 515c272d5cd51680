import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { mkdtemp, readdir, rm } from 'node:fs/promises';
import { request } from 'node:http';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { getRequestListener } from '@hono/node-server';
import { FileStorage } from '@larder/file-storage';
import { createHandler, toNodeHandler } from '@larder/http';
import { LocalStorageAdapter } from '@larder/local-fs';
import express from 'express';
import Fastify from 'fastify';
import { Hono } from 'hono';
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { type Listening, launch, listen, SECRET } from './test/servers.ts';
import { watchReads } from './test/watch-reads.mjs';

const root = await mkdtemp(join(tmpdir(), 'larder-frameworks-'));
afterAll(() => rm(root, { recursive: true, force: true, maxRetries: 3 }));
const storage = new FileStorage(
  watchReads(new LocalStorageAdapter(root, { baseUrl: '/app/files', secret: SECRET })),
);
const handler = createHandler(storage, { onError() {} });

/** Each mounts the handler as the manual says. */
const FRAMEWORKS = {
  'node:http': () => listen(toNodeHandler(handler)),

  Express() {
    const router = express.Router().use('/files', toNodeHandler(handler)).use(express.json());
    return listen(express().use('/app', router));
  },

  async Fastify() {
    const app = Fastify({ forceCloseConnections: true });
    const files = toNodeHandler(handler);
    app.register(async (scope) => {
      scope.removeAllContentTypeParsers();
      scope.addContentTypeParser('*', async () => {});
      scope.all('/app/files/*', (request, reply) => files(request.raw, reply.hijack().raw));
    });
    return { origin: await app.listen({ host: '127.0.0.1', port: 0 }), close: () => app.close() };
  },

  Bun() {
    const bun = join(createRequire(import.meta.url).resolve('bun/package.json'), '../bin/bun.exe');
    const program = fileURLToPath(new URL('test/bun-server.mjs', import.meta.url));
    return launch(bun, ['--no-install', program], { ROOT: root, SECRET, DO_NOT_TRACK: '1' });
  },

  // Last, as it replaces the global Request and Response.
  Hono() {
    const app = new Hono().all('/app/files/*', (c) => handler(c.req.raw));
    return listen(getRequestListener(app.fetch));
  },
};

test('a body parser in front of the handler is named, and no empty file is stored', async () => {
  const onError = vi.fn();
  const app = express().use(express.json(), toNodeHandler(createHandler(storage, { onError })));
  const { origin, close } = await listen(app);
  onTestFinished(close);
  const { url, ...init } = await storage.prepareUpload('parsed.json');
  const response = await fetch(origin + url, { ...init, body: new Blob(['{}']).stream(), duplex: 'half' });
  expect([response.status, await storage.fileExists('parsed.json')]).toEqual([500, false]);
  expect(onError.mock.calls[0][0].message).toContain('before any body parser');
});

describe.each(Object.keys(FRAMEWORKS))('under %s', (name) => {
  let server: Listening;
  beforeAll(async () => {
    server = await FRAMEWORKS[name]();
    return server.close;
  });
  const link = async (path, options) => server.origin + (await storage.temporaryUrl(path, options));
  const eventually = (check) => vi.waitFor(check, { timeout: 60_000 });

  async function startUpload(path, options, headers = {}) {
    const prepared = await storage.prepareUpload(path, options);
    const sending = request(server.origin + prepared.url, {
      method: 'PUT',
      headers: { ...prepared.headers, ...headers },
    });
    onTestFinished(() => void sending.destroy());
    return sending.on('error', () => {});
  }

  test.each([
    ['a b/é "x" 倉 +%2F#?;.pdf', randomBytes(3_000_000)],
    ['broken.json', Buffer.from('{ "a":')],
    ['empty.txt', Buffer.alloc(0)],
  ])('%s goes up and comes down', async (path, body) => {
    await storage.deleteFile(path);
    const { url, ...init } = await storage.prepareUpload(path);
    expect((await fetch(server.origin + url, { ...init, body })).status).toBe(204);
    const response = await fetch(await link(path));
    expect(body.equals(Buffer.from(await response.arrayBuffer()))).toBe(true);
    expect(response.headers.get('content-type')).toBe(init.headers['content-type']);
    // Bun drops the length of any stream that it has to wait for, and sends chunks.
    const isChunked = name === 'Bun' && response.headers.get('transfer-encoding') === 'chunked';
    expect(response.headers.get('content-length')).toBe(isChunked ? null : String(body.length));
  });

  test('HEAD, ranges and conditions arrive whole', async () => {
    const { etag } = await storage.write('digits.html', '0123456789');
    const url = await link('digits.html');
    const head = await fetch(url, { method: 'HEAD' });
    expect(Object.fromEntries(head.headers)).toMatchObject({
      'content-length': '10',
      'content-security-policy': 'sandbox',
    });
    const part = await fetch(url, { headers: { range: 'bytes=2-4' } });
    expect([part.status, part.headers.get('content-range'), await part.text()]).toEqual([
      206,
      'bytes 2-4/10',
      '234',
    ]);
    expect((await fetch(url, { headers: { 'if-none-match': `"${etag}"` } })).status).toBe(304);
    expect((await fetch(url.replace('digits', 'others'))).status).toBe(403);
  });

  test('a client decodes a stored encoding', async () => {
    await storage.write('packed.txt', gzipSync('hello'), { contentEncoding: 'gzip' });
    expect(await (await fetch(await link('packed.txt'))).text()).toBe('hello');
  });

  test('a client that stops reading holds the read back, and ends it by leaving', async () => {
    await storage.deleteFile('huge.closed');
    const asking = request(await link('huge'))
      .on('error', () => {})
      .end();
    await once(asking, 'response');
    for (let trips = 0; trips < 20; trips += 1) await fetch(await link('huge'), { method: 'HEAD' });
    expect(await storage.fileExists('huge.closed')).toBe(false);
    asking.destroy();
    expect(Number(await eventually(() => storage.readToString('huge.closed')))).toBeLessThan(100);
  });

  test('a read that fails midway does not pass for a whole file', async () => {
    const download = fetch(await link('broken')).then((response) => response.arrayBuffer());
    await expect(download).rejects.toThrow();
  });

  test.each([
    ['announced', { 'content-length': '100000000' }],
    ['unannounced', {}],
  ])('a client that is still sending hears that its %s size is too large', async (_, headers) => {
    await storage.write('limited.bin', 'old');
    const sending = await startUpload('limited.bin', { maxSize: 100_000 }, headers);
    sending.write(Buffer.alloc(8_000_000));
    const [response] = await once(sending, 'response');
    expect([response.statusCode, await text(response)]).toEqual([
      413,
      'The file is larger than the limit of 100000 bytes.\n',
    ]);
    expect(await storage.readToString('limited.bin')).toBe('old');
  });

  test('an upload that is abandoned leaves the old file, and nothing beside it', async () => {
    await storage.write('abandoned/a.bin', 'old');
    const isStaging = async () => (await readdir(join(root, 'abandoned'))).length > 1;
    const sending = await startUpload('abandoned/a.bin');
    sending.write(Buffer.alloc(8_000_000));
    await eventually(async () => expect(await isStaging()).toBe(true));
    sending.destroy();
    await eventually(async () => expect(await isStaging()).toBe(false));
    expect(await storage.readToString('abandoned/a.bin')).toBe('old');
  });
});
