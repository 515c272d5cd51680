import { readdir, symlink, writeFile } from 'node:fs/promises';
import { join, posix } from 'node:path';
import {
  FileStorage,
  StorageRouter,
  strictPathNormalizer,
  verbatimPathNormalizer,
} from '@larder/file-storage';
import { serveFile } from '@larder/http';
import { describe, expect, test, vi } from 'vitest';
import { contents, disk, fill, folder, memory } from './test/storages.ts';

const refused = { code: 'invalid-path' };

/** A storage, and another over the same store that takes every name as it is written. */
async function withForeignKeys(files) {
  const storage = memory();
  const raw = await fill(new FileStorage(storage.adapter, { pathNormalizer: verbatimPathNormalizer }), files);
  return { storage, raw };
}

const find = async (listing, path) => (await listing.toArray()).find((entry) => entry.path === path);

describe.each([
  ['logs//today.log', 'logs/today.log'],
  ['logs/..\\important.log', 'important.log'],
  ['logs/./a.log', 'logs/a.log'],
  ['/a.log', 'a.log'],
])('the listed name %s, beside %s', (name, other) => {
  const files = { [name]: 'listed', [other]: 'other' };

  test('is refused as a string by every call', async () => {
    const { storage, raw } = await withForeignKeys(files);
    const { path } = await find(storage.list().recursive(), name);
    const href = storage.href() + encodeURI(path);
    for (const call of [
      () => storage.deleteFiles([other, path]),
      () => storage.deleteFile(path),
      () => storage.read(path),
      () => storage.readToString(path),
      () => storage.stat(path),
      () => storage.temporaryUrl(path),
      () => storage.changeVisibility(path, 'public'),
      () => storage.write(path, 'new'),
      () => storage.moveFile(path, 'moved'),
      () => storage.copyFile(other, path),
      () => storage.deleteFile({ type: 'file', path }),
      () => new StorageRouter([storage]).deleteFile(href),
    ]) {
      await expect(call()).rejects.toMatchObject(refused);
    }
    expect(await contents(raw)).toEqual(files);
  });

  test('is refused by a process that never listed it', async () => {
    const { storage } = await withForeignKeys(files);
    await expect(storage.deleteFile(name)).rejects.toThrow(/pass its entry from a listing/);
  });

  test('is reached through its entry', async () => {
    const { storage, raw } = await withForeignKeys(files);
    const entry = await find(storage.list().recursive(), name);
    expect(await storage.readToString(entry)).toBe('listed');
    expect(await (await storage.get(entry)).text()).toBe('listed');
    expect(await (await serveFile(storage, entry, new Request('http://app.test/'))).text()).toBe('listed');
    await storage.moveFile(entry, 'rescued');
    await storage.deleteFiles([entry]);
    expect(await contents(raw)).toEqual({ rescued: 'listed', [other]: 'other' });
  });
});

test('on a disk, a name with a backslash never deletes a file of another directory', async () => {
  const root = await folder();
  const storage = await fill(await disk(root), { 'important.log': 'keep', 'logs/a.log': '' });
  await writeFile(join(root, 'logs', '..\\important.log'), 'listed');
  const listing = storage.list('logs').recursive();
  await expect(storage.deleteFiles(listing.map(({ path }) => path))).rejects.toMatchObject(refused);
  await storage.deleteFiles(listing);
  expect(await listing.toArray()).toEqual([]);
  expect(await storage.readToString('important.log')).toBe('keep');
});

test('a listed directory with an empty name is not taken for its parent', async () => {
  const { storage, raw } = await withForeignKeys({ 'logs//a': '1', 'logs/b': '2' });
  const entry = await find(storage.list('logs'), 'logs/');
  await expect(storage.deleteDirectory(entry.path)).rejects.toMatchObject(refused);
  await expect(storage.moveDirectory(entry.path, 'x')).rejects.toMatchObject(refused);
  const walked = storage.list('logs/').recursive((item) => (item.isDirectory ? item.path : null));
  expect(await walked.map(({ path }) => path).toArray()).toEqual(['logs//a', 'logs/b']);
  await storage.deleteDirectory(entry);
  expect(await contents(raw)).toEqual({ 'logs/b': '2' });
});

