import { FileStorage, verbatimPathNormalizer } from '@larder/file-storage';
import { wrapAdapter } from '@larder/file-storage/adapter';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fill, memory } from './test/storages.ts';

const paths = (listing) => listing.map(({ path }) => path).toArray();
const tree = () =>
  fill(memory(), { 'd/a.md': '', 'd/.b.md': '', 'd/e/c.md': '', 'd/e/f/g.txt': '', 'h.md': '' });

test('pages joined equal the listing, however the adapter cuts its own', async () => {
  const key = fc
    .array(fc.constantFrom('a', 'a-', 'b', '', '..'), { minLength: 1, maxLength: 4 })
    .map((s) => s.join('/'));
  const size = fc.integer({ min: 1, max: 6 });
  await fc.assert(
    fc.asyncProperty(
      fc.uniqueArray(key.filter(Boolean)),
      size,
      size,
      fc.boolean(),
      async (keys, own, limit, deep) => {
        const storage = memory(
          (inner) => ({ list: (prefix, request) => inner.list(prefix, { ...request, limit: own }) }),
          { pathNormalizer: verbatimPathNormalizer },
        );
        for (const name of keys) await storage.write(name, '', { mimeType: 'a/b' });
        const directories = keys.flatMap((name) =>
          [...name.matchAll(/\//g)].map(({ index }) => name.slice(0, index + 1)),
        );
        const expected = [...new Set([...keys, ...directories])]
          .filter((name) => deep || !/\/./.test(name))
          .sort();
        const keyOf = (entry) => entry.path + (entry.isFile ? '' : '/');
        expect(await storage.list('', { deep }).map(keyOf).toArray()).toEqual(expected);

        const joined = [];
        let cursor: string | undefined;
        do {
          const page = await storage.listPage('', { deep, limit, cursor });
          if (page.cursor) expect(page.entries).toHaveLength(limit);
          joined.push(...page.entries.map(keyOf));
          cursor = page.cursor;
        } while (cursor);
        expect(joined).toEqual(expected);
      },
    ),
    { seed: 5, numRuns: 300 },
  );
});

test('a listing is lazy, and take fetches no page too many', async () => {
  let pages = 0;
  const storage = memory((inner) => ({
    list(prefix, request) {
      pages++;
      return inner.list(prefix, { ...request, limit: 1 });
    },
  }));
  const listing = (await fill(storage, { a: '', b: '', c: '' })).list().take(2);
  expect(pages).toBe(0);
  expect([await paths(listing), await paths(listing), pages]).toEqual([['a', 'b'], ['a', 'b'], 4]);
});

test('a store that repeats its cursor ends in an error', async () => {
  const storage = memory(() => ({ list: async () => ({ entries: [], cursor: 'same' }) }));
  await expect(storage.list().toArray()).rejects.toThrow(/same page again/);
  await expect(storage.directoryExists('a')).rejects.toThrow(/same page again/);
});

test('glob matches from the listed directory on', async () => {
  const storage = await tree();
  expect(await paths(storage.list('d').glob('*.md'))).toEqual(['d/.b.md', 'd/a.md']);
  expect(await paths(storage.list('/d/').recursive().glob(['**/*.md', '!.*']))).toEqual([
    'd/a.md',
    'd/e/c.md',
  ]);
  expect(await paths(storage.scope('d').list('e', { deep: true }).glob('!*'))).toEqual(['e/f/g.txt']);
});

test('recursive follows what a filter left, or what next says', async () => {
  const storage = await tree();
  const directories = (options) => storage.list('d', options).filter((entry) => entry.path.startsWith('d/e'));
  expect(await paths(directories().recursive())).toEqual(['d/e/c.md', 'd/e/f/g.txt']);
  expect(await paths(directories({ deep: true }).recursive())).toEqual(['d/e/c.md', 'd/e/f/g.txt']);
  const oneLevel = (entry, depth) => (entry.isDirectory && depth < 1 ? entry.path : null);
  expect(await paths(storage.list().recursive(oneLevel))).toEqual(['d/.b.md', 'd/a.md', 'd/e', 'h.md']);
});

test('pipe, filter and map are given the storage', async () => {
  const storage = await tree();
  const listing = storage
    .list()
    .pipe(async function* (entries) {
      for await (const entry of entries) yield [entry.path, this instanceof FileStorage];
    })
    .filter(([path], _, given) => given.fileExists(path))
    .map((item, index) => [...item, index]);
  expect(await listing.toArray()).toEqual([['h.md', true, 0]]);
});

test.each([1, 2, 3, 4, 5])('with filesOnly, pages of %i are full and hold every file once', async (limit) => {
  for (const own of [1, 2, 1000]) {
    const { adapter } = await tree();
    const storage = new FileStorage(
      wrapAdapter(adapter, {
        list: (prefix, request, call) => adapter.list(prefix, { ...request, limit: own }, call),
      }),
    );
    await storage.createDirectory('d/empty');
    const found = [];
    let cursor: string | undefined;
    do {
      const page = await storage.listPage('', { deep: true, filesOnly: true, limit, cursor });
      if (page.cursor) expect(page.entries).toHaveLength(limit);
      found.push(...page.entries.map(({ path }) => path));
      cursor = page.cursor;
    } while (cursor);
    expect(found).toEqual(await paths(storage.list().recursive()));
  }
});
