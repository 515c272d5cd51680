import { expect, test } from 'vitest';
import { Random } from '../model/random.ts';
import { HierarchicalNamespace } from './test/hierarchical-namespace.ts';
import { scriptedAccount } from './test/scripted-account.ts';

async function account(files, options = {}, pageSize = 5000) {
  const namespace = new HierarchicalNamespace(files, pageSize);
  const scripted = await scriptedAccount((request) => namespace.answer(request), options);
  return { ...scripted, paths: namespace.paths };
}

const keysOf = (listing) => listing.map(({ path, isFile }) => (isFile ? path : `${path}/`)).toArray();

test.each([1, 2, 3, 4, 5, 6, 7, 8])(
  'lists in byte order wherever the pages end, for seed %i',
  async (seed) => {
    const random = new Random(seed);
    const directory = () => `${random.pick(['a', 'a-b', 'a-b-c', 'a b', 'a.c', 'ab', 'b'])}/`;
    const file = () => random.pick(['a!', 'a-', 'a-b.txt', 'a.txt', 'a0', 'z']);
    const files = Array.from(
      { length: 12 },
      () => `p/${random.pick([() => '', directory, () => directory() + directory()])()}${file()}`,
    );
    const options = { prefix: 'p', hierarchicalNamespace: true };
    const { storage, paths } = await account(files, options, [1, 2, 3, 7][seed % 4]);
    const expected = [...paths]
      .map(([name, kind]) => (kind === 'file' ? name : `${name}/`).slice(2))
      .filter(Boolean)
      .sort();

    expect(await keysOf(storage.list('', { deep: true }))).toEqual(expected);
    expect(await keysOf(storage.list(''))).toEqual(expected.filter((key) => !/\/./.test(key)));
  },
);

test('a listing that fits one page is one request', async () => {
  const { storage, server } = await account(['a/1', 'a-b/1', 'a.txt']);
  expect(await keysOf(storage.list('', { deep: true }))).toEqual(['a-b/', 'a-b/1', 'a.txt', 'a/', 'a/1']);
  expect(server.requests).toHaveLength(1);
});

test.for([true, false])('with hierarchicalNamespace: %s', async (hierarchicalNamespace) => {
  const files = ['d/s/t/f', 'd/s/g', 'd/s-1/h', 'd/s.txt', 'd.txt', 'file'];
  const { storage, paths } = await account(files, { hierarchicalNamespace }, 3);

  expect(await storage.stat('d')).toMatchObject({ type: 'directory' });
  await expect(storage.read('d')).rejects.toMatchObject({ code: 'not-found' });
  await expect(storage.write('d', '')).rejects.toMatchObject({ code: 'invalid-path' });
  await expect(storage.createDirectory('file')).rejects.toMatchObject({ code: 'invalid-path' });
  await storage.deleteFile('d');
  await storage.deleteDirectory('file');
  expect([...paths.keys()]).toEqual(expect.arrayContaining(files));

  await storage.deleteDirectory('d');
  expect([...paths.keys()]).toEqual(['d.txt', 'file']);
});

test('an empty directory is real', async () => {
  const { storage, paths } = await account(['d/f'], { hierarchicalNamespace: true });
  expect(storage.capabilities.directories).toBe('real');
  await storage.deleteFile('d/f');
  await storage.createDirectory('new');
  await storage.createDirectory('new');
  expect(Object.fromEntries(paths)).toEqual({ d: 'directory', new: 'directory' });
  expect(await Promise.all(['d', 'new', 'other'].map((path) => storage.directoryExists(path)))).toEqual([
    true,
    true,
    false,
  ]);
});
