import { getEventListeners } from 'node:events';
import { text } from 'node:stream/consumers';
import { UnableToGetStat, UnableToReadFile } from '@larder/file-storage';
import { uploadInParts } from '@larder/file-storage/adapter';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { fill, memory, never } from './test/storages.ts';

beforeEach(() => vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'performance'] }));
afterEach(() => vi.useRealTimers());

const wait = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

async function after(ms, promise) {
  let outcome = 'pending';
  const keep = (value) => {
    outcome = value;
  };
  promise.then(keep, keep);
  await vi.advanceTimersByTimeAsync(ms);
  return outcome;
}

test('a silent store times out by default', async () => {
  const stat = memory(() => ({ stat: never })).stat('a');
  expect(await after(59_000, stat)).toBe('pending');
  const error = await after(2_000, stat);
  expect(error).toBeInstanceOf(UnableToGetStat);
  expect(error).toMatchObject({ code: 'timeout', retryable: true, path: 'a' });
});

test('a slow source is no stall, a dead one is', async () => {
  async function* source(last) {
    for (let count = 0; count < 5; count++) yield await wait(50_000).then(() => 'x');
    await last();
  }
  const storage = memory();
  expect(
    await after(
      300_000,
      storage.write(
        'a.txt',
        source(() => {}),
      ),
    ),
  ).toMatchObject({ size: 5 });
  expect(await after(400_000, storage.write('b.txt', source(never)))).toMatchObject({ code: 'timeout' });
  expect(
    await after(
      120_000,
      storage.write(
        'c.txt',
        source(() => {}),
        { timeout: 100_000 },
      ),
    ),
  ).toMatchObject({ code: 'timeout' });
  expect(
    await storage
      .list()
      .map(({ path }) => path)
      .toArray(),
  ).toEqual(['a.txt']);
});

test('a reader may idle, but not past a timeout', async () => {
  const storage = await fill(memory(), { a: 'text' });
  const [patient, limited] = [await storage.read('a'), await storage.read('a', { timeout: 5_000 })];
  await vi.advanceTimersByTimeAsync(600_000);
  expect(await text(patient)).toBe('text');
  await expect(text(limited)).rejects.toBeInstanceOf(UnableToReadFile);
});

test('a write that commits despite an abort is a success', async () => {
  const controller = new AbortController();
  const storage = memory((inner) => ({
    async write(...args) {
      const record = await inner.write(...args);
      controller.abort();
      return wait(100).then(() => record);
    },
  }));
  expect(await after(200, storage.write('a.txt', 'x', { signal: controller.signal }))).toMatchObject({
    size: 1,
  });
});

test('an adapter that ignores an abort is given up on', async () => {
  const write = memory(() => ({ write: never })).write('a.txt', 'x', { timeout: 10 });
  expect(await after(30_000, write)).toMatchObject({ code: 'timeout' });
});

test('a job over many files is not one long stall', async () => {
  const storage = memory((inner) => ({ copy: (...args) => wait(40_000).then(() => inner.copy(...args)) }));
  await fill(storage, { 'a/1.txt': '1', 'a/2.txt': '2', 'a/3.txt': '3' });
  expect(await after(200_000, storage.copyDirectory('a', 'b', { concurrency: 1 }))).toMatchObject({
    copied: 3,
  });
});

test('calls share one listener on a signal, and leave no timer', async () => {
  const { signal } = new AbortController();
  const storage = memory();
  await Promise.all(Array.from({ length: 50 }, (_, n) => storage.write(`${n}.txt`, ['x'], { signal })));
  await expect(storage.read('missing', { signal })).rejects.toMatchObject({ code: 'not-found' });
  expect(getEventListeners(signal, 'abort')).toHaveLength(1);
  expect(vi.getTimerCount()).toBe(0);
});

test('progress on the source of a copy leaves the parts in flight their time', async () => {
  const MIB = 2 ** 20;
  const limits = { minPartSize: 8 * MIB, maxPartSize: 8 * MIB, defaultPartSize: 8 * MIB, maxParts: 100 };
  const source = memory();
  const record = await source.write('big', new Uint8Array(40 * MIB));
  const target = (putPart) => {
    const session = { putPart, commit: async () => record, abort: async () => {} };
    const uploader = { limits, defaultConcurrency: 2, begin: async () => session };
    return memory(() => ({ write: (_, request, call) => uploadInParts(uploader, request, call) }));
  };
  const copy = (into) => source.copyFile('big', 'big', { into, stallTimeout: 1_000 });
  expect(await after(20_000, copy(target(() => wait(4_000))))).toMatchObject({ size: 40 * MIB });
  expect(await after(20_000, copy(target(never)))).toMatchObject({ code: 'timeout' });
});
