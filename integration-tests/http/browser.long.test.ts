import { readFile } from 'node:fs/promises';
import { FileStorage } from '@larder/file-storage';
import { createHandler, serveFile, toNodeHandler } from '@larder/http';
import { InMemoryStorageAdapter } from '@larder/in-memory';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { s3 } from '../src/clouds/s3.ts';
import { describeService } from '../src/servers/describe-service.ts';
import { allowCors } from './test/allow-cors.ts';
import { describeInChromium } from './test/chromium.ts';
import { listen, SECRET } from './test/servers.ts';

// The page gets the built file alone, so any import in it would fail.
const site = new FileStorage(new InMemoryStorageAdapter());
await site.write(
  'browser.js',
  await readFile(new URL('../../packages/http/dist/browser.js', import.meta.url)),
);
const app = await listen(
  toNodeHandler((request) =>
    request.url.endsWith('.js')
      ? serveFile(site, 'browser.js', request)
      : new Response('', { headers: { 'content-type': 'text/html' } }),
  ),
);

const files = await listen();
const storage = new FileStorage(new InMemoryStorageAdapter({ baseUrl: files.origin, secret: SECRET }));
files.server.on('request', toNodeHandler(createHandler(storage, { cors: { origins: [app.origin] } })));
afterAll(() => [app, files].forEach(({ close }) => void close()));

/** Uploads `size` bytes from the page, and tells what its script saw. */
function uploadFrom(page, prepared, size, onFirstProgress = 'continue') {
  return page.evaluate(
    async ([prepared, size, onFirstProgress]) => {
      const { upload } = await Function('return import("/browser.js")')();
      const controller = new AbortController();
      const progress = [];
      function onProgress(event) {
        progress.push(event);
        if (onFirstProgress === 'abort') controller.abort();
        if (onFirstProgress === 'throw') throw new Error('a slip');
      }
      const file = new File([new Uint8Array(size).fill(7)], 'a.html', { type: 'text/html' });
      const error = await upload(prepared, file, { onProgress, signal: controller.signal }).catch(
        ({ code, status, message }) => ({ code, status, message }),
      );
      return { progress, error };
    },
    [prepared, size, onFirstProgress],
  );
}

describeInChromium('in a browser', (open) => {
  test('an upload to another origin reports rising progress, and stores the prepared type', async () => {
    const size = 20_000_000;
    const { progress, error } = await uploadFrom(
      await open(app.origin),
      await storage.prepareUpload('a.png'),
      size,
    );
    const totals = progress.map(({ bytesSent }) => bytesSent);
    expect([error, totals.length > 1]).toEqual([undefined, true]);
    expect(totals).toEqual([...new Set(totals)].sort((a, b) => a - b));
    expect(progress.at(-1)).toEqual({ bytesSent: size, totalBytes: size, fraction: 1 });
    expect(await storage.statFile('a.png')).toMatchObject({ size, mimeType: 'image/png' });
  });

  test.each([
    ['the page', {}],
    ['the server', { maxSize: undefined }],
  ])('a file that is far too large gets the reason from %s', async (_, changes) => {
    const prepared = { ...(await storage.prepareUpload('large.bin', { maxSize: 1000 })), ...changes };
    const { error } = await uploadFrom(await open(app.origin), prepared, 50_000_000);
    expect(error).toEqual({
      code: 'too-large',
      status: 413,
      message: 'The file is larger than the limit of 1000 bytes.',
    });
    expect(await storage.fileExists('large.bin')).toBe(false);
  });

  test.each(['abort', 'throw'])('an upload ends when onProgress does %s', async (action) => {
    const silent = await listen((incoming, outgoing) => {
      const headers = { 'access-control-allow-origin': '*', 'access-control-allow-methods': 'PUT' };
      if (incoming.method === 'OPTIONS') outgoing.writeHead(204, headers).end();
    });
    onTestFinished(silent.close);
    const prepared = { url: silent.origin, method: 'PUT', headers: {} };
    const { error } = await uploadFrom(await open(app.origin), prepared, 50_000_000, action);
    expect(error.code).toBe('aborted');
  });

  test('a page of an origin that is not allowed is told of CORS', async () => {
    const stranger = await listen(app.server.listeners('request')[0]);
    onTestFinished(stranger.close);
    const { error } = await uploadFrom(await open(stranger.origin), await storage.prepareUpload('no.bin'), 1);
    expect([error.message, await storage.fileExists('no.bin')]).toEqual([
      expect.stringContaining('CORS'),
      false,
    ]);
  });

  const script = '<script>document.documentElement.setAttribute("ran", "yes")</script>';
  const xhtml = `<html xmlns="http://www.w3.org/1999/xhtml">${script}</html>`;
  test.each([
    ['text/html', script],
    ['image/svg+xml', `<svg xmlns="http://www.w3.org/2000/svg">${script}</svg>`],
    ['application/xhtml+xml', xhtml],
    ['text/xml', xhtml],
    ['image/png; a=b, text/html', script],
  ])('a file served as %s runs no script', async (mimeType, contents) => {
    const unguarded = await listen((_, outgoing) =>
      outgoing.writeHead(200, { 'content-type': mimeType }).end(contents),
    );
    onTestFinished(unguarded.close);
    await storage.write('upload.txt', contents);
    const ran = async (url) => (await open(url)).evaluate(() => document.documentElement.getAttribute('ran'));
    expect([
      await ran(unguarded.origin),
      await ran(await storage.temporaryUrl('upload.txt', { mimeType })),
    ]).toEqual(['yes', null]);
  });

  describeService('s3', 'on S3', (service) => {
    test('a form upload keeps to its limit', async () => {
      const connection = await s3.connect(service);
      onTestFinished(() => connection.close());
      if (!service.bucket) await allowCors(service, connection.bucket, app.origin);
      const bucket = new FileStorage(connection.adapter);
      const prepared = await bucket.prepareUpload('é "x" 倉.pdf', { maxSize: 1000 });
      const page = await open(app.origin);
      expect([prepared.method, (await uploadFrom(page, prepared, 1000)).error]).toEqual(['POST', undefined]);
      const unchecked = { ...prepared, maxSize: undefined };
      expect((await uploadFrom(page, unchecked, 1001)).error).toMatchObject({ code: 'too-large' });
      expect(await bucket.statFile('é "x" 倉.pdf')).toMatchObject({
        size: 1000,
        mimeType: 'application/pdf',
      });
    });
  });
});
