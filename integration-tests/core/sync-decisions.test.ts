import { createHash } from 'node:crypto';
import { setImmediate } from 'node:timers/promises';
import { FileStorage, StorageError } from '@larder/file-storage';
import { wrapAdapter } from '@larder/file-storage/adapter';
import { InMemoryStorageAdapter } from '@larder/in-memory';
import { encryption } from '@larder/plugins';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { contents, fill, memory } from './test/storages.ts';

afterEach(() => vi.useRealTimers());
const md5 = (text) => createHash('md5').update(text).digest('hex');
const NOON = Date.UTC(2026, 0, 1, 12);

/** A cloud whose listing adds these fields to each file. It records the calls that name a file. */
function cloud(listed, options = {}) {
  const inner = new InMemoryStorageAdapter();
  const calls = [];
  const recorded =
    (name) =>
    (path, ...rest) => {
      calls.push(`${name} ${path}`);
      return inner[name](path, ...rest);
    };
  const adapter = wrapAdapter(inner, {
    capabilities: { remote: true },
    stat: recorded('stat'),
    read: recorded('read'),
    visibility: recorded('visibility'),
    storedChecksum: async () => undefined,
    async list(...args) {
      const page = await inner.list(...args);
      const describe = async (entry) => ({ ...entry, ...listed(await inner.stat(entry.key)) });
      return { ...page, entries: await Promise.all(page.entries.map(describe)) };
    },
  });
  return { storage: new FileStorage(adapter, options), calls };
}

describe('a listed MD5', () => {
  const byContents = (into) => ({ into, compare: 'contents' });

  test('saves the download that compares contents', async () => {
    const { storage, calls } = cloud(() => ({ md5: md5('same') }));
    await fill(storage, { a: 'same' });
    const source = await fill(memory(), { a: 'same' });
    expect(await source.syncDirectory('', '', byContents(storage))).toMatchObject({ skipped: 1 });
    expect(calls).toEqual([]);
  });

  test('proves no difference, because an etag may only look like one', async () => {
    const { storage } = cloud(() => ({ md5: md5('made with a key') }));
    await fill(storage, { a: 'same', b: 'old' });
    const source = await fill(memory(), { a: 'same', b: 'new' });
    expect(await source.syncDirectory('', '', byContents(storage))).toMatchObject({ copied: 1, skipped: 1 });
  });

  test('is not what a move deletes its source on', async () => {
    const { storage } = cloud(() => ({ md5: md5('old') }));
    await fill(storage, { a: 'new' });
    const into = await fill(memory(), { a: 'old' });
    await storage.moveDirectory('', '', byContents(into));
    expect(await contents(into)).toEqual({ a: 'new' });
  });

  test('says nothing of a file that a plugin stores as other bytes', async () => {
    const { storage } = cloud(() => ({ md5: md5('new') }), {
      plugins: [encryption({ keys: [Buffer.alloc(32, 1)] })],
    });
    await fill(storage, { a: 'old' });
    await (await fill(memory(), { a: 'new' })).syncDirectory('', '', byContents(storage));
    expect(await contents(storage)).toEqual({ a: 'new' });
  });
});

test('listed attributes save the request that checks those that a sync names', async () => {
  const { storage, calls } = cloud((attributes) => ({ attributes }));
  const source = memory();
  await source.write('a.txt', 'é', { lastModified: NOON - 5 });
  const sync = (cacheControl) =>
    source.syncDirectory('', '', { into: storage, attributes: () => ({ cacheControl }) });
  await sync('no-cache');
  expect([await sync('no-cache'), calls]).toMatchObject([{ skipped: 1 }, []]);
  expect(await sync('no-store')).toMatchObject({ copied: 1 });
});

test('a copy does not ask for a visibility that cannot change its own', async () => {
  const { storage, calls } = cloud(() => ({}));
  await storage.write('a', '', { visibility: 'public' });
  const into = memory(() => ({ capabilities: { visibility: 'store-wide' } }), { visibility: 'private' });
  await storage.copyFile('a', 'a', { into });
  expect([calls, await into.visibility('a')]).toEqual([['read a'], 'private']);
});

