import { readdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { FileStorage, StorageRouter } from '@larder/file-storage';
import { InMemoryStorageAdapter } from '@larder/in-memory';
import { expect, test } from 'vitest';
import { contents, fill, folder, memory, never } from './test/storages.ts';

const asyncNormalizer = { pathNormalizer: { normalizePath: async (path) => path } };

test.each([
  [
    'options in a promise',
    'invalid-argument',
    (s) => s.write('a', '', Promise.resolve({ ifNotExists: true })),
  ],
  ['options in a map', 'invalid-argument', (s) => s.write('a', '', new Map([['ifNotExists', true]]))],
  [
    'a condition after a File',
    'already-exists',
    (s) => s.write(new File([], 'a'), undefined, { ifNotExists: true }),
  ],
  ['bytes after a stored file', 'invalid-argument', async (s) => s.write(await s.get('a'), new Uint8Array())],
  [
    'an async normaliser',
    'invalid-config',
    (s) => new FileStorage(s.adapter, asyncNormalizer).write('a', ''),
  ],
  ['an empty public URL', 'invalid-config', (s) => new FileStorage(s.adapter, { publicUrl: '' })],
  ['a malformed href', 'invalid-path', (s) => s.deleteFile({ href: `${s.href()}%`, path: 'a' })],
  ['a listed entry for fileOf', 'invalid-argument', async (s) => s.fileOf((await s.list().toArray())[0])],
  [
    'a pipe that gives a promise',
    'invalid-argument',
    (s) =>
      s
        .list()
        .pipe(async () => [])
        .toArray(),
  ],
  ['an endless pattern', 'invalid-argument', (s) => s.list().glob('a'.repeat(70_000)).toArray()],
  ['routes in a map', 'invalid-config', (s) => new StorageRouter(new Map([['memory://a/', s]]))],
  ['null for options', 'invalid-config', () => new InMemoryStorageAdapter(null)],
])('%s is refused with %s', async (_, code, call) => {
  const storage = await fill(memory(), { a: 'old' });
  await expect((async () => call(storage))()).rejects.toMatchObject({ code });
  expect(await contents(storage)).toEqual({ a: 'old' });
});

test('a forgotten await is named', async () => {
  await expect(memory().write('a', Promise.resolve(''))).rejects.toThrow(/not a Promise/);
});

test('copyToFs takes neither a directory for a file nor a file for a directory', async () => {
  const [storage, root] = [await fill(memory(), { a: 'text' }), await folder()];
  await writeFile(join(root, 'file'), '');
  for (const to of ['new/', 'file/a', 'file/d/a'])
    await expect(storage.copyToFs('a', join(root, to))).rejects.toMatchObject({ code: 'invalid-path' });
  expect(await readdir(root)).toEqual(['file']);
});

test('deleteFiles takes a listing, and deletes nothing if the paths fail or stall', async () => {
  const storage = await fill(memory(), { 'a.log': '', 'b.txt': '', 'd/c.log': '' });
  async function* thenOne(last) {
    yield 'b.txt';
    yield last;
  }
  await expect(storage.deleteFiles(thenOne('../x'))).rejects.toMatchObject({ code: 'invalid-path' });
  await expect(storage.deleteFiles(thenOne(never()), { stallTimeout: 20 })).rejects.toMatchObject({
    code: 'timeout',
  });
  await storage.deleteFiles(
    storage
      .list()
      .recursive()
      .glob('**/*.log')
      .map(({ path }) => path),
  );
  expect(await contents(storage)).toEqual({ 'b.txt': '' });
});

test('a stored file takes the options of a read', async () => {
  const storage = memory();
  const file = storage.fileOf(await storage.write('a.txt', Buffer.from('café', 'latin1')));
  expect(await file.text({ encoding: 'windows-1252', range: { suffix: 2 } })).toBe('fé');
  await expect(file.bytes({ maxBytes: 3 })).rejects.toMatchObject({ code: 'too-large' });
});

test('the base of public URLs may be a URL', async () => {
  const storage = memory(undefined, { publicUrl: new URL('https://cdn.example/files') });
  expect(await storage.publicUrl('a b')).toBe('https://cdn.example/files/a%20b');
});
