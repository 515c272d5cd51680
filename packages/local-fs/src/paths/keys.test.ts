import { FileStorage, verbatimPathNormalizer } from '@larder/file-storage';
import { expect, test } from 'vitest';
import { codeOf, onDisk, scratchDirectory, scratchStorage } from '../../test/scratch.ts';
import { LocalStorageAdapter } from '../index.ts';
import { checkPath } from './keys.ts';
import { lockName } from './reserved-names.ts';

const UNSAFE = ['', '..', '../a', 'a/../b', './a', 'a//b', '/a', 'a\0b', '\ud800', '\udcc3\udca9'];
const RESERVED = ['.larder-fs', 'a/.larder-fs/b', '.LARDER-FS-lock-0'];

test.each([...UNSAFE, ...RESERVED])('refuses the key %j', (key) => {
  expect(() => checkPath(key)).toThrow(expect.objectContaining({ code: 'invalid-path' }));
});

test.each(['.larder-versions/a', '.larder', '..a', 'a..b', ' ', '合同.doc'])('takes the key %j', (key) => {
  expect(() => checkPath(key)).not.toThrow();
});

test.each(['a\\b', 'C:/a', 'a:stream', 'a.', 'a /b', 'NUL', 'a/com1.txt', 'a?'])(
  'refuses %j on Windows alone',
  (key) => {
    expect(() => checkPath(key, true)).toThrow(/Windows/);
    expect(() => checkPath(key, false)).not.toThrow();
  },
);

test.each(['../outside', 'a/../../outside', './a', 'a//b'])(
  'no call takes the verbatim key %j',
  async (key) => {
    const parent = await scratchDirectory();
    const adapter = new LocalStorageAdapter(`${parent}/root`);
    const storage = new FileStorage(adapter, { pathNormalizer: verbatimPathNormalizer });
    await storage.write('file', 'text');
    const calls = [
      storage.write(key, 'text'),
      storage.readToString(key),
      storage.stat(key),
      storage.list(key).toArray(),
      storage.copyFile('file', key),
      storage.moveFile('file', key),
      storage.deleteFile(key),
      storage.createDirectory(key),
      storage.deleteDirectory(key),
      storage.changeVisibility(key, 'public'),
    ];
    expect(await Promise.all(calls.map(codeOf))).toEqual(calls.map(() => 'invalid-path'));
    expect(await onDisk(parent)).toEqual(['root', 'root/file']);
  },
);

test('a name may have 255 bytes, with a sidecar too, and no more', async () => {
  const { storage, root } = await scratchStorage();
  const longest = 'n'.repeat(255);
  for (const path of [`${longest}n`, `a/${longest}n`, `a/${longest}n/b`]) {
    expect(await codeOf(storage.write(path, 'text'))).toBe('invalid-path');
    expect(await codeOf(storage.write(path, 'text', { metadata: { a: 'b' } }))).toBe('invalid-path');
    expect(await storage.fileExists(path)).toBe(false);
  }
  expect(await onDisk(root)).toEqual([]);
  await storage.write(longest, 'text', { metadata: { a: 'b' } });
  expect((await storage.statFile(longest)).metadata).toEqual({ a: 'b' });
});

test('a file and a directory cannot share a name, and neither is lost', async () => {
  const { storage, root } = await scratchStorage();
  await storage.write('file', 'text');
  await storage.write('directory/file', 'text');
  const calls = [
    storage.write('file/a', 'text'),
    storage.write('file/a/b', 'text'),
    storage.write('directory', 'text'),
    storage.write('directory', 'text', { ifNotExists: true }),
    storage.createDirectory('file'),
    storage.copyFile('file', 'directory'),
    storage.moveFile('file', 'directory'),
    storage.moveFile('file', 'file/a'),
  ];
  expect(await Promise.all(calls.map(codeOf))).toEqual(calls.map(() => 'invalid-path'));
  await storage.deleteFile('directory');
  await storage.deleteDirectory('file');
  expect(await onDisk(root)).toEqual(['directory', 'directory/file', 'file']);
});

test('locks keep their names from release to release, whatever the case or the normal form', () => {
  expect(lockName('a')).toBe('.larder-fs-lock-e40c292c');
  expect(lockName('Caf\u00e9')).toBe(lockName('cafe\u0301'));
});