test('the rule holds for other path rules too', async () => {
  const { raw } = await withForeignKeys({ '.env': '1', env: '2' });
  const strict = new FileStorage(raw.adapter, { pathNormalizer: strictPathNormalizer });
  await expect(strict.deleteFile('.env')).rejects.toMatchObject(refused);
  await strict.deleteFile(await find(strict.list(), '.env'));
  expect(await contents(raw)).toEqual({ env: '2' });
});

test('an entry is not taken for a namesake of another kind, scope or storage', async () => {
  const files = { a: '1', 'a/b': '2', b: '3' };
  const [storage, other] = [await fill(memory(), files), await fill(memory(), files)];
  const [file, directory] = await storage.list().toArray();
  await expect(storage.deleteFile(directory)).rejects.toMatchObject(refused);
  await expect(storage.deleteDirectory(file)).rejects.toMatchObject(refused);
  await expect(other.deleteFile(file)).rejects.toMatchObject(refused);
  await expect(storage.scope('a').deleteFile(await find(storage.list(), 'b'))).rejects.toMatchObject(refused);
  expect(await storage.stat(directory)).toMatchObject({ isDirectory: true });
  expect(await storage.readToString(await find(storage.scope('a').list(), 'b'))).toBe('2');
});

test('untidy paths work while the store holds no such name, and the usual ones cost little', async () => {
  const storage = await fill(memory(), { '/a//b': '1', 'a\\c': '2', d: '3' });
  const [stat, list] = [vi.spyOn(storage.adapter, 'stat'), vi.spyOn(storage.adapter, 'list')];
  await storage.write('e', '4');
  expect(await storage.readToString('/a/b')).toBe('1');
  await storage.deleteFiles(['/a/b', '/a/c', '/d']);
  expect([stat.mock.calls.length, list.mock.calls.length]).toEqual([0, 1]);
  expect(await contents(storage)).toEqual({ e: '4' });
});

test('untidy paths work on a store that tidies names itself, and without the right to look', async () => {
  const tidying = memory((inner) => ({ stat: (key) => inner.stat(posix.normalize(key)) }));
  await fill(tidying, { 'a/b': '1' });
  expect(await tidying.readToString('a//b')).toBe('1');
  const writeOnly = memory(() => ({ stat: () => Promise.reject({ code: 'EACCES' }) }));
  expect(await writeOnly.write('/a', '')).toMatchObject({ path: 'a' });
});

test('no transform of a listing descends through a link', async () => {
  const root = await folder();
  const storage = await fill(await disk(root), { 'originals/d/a': '1', 'cache/b': '2' });
  await symlink('../originals', join(root, 'cache', 'src'), 'dir');
  const cache = storage.list('cache');
  const paths = (listing) => listing.map((item) => item.path ?? item).toArray();
  expect(await cache.map(({ isLink }) => isLink).toArray()).toEqual([undefined, true]);
  for (const listing of [
    cache,
    cache.filter(() => true),
    cache.glob('*'),
    cache.map(({ path, isFile }) => ({ path, isFile })),
  ]) {
    expect(await paths(listing.recursive())).toEqual(['cache/b']);
  }
  const enter = (path, depth) => (depth === 0 && path === 'cache/src' ? `/${path}/d` : null);
  expect(await paths(cache.map(({ path }) => path).recursive(enter))).toEqual(['cache/b', 'cache/src']);
  await storage.deleteFiles(cache.filter(() => true).recursive());
  expect(await readdir(join(root, 'originals', 'd'))).toContain('a');
});

test('JSON of a listing leaves out the provider’s own item', async () => {
  const storage = await fill(memory(), { 'users/42/a': '' });
  const [entry] = await storage.scope('users/42').list().toArray();
  expect(entry.original).toMatchObject({ path: 'users/42/a' });
  expect(JSON.stringify([entry, { ...entry }])).not.toMatch(/original|users/);
});
