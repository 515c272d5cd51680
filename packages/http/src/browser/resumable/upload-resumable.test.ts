import { randomBytes } from 'node:crypto';
import { beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { createUploadHandler } from '../../resumable/create-upload-handler.ts';
import { memory } from '../../test/storages.ts';
import { cancelResumable, uploadResumable } from './upload-resumable.ts';

const PART = 70_000;
const endpoint = 'http://app.test/uploads?folder=a';
let bytes: Buffer;
let file: File;
const fileOf = (contents, lastModified = 1) => new File([contents], 'a.bin', { lastModified });

beforeEach(() => {
  bytes = randomBytes(4 * PART + 3);
  file = fileOf(bytes);
  // Waits between tries take no time.
  const { setTimeout } = globalThis;
  vi.stubGlobal('setTimeout', (run, delay) => setTimeout(run, run.name === 'end' ? 0 : delay));
  return () => vi.unstubAllGlobals();
});

/** Puts a handler in the place of `fetch`. `intercept` may answer instead, and gets a function that passes the request on. */
function serve(options = {}) {
  const storage = memory();
  const handler = createUploadHandler(storage, {
    authorize: () => ({ path: 'a.bin', partSize: PART }),
    ...options,
  });
  const server = { storage, calls: [], intercept: (_call, pass, _request) => pass() };
  vi.stubGlobal('fetch', async (url, init) => {
    const request = new Request(url, init);
    request.signal.throwIfAborted();
    const query = new URL(url).searchParams;
    const call = `${init.method} ${query.get('partNumber') ?? (query.has('uploadId') ? 'upload' : 'new')}`;
    server.calls.push(call);
    return server.intercept(call, () => handler(request), request);
  });
  return server;
}

const expectStored = async ({ storage }, contents = bytes) =>
  expect(contents.equals(await storage.readToBuffer('a.bin'))).toBe(true);

/** Sends parts 1 and 2, and pauses without hearing that part 2 has arrived. */
async function pauseMidway(server, upload = uploadResumable) {
  const pause = new AbortController();
  server.intercept = async (call, pass) => {
    const response = await pass();
    if (call !== 'PUT 2') return response;
    pause.abort();
    throw pause.signal.reason;
  };
  const sending = upload(file, { endpoint, concurrency: 1, signal: pause.signal });
  await expect(sending).rejects.toMatchObject({ name: 'UploadError', code: 'aborted' });
  server.intercept = (_, pass) => pass();
  server.calls.length = 0;
}

test('sends parts in parallel, with rising progress that ends once the file is there', async () => {
  const server = serve();
  let active = 0;
  let most = 0;
  server.intercept = async (_, pass, { headers, url }) => {
    expect([headers.get('authorization'), url]).toEqual(['token', expect.stringContaining(endpoint)]);
    most = Math.max(most, ++active);
    await new Promise((resolve) => setTimeout(resolve, 5));
    return pass().finally(() => active--);
  };
  const totals = [];
  const onProgress = ({ bytesSent }) => totals.push(bytesSent);
  const headers = async () => ({ authorization: 'token' });
  const uploaded = await uploadResumable(file, { endpoint, onProgress, headers, concurrency: 3 });
  expect(uploaded).toEqual({ path: 'a.bin', size: file.size, mimeType: 'application/octet-stream' });
  expect(totals).toEqual([...new Set(totals)].sort((a, b) => a - b));
  expect([most, ...totals.slice(-2)]).toEqual([3, file.size - 1, file.size]);
  await expectStored(server);
});

test('stores an empty Blob', async () => {
  const server = serve();
  await uploadResumable(new Blob([]), { endpoint });
  await expectStored(server, Buffer.alloc(0));
});

test('goes on after a pause with only the missing parts', async () => {
  const server = serve();
  await pauseMidway(server);
  await uploadResumable(fileOf(bytes), { endpoint, concurrency: 1 });
  expect(server.calls).toEqual(['GET upload', 'PUT 3', 'PUT 4', 'PUT 5', 'POST upload']);
  await expectStored(server);
});

test('survives the loss of the first answer to every request', async () => {
  const server = serve();
  server.intercept = async (call, pass) => {
    const isFirst = server.calls.filter((each) => each === call).length === 1;
    const response = await pass();
    if (isFirst && call === 'PUT 2') return new Response('', { status: 503 });
    return isFirst ? Promise.reject(new TypeError('cut')) : response;
  };
  await uploadResumable(file, { endpoint, retries: 1 });
  await expectStored(server);
});

test('gives up after its retries, but not while offline, and can go on later', async () => {
  const server = serve();
  vi.stubGlobal('navigator', { onLine: false });
  const tries = () => server.calls.filter((call) => call === 'PUT 3').length;
  server.intercept = (call, pass) => {
    navigator.onLine = tries() > 5;
    return call === 'PUT 3' ? Promise.reject(new TypeError('cut')) : pass();
  };
  const sending = uploadResumable(file, { endpoint, retries: 2, concurrency: 1 });
  await expect(sending).rejects.toMatchObject({ code: 'unavailable' });
  expect(tries()).toBe(5 + 3);
  server.intercept = (_, pass) => pass();
  await uploadResumable(file, { endpoint });
  expect(server.calls.filter((call) => call === 'PUT 1')).toHaveLength(1);
  await expectStored(server);
});

test('sends a part again that the completion finds missing', async () => {
  const server = serve();
  server.intercept = (call, pass) =>
    call === 'PUT 2' && !server.calls.includes('POST upload') ? new Response(null, { status: 204 }) : pass();
  await uploadResumable(file, { endpoint });
  await expectStored(server);
});

test('succeeds when another tab completes the upload', async () => {
  const server = serve();
  server.intercept = async (call, pass) => {
    if (call === 'PUT 2') {
      server.intercept = (_, next) => next();
      await uploadResumable(file, { endpoint });
    }
    return pass();
  };
  await uploadResumable(file, { endpoint, concurrency: 1 });
  expect(server.calls.filter((call) => call === 'POST new')).toHaveLength(1);
  await expectStored(server);
});

test('refuses a file whose sent bytes have changed under the same name, size and time', async () => {
  const server = serve();
  await pauseMidway(server);
  bytes[PART + 7] ^= 1;
  await expect(uploadResumable(fileOf(bytes), { endpoint })).rejects.toMatchObject({
    code: 'precondition-failed',
    message: expect.stringContaining('has changed'),
  });
  expect([await server.storage.fileExists('a.bin'), await server.storage.listUploads()]).toEqual([false, []]);
  await uploadResumable(fileOf(bytes), { endpoint });
  await expectStored(server);
});

test('refuses a file that the browser will no longer read', async () => {
  const server = serve();
  await pauseMidway(server);
  file.slice = () => ({ arrayBuffer: () => Promise.reject(new DOMException('', 'NotReadableError')) });
  await expect(uploadResumable(file, { endpoint })).rejects.toMatchObject({ code: 'precondition-failed' });
  expect(await server.storage.listUploads()).toEqual([]);
});

test.each([
  ['a newer file', () => uploadResumable(fileOf(bytes, 2), { endpoint })],
  ['another endpoint', () => uploadResumable(file, { endpoint: `${endpoint}b` })],
  ['another user', () => uploadResumable(file, { endpoint, headers: { 'x-user': '2' } })],
])('begins afresh for %s', async (_, again) => {
  const server = serve({ identify: ({ headers }) => headers.get('x-user') ?? '1' });
  await pauseMidway(server);
  await again();
  expect(server.calls).toEqual(expect.arrayContaining(['POST new', 'PUT 1']));
  await expectStored(server);
});

test('says so when the upload is removed under it', async () => {
  const server = serve();
  server.intercept = async (call, pass) => {
    if (call === 'PUT 2') await (await server.storage.listUploads())[0].abort();
    return pass();
  };
  await expect(uploadResumable(file, { endpoint, concurrency: 1 })).rejects.toMatchObject({
    code: 'precondition-failed',
    message: expect.stringContaining('expired or was cancelled'),
  });
});

test('cancelResumable leaves nothing, and can be repeated', async () => {
  const server = serve();
  await pauseMidway(server);
  await cancelResumable(file, { endpoint });
  await cancelResumable(file, { endpoint });
  expect([server.calls, await server.storage.listUploads()]).toEqual([['DELETE upload'], []]);
});

test('keeps its place in localStorage across a reload, and clears out what is stale', async () => {
  const items = {
    other: 'x',
    'larder-upload-1 damaged': '{',
    'larder-upload-1 old': '{"id":"a","expiresAt":1,"checksums":{}}',
  };
  Object.setPrototypeOf(items, {
    getItem: (key) => items[key] ?? null,
    setItem: (key, value) => Object.assign(items, { [key]: value }),
    removeItem: (key) => delete items[key],
  });
  vi.stubGlobal('localStorage', items);
  const server = serve();
  await pauseMidway(server);
  vi.resetModules();
  onTestFinished(() => void vi.resetModules());
  await (await import('./upload-resumable.ts')).uploadResumable(fileOf(bytes), { endpoint });
  expect([server.calls.includes('PUT 1'), Object.keys(items)]).toEqual([false, ['other']]);
  await expectStored(server);
});

test.each([
  [() => ({ path: 'a', maxSize: 9 }), 'too-large', 'The file is larger than the limit of 9 bytes.'],
  [() => new Response('Your plan is full.', { status: 403 }), 'permission-denied', 'Your plan is full.'],
  [() => new Response('<html>Sign in'), 'unknown', expect.stringContaining('Check the endpoint')],
])('does not repeat a request that is refused: %#', async (authorize, code, message) => {
  const server = serve({ authorize });
  await expect(uploadResumable(file, { endpoint })).rejects.toMatchObject({ code, message });
  expect(server.calls).toEqual(['POST new']);
});

test.each([
  undefined,
  { endpoint: '' },
  { endpoint: 'http://' },
  { endpoint, concurrency: 0 },
  { endpoint, retries: -1 },
  { endpoint, headers: new Headers() },
  { endpoint, chunkSize: 5 },
])('refuses the options %j', async (options) => {
  await expect(uploadResumable(file, options)).rejects.toMatchObject({ code: 'invalid-argument' });
});
