import { buffer } from 'node:stream/consumers';
import { FileStorage } from '@larder/file-storage';
import { wrapAdapter } from '@larder/file-storage/adapter';
import { expect, test, vi } from 'vitest';
import { listen } from '../test/listen.ts';
import { memory } from '../test/storages.ts';
import { upload } from './upload.ts';

const file = new File(['hello'], 'a.html', { type: 'text/html' });
const put = (url, headers = {}) => ({ url: `${url}/a?signature=hush`, method: 'PUT', headers });

async function store(status = 204, answer = '') {
  const received = [];
  const { url } = await listen(async (incoming, outgoing) => {
    received.push(new Response(await buffer(incoming), { headers: incoming.headers }));
    outgoing.writeHead(status).end(answer);
  });
  return { url, received };
}

test('puts the file with the prepared headers, and no type of its own', async () => {
  const { url, received } = await store();
  const onProgress = vi.fn();
  await upload(put(url, { 'x-a': '1' }), file, { onProgress });
  const [sent] = received;
  expect([await sent.text(), sent.headers.get('x-a'), sent.headers.get('content-type')]).toEqual([
    'hello',
    '1',
    null,
  ]);
  expect(onProgress.mock.calls).toEqual([[{ bytesSent: 5, totalBytes: 5, fraction: 1 }]]);
});

test('refuses a file over the limit before it sends a byte', async () => {
  const { url, received } = await store();
  const limited = new FileStorage(memory().adapter, {
    plugins: [(inner) => wrapAdapter(inner, { capabilities: { limits: { maxFileSize: 4 } } })],
  });
  for (const prepared of [
    await memory().prepareUpload('a', { maxSize: 4 }),
    await limited.prepareUpload('a', { maxSize: 9 }),
  ]) {
    await expect(upload({ ...prepared, url }, file)).rejects.toMatchObject({ code: 'too-large' });
  }
  expect(received).toEqual([]);
  await upload({ ...put(url), maxSize: 5 }, file);
});

test('posts the fields, then the file', async () => {
  const { url, received } = await store();
  await upload({ url, method: 'POST', headers: {}, fields: { key: 'é', 'Content-Type': 'image/png' } }, file);
  const form = await received[0].formData();
  expect([...form.keys()]).toEqual(['key', 'Content-Type', 'file']);
  expect([form.get('key'), form.get('file').type, await form.get('file').text()]).toEqual([
    'é',
    'image/png',
    'hello',
  ]);
});

test.each([
  [
    413,
    'The file is larger than the limit of 3 bytes.\n',
    'too-large',
    'The file is larger than the limit of 3 bytes.',
  ],
  [400, '<Error><Code>EntityTooLarge</Code></Error>', 'too-large', 'The file is too large. (EntityTooLarge)'],
  [
    403,
    '<Error><Code>AccessDenied</Code><Message>hush</Message></Error>',
    'permission-denied',
    'The upload is not allowed, or its link has expired. (AccessDenied)',
  ],
  [502, '<html>Bad gateway.', 'unavailable', 'The store is unavailable. Try again. (HTTP 502)'],
  [404, '', 'unknown', 'The store refused the upload. (HTTP 404)'],
])('explains a %i', async (status, answer, code, message) => {
  const onProgress = vi.fn();
  const failure = upload(put((await store(status, answer)).url), file, { onProgress });
  await expect(failure).rejects.toMatchObject({ name: 'UploadError', status, code, message });
  expect(onProgress).not.toHaveBeenCalled();
});

test('points to CORS when no answer comes', async () => {
  const { url } = await listen((incoming) => incoming.destroy());
  await expect(upload(put(url), file)).rejects.toMatchObject({
    code: 'unavailable',
    message: expect.stringContaining('CORS'),
  });
});

test('stops at an abort, and sends nothing after one', async () => {
  const controller = new AbortController();
  const arrive = vi.fn(() => controller.abort('enough'));
  const { url } = await listen(arrive);
  for (const _ of ['during', 'before']) {
    await expect(upload(put(url), file, { signal: controller.signal })).rejects.toMatchObject({
      code: 'aborted',
      cause: 'enough',
    });
  }
  expect(arrive).toHaveBeenCalledOnce();
});

test.each([
  [undefined, file, {}],
  [{ error: 'not signed in' }, file, {}],
  [put(''), undefined, {}],
  [put(''), file, { progress() {} }],
  [put(''), file, { signal: new AbortController() }],
])('refuses bad arguments (%#)', (...args) =>
  expect(upload(...args)).rejects.toMatchObject({ code: 'invalid-argument' }),
);