describe('a copy that was made while its source was fresh', () => {
  async function syncedAtNoon(changes) {
    vi.useFakeTimers({ toFake: ['Date'], now: NOON });
    const [source, into] = [memory(), memory(changes)];
    await source.write('a', 'text', { visibility: 'public', metadata: { kept: 'yes' } });
    const sync = (options) => source.syncDirectory('', '', { into, ...options });
    await sync();
    return { into, sync, timeOfCopy: async () => (await into.statFile('a')).lastModifiedMs };
  }

  test('gets its true time once the source can no longer change unseen, and not in a dry run', async () => {
    const { into, sync, timeOfCopy } = await syncedAtNoon();
    await sync();
    vi.setSystemTime(NOON + 60_000);
    await sync({ dryRun: true });
    expect(await timeOfCopy()).toBe(NOON - 1);
    expect(await sync()).toMatchObject({ copied: 0, skipped: 1 });
    expect(await into.statFile('a')).toMatchObject({ lastModifiedMs: NOON, metadata: { kept: 'yes' } });
    expect(await into.visibility('a')).toBe('public');
  });

  test('is still in sync if it cannot be given that time', async () => {
    const copy = () => Promise.reject(new StorageError('permission-denied', 'No.'));
    const { sync } = await syncedAtNoon(() => ({ copy }));
    vi.setSystemTime(NOON + 60_000);
    expect(await sync()).toMatchObject({ skipped: 1 });
  });

  test('does not pass that time on to a file that has just replaced it', async () => {
    const { into, sync } = await syncedAtNoon((inner) => ({
      read: (...args) => inner.read(...args).finally(() => into.write('a', 'TEXT')),
    }));
    vi.setSystemTime(NOON + 60_000);
    await sync();
    expect(await sync()).toMatchObject({ copied: 1 });
  });
});

test('a source that is written again within its second is copied again, however slow its first download was', async () => {
  vi.useFakeTimers({ toFake: ['Date'], now: NOON });
  const whileReading = vi.fn().mockImplementationOnce(async () => {
    await source.write('a', 'new', { lastModified: NOON });
    vi.setSystemTime(NOON + 60_000);
  });
  const source = memory((inner) => ({ read: (...args) => inner.read(...args).finally(whileReading) }));
  const into = memory();
  await source.write('a', 'old', { lastModified: NOON });
  await source.syncDirectory('', '', { into });
  expect(await contents(into)).toEqual({ a: 'old' });
  await source.syncDirectory('', '', { into });
  expect(await contents(into)).toEqual({ a: 'new' });
});

test('a file that was uploaded a moment after it was written is downloaded by one sync at most', async () => {
  const { storage: into, calls } = cloud((attributes) => ({ attributes }));
  const source = memory();
  const writtenAt = Date.UTC(2020, 0, 1) + 400;
  await source.write('a', 'text', { lastModified: writtenAt });
  await into.write('a', 'text', { lastModified: writtenAt + 600 });
  expect(await source.syncDirectory('', '', { into })).toMatchObject({ skipped: 1 });
  calls.length = 0;
  expect([await source.syncDirectory('', '', { into }), calls]).toMatchObject([{ skipped: 1 }, []]);
});

test.each([
  ['small files', 10, undefined, 64],
  ['large files', 1024 * 1024 + 1, undefined, 8],
  ['small files, when told,', 10, 3, 3],
  ['large files, when told,', 1024 * 1024 + 1, 12, 12],
])('%s are copied so many at once', async (_, size, concurrency, expected) => {
  const source = memory();
  for (let n = 0; n < expected + 4; n += 1) await source.write(`f${n}`, Buffer.alloc(size));
  let started = 0;
  let release = () => {};
  const released = new Promise((resolve) => {
    release = resolve;
  });
  const into = memory((inner) => ({
    async write(...args) {
      started += 1;
      await released;
      return inner.write(...args);
    },
  }));
  const copying = source.copyDirectory('', '', { into, concurrency });
  await expect.poll(() => started).toBeGreaterThanOrEqual(expected);
  await setImmediate();
  expect(started).toBe(expected);
  release();
  expect(await copying).toMatchObject({ copied: expected + 4 });
});
