import { IdempotencyStrategy, Storage, type StorageOptions } from '@google-cloud/storage';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { localClient } from '../src/clouds/gcs.ts';
import { CHUNK, healthy, json, OBJECT, scripted, serve, storageOn } from './test/scripted.ts';
import { sdkEntry } from './test/sdk.ts';

describe('credentials', () => {
  async function withAuth(getRequestHeaders: () => Promise<object>, useAuthWithCustomEndpoint = true) {
    const { endpoint, requests } = await serve(healthy);
    const authClient = { getRequestHeaders } as StorageOptions['authClient'];
    const client = new Storage({
      apiEndpoint: endpoint,
      projectId: 'larder',
      authClient,
      useAuthWithCustomEndpoint,
    });
    // Early releases of SDK 7 do not keep this option on the client.
    Object.assign(client, { useAuthWithCustomEndpoint });
    return { storage: storageOn(client.bucket('files')), requests };
  }

  test.each([
    ['an object', (headers: Record<string, string>) => headers],
    ['Headers', (headers: Record<string, string>) => new Headers(headers)],
  ])('given as %s are fetched for each request, chunks too', async (_, shape) => {
    let issued = 0;
    const { storage, requests } = await withAuth(async () => shape({ Authorization: `Bearer ${issued++}` }));
    await storage.write('a', new Uint8Array(CHUNK + 1), { chunkSize: CHUNK });
    await storage.readToString('a');
    expect(requests.map(({ headers }) => headers.authorization)).toEqual(
      [0, 1, 2, 3].map((n) => `Bearer ${n}`),
    );
  });

  test('do not go to a custom endpoint unless the client says so', async () => {
    const { storage, requests } = await withAuth(async () => ({ Authorization: 'Bearer token' }), false);
    await storage.statFile('a');
    expect(requests[0].headers).not.toHaveProperty('authorization');
  });

  test('that do not exist leave the request anonymous', async () => {
    const { storage } = await withAuth(() =>
      Promise.reject(new Error('Could not load the default credentials.')),
    );
    expect(await storage.readToString('a')).toBe('text');
  });

  test.each([
    [{ code: 'ENOENT' }, 'invalid-config'],
    [{ response: { status: 400 } }, 'permission-denied'],
    [{ response: { status: 404 } }, 'permission-denied'],
    [{ response: { status: 503 } }, 'unavailable'],
    [{ code: 'ECONNRESET' }, 'unavailable'],
  ])('that fail with %j are %s, not a missing file', async (fields, code) => {
    const { storage } = await withAuth(() => Promise.reject(Object.assign(new Error('No token.'), fields)));
    await expect(storage.fileExists('a')).rejects.toMatchObject({ code });
  });

  test('that never come do not hold up a write past its timeout', async () => {
    const { storage, requests } = await withAuth(() => new Promise(() => {}));
    await expect(storage.write('a', 'text', { timeout: 20 })).rejects.toMatchObject({ code: 'timeout' });
    expect(requests).toHaveLength(0);
  });
});

test('the SDK under test is the one that was asked for', async () => {
  const { Storage: Expected } = await import(sdkEntry);
  expect(localClient('http://127.0.0.1:1')).toBeInstanceOf(Expected);
});

test("the client's and the bucket's interceptors can change the headers and the query", async () => {
  const { client, requests } = await scripted(healthy);
  const bucket = client.bucket('files');
  // SDK 7 and 8 call `request`, and SDK 9 calls `resolved`.
  bucket.interceptors.push({
    request: (request) => ({ ...request, qs: { ...request.qs, trace: 'a b' } }),
    async resolved(request) {
      request.url.searchParams.set('trace', 'a b');
      return request;
    },
  });
  await storageOn(bucket).list('x+y %').toArray();
  expect(requests[0].headers.authorization).toBe('Bearer tests');
  expect(Object.fromEntries(requests[0].query)).toMatchObject({ trace: 'a b', prefix: 'x+y %/' });
});

test('every request names the project to bill and the user agent', async () => {
  const { client, requests } = await scripted(healthy, {}, { userAgent: 'shop/1' });
  const storage = storageOn(client.bucket('files', { userProject: 'payer' }));
  await storage.write('a', new Uint8Array(CHUNK + 1), { chunkSize: CHUNK });
  await storage.readToString('a');
  await storage.list('').toArray();
  await storage.moveFile('a', 'b', { retainVisibility: false });
  await storage.deleteFiles(['a', 'b']);
  expect(
    new Set(requests.map(({ query, headers }) => `${query.get('userProject')} ${headers['user-agent']}`)),
  ).toEqual(new Set(['payer shop/1 larder']));
  expect(requests.find(({ path }) => path.startsWith('/batch'))?.body.toString()).toContain(
    '/o/b?userProject=payer',
  );
});

test("an endpoint's own path comes before every request's", async () => {
  const { endpoint, requests } = await serve((request, response) =>
    healthy({ ...request, path: request.path.replace('/gate', '') }, response),
  );
  const storage = storageOn(localClient(`${endpoint}/gate`).bucket('files'));
  await storage.write('a', new Uint8Array(CHUNK + 1), { chunkSize: CHUNK });
  await storage.readToString('a');
  expect(requests.map(({ path }) => path)).toEqual([
    ...Array(3).fill('/gate/upload/storage/v1/b/files/o'),
    '/gate/files/a',
  ]);
});

test.each([
  [{}, 4, 4],
  [{ maxRetries: 1 }, 2, 2],
  [{ autoRetry: false }, 1, 1],
  [{ totalTimeout: 0.0001 }, 1, 1],
  [{ retryableErrorFn: () => false }, 1, 1],
  [{ idempotencyStrategy: IdempotencyStrategy.RetryNever }, 4, 1],
])('the retry options %o give a stat %i attempts and a write %i', async (options, stats, writes) => {
  const retryOptions = { maxRetryDelay: 0.001, ...options };
  const { storage, requests } = await scripted(() => ({ status: 503 }), {}, { retryOptions });
  await expect(storage.statFile('a')).rejects.toMatchObject({ code: 'unavailable' });
  await expect(storage.write('a', 'text')).rejects.toMatchObject({ code: 'unavailable' });
  expect(requests.map(({ method }) => method)).toEqual([
    ...Array(stats).fill('GET'),
    ...Array(writes).fill('POST'),
  ]);
});

test("the client's timeout ends a silent request", async () => {
  const { storage } = await scripted(() => undefined, {}, { timeout: 20 });
  const message = expect.stringContaining("the client's 20 ms");
  await expect(storage.statFile('a')).rejects.toMatchObject({ code: 'timeout', message });
});

describe('a proxy in the environment', () => {
  afterEach(() => void vi.unstubAllEnvs());

  test.each([
    ['', 1],
    ['example.com, 127.0.0.1', 0],
  ])('with NO_PROXY=%j takes %i requests', async (exempt, count) => {
    const proxy = await serve(() => json(OBJECT));
    for (const name of ['HTTP_PROXY', 'http_proxy']) vi.stubEnv(name, proxy.endpoint);
    for (const name of ['NO_PROXY', 'no_proxy']) vi.stubEnv(name, exempt);
    const { storage, endpoint, requests } = await scripted(healthy);
    await storage.statFile('a');
    expect(proxy.requests.map(({ path }) => path)).toEqual(
      Array(count).fill(`${endpoint}/storage/v1/b/files/o/a`),
    );
    expect(requests).toHaveLength(1 - count);
  });
});
