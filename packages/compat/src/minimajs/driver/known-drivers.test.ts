import { FileStorage } from '@larder/file-storage';
import { describe, expect, test } from 'vitest';
import {
  atomicWrite,
  checksum,
  compression,
  createDisk,
  createProtoDisk,
  DiskAccessError,
  DiskDriverAdapter,
  encryption,
  restore,
  snapshot,
} from '../../minimajs.ts';
import {
  StrictAzureDriver,
  StrictFsDriver,
  StrictMemoryDriver,
  StrictS3Driver,
} from '../test/strict-drivers.ts';

async function contentsOf(files) {
  const found = [];
  for await (const file of files) found.push([file.name, await file.text()]);
  return found;
}

describe.each([
  ['memory', () => new StrictMemoryDriver()],
  ['file system', () => new StrictFsDriver()],
  ['S3', () => new StrictS3Driver()],
  ['Azure', () => new StrictAzureDriver()],
])("a driver with the demands of minimajs's %s driver", (_, create) => {
  test('serves every call of a disk', async () => {
    const driver = create();
    const disk = createDisk({ driver });
    const file = await disk.put('d/a', 'hello', { type: 'text/csv', metadata: { owner: 'ada' } });
    await disk.move(await disk.copy(file, 'b'), 'd/e/c');
    expect(await disk.metadata('d/e/c')).toMatchObject({
      href: driver.hrefOf('d/e/c'),
      type: 'text/csv',
      metadata: { owner: 'ada' },
    });
    expect(await contentsOf(disk)).toEqual([
      ['a', 'hello'],
      ['c', 'hello'],
    ]);
    expect(await (await disk.get(await disk.url(file.href))).text()).toBe('hello');
    await disk.delete(file);
    expect([await disk.exists('d/a'), await disk.get(file.href), ...driver.files.keys()]).toEqual([
      false,
      null,
      'd/e/c',
    ]);
  });

  test('keeps odd names apart, and a new disk lists them', async () => {
    const driver = create();
    const names = ['a b', 'a#1', 'a#2', 'a%20b', 'a+b', 'a?b', 'c:d', 'é'];
    const disk = createDisk({ driver });
    for (const name of names) {
      const { href } = await disk.put(`my dir/${name}`, name);
      expect(await (await createDisk({ driver }).get(href)).text()).toBe(name);
    }
    expect([...driver.files.keys()]).toEqual(names.map((name) => `my dir/${name}`));
    expect(await contentsOf(createDisk({ driver }).list('my dir'))).toEqual(
      names.map((name) => [name, name]),
    );
  });

  test('works under the plugins', async () => {
    const plugins = [
      compression(),
      encryption({ keys: [new Uint8Array(32).fill(7)] }),
      checksum(),
      atomicWrite(),
    ];
    const disk = createDisk({ driver: create() }, ...plugins);
    const text = 'hello '.repeat(500);
    await disk.move(await disk.put('a.txt', text), 'b.txt');
    expect(await contentsOf(disk)).toEqual([['b.txt', text]]);
  });

  test('serves a FileStorage, also for a copy with new headers', async () => {
    const storage = new FileStorage(new DiskDriverAdapter(create()));
    await storage.write('a', 'x');
    await storage.moveFile('a', 'd/b', { cacheControl: 'no-store' });
    expect(await storage.statFile('d/b')).toMatchObject({ cacheControl: 'no-store', size: 1 });
    await storage.deleteDirectory('d');
    expect(await storage.list().toArray()).toEqual([]);
  });

  test('takes a restore, which keeps the files that exist', async () => {
    const disk = createDisk({ driver: create() });
    for (const path of ['d/a', 'd/b']) await disk.put(path, 'old');
    const path = await snapshot(disk, disk);
    await disk.delete('d/a');
    await disk.put('d/b', 'new');
    await restore(path, disk);
    expect(await contentsOf(disk.list('d'))).toEqual([
      ['a', 'old'],
      ['b', 'new'],
    ]);
  });

  test('gives no unsigned URL in place of a signed one', async () => {
    await expect(createDisk({ driver: create() }).url('a', { expiresIn: 60 })).rejects.toThrow(
      'never expire',
    );
  });
});

test('the file system driver works without sidecars, and metadata is then refused', async () => {
  const disk = createDisk({ driver: new StrictFsDriver({ sidecars: false }) });
  await disk.move(await disk.put(new File(['x'], 'a.txt', { type: 'text/plain' })), 'd/b.txt');
  await expect(disk.put('c', '', { metadata: { a: 'b' } })).rejects.toMatchObject({
    cause: { code: 'unsupported' },
  });
  expect(await contentsOf(disk)).toEqual([['b.txt', 'x']]);
});

test('they work together under protocols', async () => {
  const [local, bucket, blobs] = [new StrictFsDriver(), new StrictS3Driver(), new StrictAzureDriver()];
  const protocols = { 'file://': local, [bucket.root]: bucket, [blobs.root]: blobs };
  const disk = createProtoDisk({ protocols, basePath: '/var/up+loads' });
  await disk.copy(await disk.put('d/a b.txt', 'x'), `${bucket.root}d/b c.txt`);
  await disk.copy(`${bucket.root}d/b c.txt`, `${blobs.root}d/c.txt`);
  expect([...local.files.keys()]).toEqual(['d/a b.txt']);
  expect(await contentsOf(disk)).toEqual([
    ['a b.txt', 'x'],
    ['b c.txt', 'x'],
    ['c.txt', 'x'],
  ]);
  await expect(disk.put(`${bucket.root}a%231`, '')).rejects.toThrow('would cut');
  await expect(disk.get('file:///etc/a')).rejects.toThrow(DiskAccessError);
});
