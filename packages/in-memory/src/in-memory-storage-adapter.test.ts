import { randomUUID } from 'node:crypto';
import { FileStorage } from '@larder/file-storage';
import { compareKeys } from '@larder/file-storage/adapter';
import { expect, onTestFinished, test, vi } from 'vitest';
import { InMemoryStorageAdapter } from './in-memory-storage-adapter.ts';
import { SortedMap } from './sorted-map.ts';

vi.mock('node:crypto', async (load) => {
  const real = await load();
  return { ...real, randomUUID: vi.fn(real.randomUUID) };
});
vi.mock('@larder/file-storage/adapter', async (load) => {
  const real = await load();
  const compareKeys = (a, b) => {
    compareKeys.calls += 1;
    return real.compareKeys(a, b);
  };
  return { ...real, compareKeys };
});

const memory = () => new FileStorage(new InMemoryStorageAdapter());

test('takes no random value and sets no timer until it is used, as Cloudflare Workers require', async () => {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  vi.mocked(randomUUID).mockClear();
  const [first, second] = [memory(), memory()];
  expect([vi.mocked(randomUUID).mock.calls.length, vi.getTimerCount()]).toEqual([0, 0]);
  expect(first.href()).not.toBe(second.href());
  expect((await first.write('a.txt', '')).etag).not.toBe((await second.write('a.txt', '')).etag);
});

test('a sync copies a file that was rewritten within one millisecond', async () => {
  vi.useFakeTimers({ toFake: ['Date'] });
  onTestFinished(() => vi.useRealTimers());
  const [source, into] = [memory(), memory()];
  for (const text of ['one', 'two', 'six']) {
    await source.write('a.txt', text);
    await source.syncDirectory('', '', { into });
    expect(await into.readToString('a.txt')).toBe(text);
  }
});

test('writes and look-ups in turn cost in proportion to their number', async () => {
  async function comparisons(count) {
    const storage = memory();
    compareKeys.calls = 0;
    for (let n = 0; n < count; n++) {
      await storage.write(`${n}/a.txt`, '');
      await storage.directoryExists(`${n}`);
    }
    return compareKeys.calls;
  }
  expect((await comparisons(3000)) / (await comparisons(300))).toBeLessThan(16);
});

test('keys stay in order through any mix of additions and deletions', () => {
  let seed = 1;
  const below = (bound) => {
    seed = (seed * 48_271) % 2_147_483_647;
    return seed % bound;
  };
  const map = new SortedMap();
  for (const deletesInTen of [1, 5, 10, 2]) {
    for (let step = 0; step < 12_000; step++) {
      const key = String(below(3000));
      if (below(10) < deletesInTen) map.delete(key);
      else map.set(key, step);
      if (below(50) === 0) map.ceiling(key);
    }
    const walked = [];
    for (let key = map.ceiling(''); key !== undefined; key = map.ceiling(`${key}\0`)) walked.push(key);
    expect(walked).toEqual([...map.keys()].sort());
  }
});

test('a misspelt option is refused with the right name', () => {
  expect(() => new InMemoryStorageAdapter({ baseURL: '/files' })).toThrow(/Did you mean baseUrl/);
});
