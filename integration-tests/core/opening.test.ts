import { pathToFileURL } from 'node:url';
import { FileStorage, openStorage, StorageRouter } from '@larder/file-storage';
import { InMemoryStorageAdapter, memoryOpener } from '@larder/in-memory';
import { localOpener } from '@larder/local-fs';
import { expect, test } from 'vitest';
import { contents, disk, fill, folder, memory } from './test/storages.ts';

const openers = [localOpener, memoryOpener];

test('openStorage picks the opener by scheme', async () => {
  const root = await folder();
  await (await openStorage(pathToFileURL(root), openers)).write('a', 'x');
  expect(await contents(await disk(root))).toEqual({ a: 'x' });
  expect((await openStorage('memory://name', openers)).href('a b')).toBe('memory://name/a%20b');
});

test.each(['s3://key:hunter2@bucket', 'hunter2', 'memory://me:hunter2@x', 'memory:?secret=hunter2'])(
  '%s is refused and not repeated',
  async (url) => {
    const error = await openStorage(url, openers).catch((thrown) => thrown);
    expect(error.code).toBe('invalid-config');
    expect(error.message).not.toContain('hunter2');
  },
);

test.each([
  [undefined, {}],
  [{ write() {} }, {}],
  [new InMemoryStorageAdapter(), { visibility: 'secret' }],
  [new InMemoryStorageAdapter(), { plugin: [] }],
  [new InMemoryStorageAdapter(), { plugins: [() => undefined] }],
])('a bad adapter or option is refused at once (%#)', (adapter, options) => {
  expect(() => new FileStorage(adapter, options)).toThrow(
    expect.objectContaining({ code: 'invalid-config' }),
  );
});

test('URL strategies get the path from the root, also in a scope', async () => {
  const temporaryUrl = (path, { contentDisposition }) => `signed:${path}:${contentDisposition}`;
  const storage = memory(undefined, { publicUrl: 'https://cdn.example.com/x/', temporaryUrl }).scope('s');
  expect(await storage.publicUrl('a?b #.png')).toBe('https://cdn.example.com/x/s/a%3Fb%20%23.png');
  expect(await storage.temporaryUrl('a', { expiresIn: 5, downloadAs: 'b' })).toBe(
    'signed:s/a:attachment; filename="b"',
  );
});

test('a file from one scope is not taken for its namesake in another', async () => {
  const root = await fill(memory(), { 'one/a': '1', 'two/a': '2' });
  const file = await root.scope('one').get('a');
  expect(await root.readToString(file)).toBe('1');
  await expect(root.scope('two').deleteFile(file)).rejects.toMatchObject({ code: 'invalid-path' });
});

test('fileOf gives the version that a write described, also in a scope', async () => {
  const storage = memory().scope('s');
  const file = storage.fileOf(await storage.write('d/a.txt', 'one'));
  expect(file).toMatchObject({ href: storage.href('d/a.txt'), path: 'd/a.txt', name: 'a.txt', size: 3 });
  expect(await file.text()).toBe('one');
  await storage.write('d/a.txt', 'two');
  await expect(file.text()).rejects.toMatchObject({ code: 'precondition-failed' });
});

test('the router takes the longest prefix of whole segments, however it is spelt', () => {
  const [all, media, secret] = [memory(), memory(), memory()];
  const router = new StorageRouter({ 's3://': all, 's3://media': media, 's3://media/secret/': secret });
  const routeOf = (href) => [
    [all, media, secret].indexOf(router.resolve(href).storage),
    router.resolve(href).path,
  ];
  expect(routeOf('s3://media/a%20b')).toEqual([1, 'a b']);
  expect(routeOf('s3://media2/a')).toEqual([0, 'media2/a']);
  expect(routeOf('s3://media/secrets/a')).toEqual([1, 'secrets/a']);
  expect(routeOf('s3://a%20b.txt')).toEqual([0, 'a b.txt']);
  expect(routeOf('s3://%6Dedia/secret/a')).toEqual([2, 'a']);
  expect(routeOf('s3://media')).toEqual([1, '']);
  for (const href of ['S3://media/secret/a', 's3://media//./%73ecret%2Fa', 's3://media/secret\\a']) {
    expect(routeOf(href)).toEqual([2, 'a']);
  }
  for (const href of [
    'gs://media/a',
    's3://media/x/%2e%2e/secret/a',
    's3://media/100%',
    's3://media/a?b',
    7,
  ]) {
    expect(() => router.resolve(href)).toThrow(expect.objectContaining({ code: 'invalid-path' }));
  }
});

test('the router moves a file between storages by href', async () => {
  const [first, second] = [await fill(await disk(), { 'é #%.txt': 'x' }), memory()];
  const router = new StorageRouter([first, second]);
  await router.moveFile(await router.get(first.href('é #%.txt')), second.href('b'));
  expect([await contents(first), await contents(second)]).toEqual([{}, { b: 'x' }]);
});

test.each(['./uploads', 'file:./uploads', 'file:uploads', 'file:./uploads?durable=true'])(
  '%s starts from the working directory',
  async (url) => {
    expect((await openStorage(url, openers)).href()).toBe(pathToFileURL('uploads/').href);
  },
);
