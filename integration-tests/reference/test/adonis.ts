import { DirectoryListing, FileStorage, PathPrefixer, PathTraversalDetected } from '@larder/file-storage';
import { expect, test } from 'vitest';

const FILES = ['some/dir/a.json', 'some/dir/b.txt', 'some/dir/sub/c.json', 'some/dir/sub/deep/d.txt'];
const paths = (listing) => listing.map((item) => item.path).toArray();

export function adonisListing(open) {
  async function tree() {
    const storage = new FileStorage(await open());
    await Promise.all([...FILES, 'some/dirty.txt'].map((path) => storage.write(path, path)));
    return storage;
  }

  test('a listing gives path, isFile and original', async () => {
    const listing = (await tree()).list('some/dir');
    expect(listing).toBeInstanceOf(DirectoryListing);
    const items = [];
    for await (const item of listing) items.push(item);
    expect(items).toMatchObject([
      { path: 'some/dir/a.json', isFile: true, original: expect.any(Object) },
      { path: 'some/dir/b.txt', isFile: true, original: expect.any(Object) },
      { path: 'some/dir/sub', isFile: false, original: expect.any(Object) },
    ]);
    expect(await paths(listing)).toEqual(items.map((item) => item.path));
  });

  test('filter and map take the item, its index and the storage, and may be async', async () => {
    const storage = await tree();
    const listing = storage.list('some/dir');
    expect(await paths(listing.filter((item) => item.isFile))).toEqual(FILES.slice(0, 2));
    expect(await paths(listing.filter(async (_, index, own) => own === storage && index === 1))).toEqual([
      FILES[1],
    ]);
    const stats = await listing.map((item, _, own) => own.stat(item.path)).toArray();
    expect(stats).toMatchObject([{ size: 15 }, { size: 14 }, { isDirectory: true }]);
    expect(await paths(listing.glob('*.json'))).toEqual([FILES[0]]);
  });

  test('pipe binds this to the storage', async () => {
    async function* everything(items) {
      for await (const item of items) {
        yield item;
        if (!item.isFile) yield* this.list(item.path).pipe(everything);
      }
    }
    const storage = await tree();
    const deep = await paths(storage.list('some/dir', { deep: true }));
    expect(deep).toHaveLength(6);
    expect(await paths(storage.list('some/dir').pipe(everything))).toEqual(deep);
  });

  test('recursive gives the leaves, or follows next to a depth', async () => {
    const listing = (await tree()).list('some/dir');
    expect(await paths(listing.recursive())).toEqual(FILES);
    const oneLevel = listing.recursive(async (item, depth) => (!item.isFile && depth < 1 ? item.path : null));
    expect(await paths(oneLevel)).toEqual([...FILES.slice(0, 3), 'some/dir/sub/deep']);
  });

  test('files can be deleted while they are listed', async () => {
    const storage = await tree();
    for await (const item of storage.list('some/dir').recursive()) await storage.deleteFile(item.path);
    expect(await paths(storage.list().recursive())).toEqual(['some/dirty.txt']);
  });

  test('every path is from the root, and a prefix is transparent', async () => {
    const storage = await tree();
    for (const path of ['/some/dir/', 'some/x/../dir']) {
      expect(await paths(storage.list(path).recursive())).toEqual(FILES);
    }
    await expect(storage.list('../some/dir').toArray()).rejects.toThrow(PathTraversalDetected);
    expect(await paths(storage.scope('some/dir').list())).toEqual(['a.json', 'b.txt', 'sub']);
    expect(await storage.fileExists(new PathPrefixer('/some/dir/').prefixFilePath('a.json'))).toBe(true);
  });
}
