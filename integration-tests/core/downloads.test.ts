import { randomBytes } from 'node:crypto';
import { buffer } from 'node:stream/consumers';
import { setImmediate as turn } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { memory } from './test/storages.ts';

const LARGE = randomBytes(13 * 1024 * 1024 + 5);
const reset = () => Object.assign(new Error('reset'), { code: 'ECONNRESET' });

/** A remote store whose responses pass through `network`, which gets their chunks and their number. */
async function remote(bytes, network = (chunks) => chunks, capabilities = {}) {
  const seen = { requests: 0, open: 0, mostOpen: 0 };
  const storage = memory((inner) => ({
    capabilities: { remote: true, ...capabilities },
    async read(path, request, call) {
      const { file, body } = await inner.read(path, { ...request, bufferUpTo: -1 }, call);
      seen.mostOpen = Math.max(seen.mostOpen, ++seen.open);
      let closed = false;
      const close = () => {
        if (!closed) seen.open--;
        closed = true;
      };
      return { file, body: network(body, ++seen.requests), close };
    },
  }));
  await storage.write('a', bytes);
  return { storage, seen };
}

async function* cut(chunks, length, ending = () => Promise.reject(reset())) {
  let left = length;
  for await (const chunk of chunks) {
    yield chunk.subarray(0, left);
    left -= chunk.length;
    if (left < 0) return await ending();
  }
}

test.each([
  ['whole', (storage) => storage.readToBuffer('a'), 4],
  ['whole, on one connection', (storage) => storage.readToBuffer('a', { concurrency: 1 }), 1],
  ['as a stream', async (storage) => buffer(await storage.read('a')), 1],
  ['as a parallel stream', async (storage) => buffer(await storage.read('a', { concurrency: 3 })), 3],
])('a file read %s survives a cut in every response', async (_, read, connections) => {
  const { storage, seen } = await remote(LARGE, (chunks) => cut(chunks, 1_500_001));
  expect((await read(storage)).equals(LARGE)).toBe(true);
  expect(seen).toMatchObject({ open: 0, mostOpen: connections });
});

test('a range resumes too, also after a silent end, with rising progress', async () => {
  const { storage } = await remote(LARGE, (chunks) => cut(chunks, 3_000_000, async () => {}));
  const totals = [];
  const bytes = await storage.readToBuffer('a', {
    range: { suffix: 9e6 },
    onProgress: (p) => totals.push(p.bytesRead),
  });
  expect(bytes.equals(LARGE.subarray(-9e6))).toBe(true);
  expect(totals).toEqual([...new Set(totals)].sort((a, b) => a - b));
  expect(totals.at(-1)).toBe(9e6);
});

test('two versions are never joined', async () => {
  const { storage, seen } = await remote('0123456789', (chunks) =>
    cut(chunks, 5, () => storage.write('a', 'abcdefghij').then(() => Promise.reject(reset()))),
  );
  await expect(storage.readToString('a')).rejects.toMatchObject({ code: 'precondition-failed' });
  expect(seen.open).toBe(0);
});

test('a download that makes no headway gives up', async () => {
  const { storage, seen } = await remote('0123456789', (chunks) => cut(chunks, 0));
  await expect(storage.readToString('a')).rejects.toMatchObject({ code: 'unavailable', retryable: true });
  expect(seen).toMatchObject({ requests: 6, open: 0 });
});

test('short data is an error where the store cannot resume', async () => {
  const { storage } = await remote('0123456789', (chunks) => cut(chunks, 5, async () => {}), {
    ranges: false,
  });
  await expect(storage.readToString('a')).rejects.toMatchObject({ code: 'integrity' });
  await expect(buffer(await storage.read('a'))).rejects.toMatchObject({ code: 'integrity' });
});

test('a destroyed, aborted, refused or dropped read is closed', async () => {
  const { storage, seen } = await remote(LARGE);
  const controller = new AbortController();
  (await storage.read('a')).destroy();
  await storage.read('a', { signal: controller.signal });
  controller.abort();
  await expect(storage.readToBuffer('a', { maxBytes: 10 })).rejects.toMatchObject({ code: 'too-large' });
  expect(seen).toMatchObject({ requests: 3, open: 0 });

  const { signal } = new AbortController();
  await storage.read('a', { signal, timeout: 1e9 }).then(() => {});
  for (let round = 0; seen.open > 0 && round < 50; round++) await turn().then(() => globalThis.gc());
  expect(seen.open).toBe(0);
});
