import { execFileSync } from 'node:child_process';
import { chmod, lstat, mkdir, readdir, readlink, symlink } from 'node:fs/promises';
import { join } from 'node:path';
import { FileStorage } from '@larder/file-storage';
import { wrapAdapter } from '@larder/file-storage/adapter';
import { LocalStorageAdapter } from '@larder/local-fs';
import { describe, expect, test, vi } from 'vitest';
import { asUser } from '../src/volumes/index.ts';
import { contents, disk, fill, folder, memory } from './test/storages.ts';

const modeOf = async (...path) => (await lstat(join(...path))).mode & 0o777;

/** A folder `d` with all that only a disk can hold. */
async function oddTree() {
  const root = await folder();
  const storage = await fill(await disk(root), { 'd/closed/run': 'text' });
  await storage.write('d/noted.txt', 'noted', { metadata: { k: 'v' } });
  await mkdir(join(root, 'd/empty'), 0o700);
  await chmod(join(root, 'd/closed'), 0o700);
  await chmod(join(root, 'd/closed/run'), 0o750);
  for (const [name, end] of Object.entries({ broken: 'missing', folder: 'closed', z: 'closed/run' }))
    await symlink(end, join(root, 'd', name));
  execFileSync('mkfifo', [join(root, 'd/pipe')]);
  return { root, storage };
}

describe.skipIf(process.platform === 'win32')('on a disk', () => {
  test.each(['a new name', 'an existing directory', 'another root'])(
    'a move to %s keeps what mv keeps',
    async (to) => {
      const { root, storage } = await oddTree();
      if (to === 'an existing directory') await storage.createDirectory('e');
      const time = await storage.lastModified('d/noted.txt');
      const move = (options) =>
        to === 'another root'
          ? new FileStorage(new LocalStorageAdapter(join(root, 'd'))).moveDirectory('', 'e', {
              into: storage,
              ...options,
            })
          : storage.moveDirectory('d', 'e', options);
      const plan = await move({ dryRun: true });
      expect(plan).toEqual({ copied: 6, skipped: 0, deleted: 0, bytes: 9, irregular: [] });
      expect(await move()).toEqual(plan);

      const modes = await Promise.all(
        ['closed', 'closed/run', 'empty'].map((path) => modeOf(root, 'e', path)),
      );
      expect(modes).toEqual([0o700, 0o750, 0o700]);
      const ends = await Promise.all(
        ['broken', 'folder', 'z'].map((name) => readlink(join(root, 'e', name))),
      );
      expect(ends).toEqual(['missing', 'closed', 'closed/run']);
      expect((await lstat(join(root, 'e/pipe'))).isFIFO()).toBe(true);
      expect(await storage.statFile('e/noted.txt')).toMatchObject({
        metadata: { k: 'v' },
        lastModifiedMs: time,
      });
      expect(await storage.directoryExists('d')).toBe(to === 'another root');
    },
  );

  test('a move through a plugin keeps modes', async () => {
    const { root } = await oddTree();
    const storage = new FileStorage(new LocalStorageAdapter(root), {
      plugins: [(inner) => wrapAdapter(inner, {})],
    });
    await storage.moveDirectory('d', 'e');
    expect([await modeOf(root, 'e/closed'), await modeOf(root, 'e/closed/run')]).toEqual([0o700, 0o750]);
  });

  test('a move that names a visibility gives it to every file', async () => {
    const { storage } = await oddTree();
    await storage.moveDirectory('d', 'e', { visibility: 'public' });
    expect(await storage.visibility('e/noted.txt')).toBe('public');
  });

  test.each(['copy', 'move', 'sync'])('a %s to another store reports what it cannot carry', async (kind) => {
    const { root, storage } = await oddTree();
    const into = memory();
    const { irregular } = await storage[`${kind}Directory`]('d', '', { into });
    expect(irregular.toSorted()).toEqual(['d/broken', 'd/folder/', 'd/pipe']);
    expect(await contents(into)).toEqual({ 'closed/run': 'text', 'noted.txt': 'noted', z: 'text' });
    expect(await into.directoryExists('folder')).toBe(false);
    expect(await readdir(join(root, 'd'))).toEqual(expect.arrayContaining(['broken', 'folder', 'pipe']));
  });

  test.each([
    ['copy', 'v1'],
    ['sync', 'v1'],
    ['copy', 'not-there'],
    ['move', 'not-there'],
  ])('a %s does not write through a link to %s', async (kind, end) => {
    const root = await folder();
    const into = await fill(await disk(root), { 'v1/a': 'old' });
    await symlink(end, join(root, 'current'));
    const source = await fill(memory(), { 'current/a': 'new', other: 'new' });
    await expect(source[`${kind}Directory`]('', '', { into })).rejects.toMatchObject({
      failures: [{ path: 'current/', code: 'invalid-path' }],
    });
    expect(await contents(into)).toEqual({ 'v1/a': 'old', other: 'new' });
  });

  test('a sync deletes a link, and nothing through it', async () => {
    const root = await folder();
    const storage = await fill(await disk(root), { 'from/a': 'a', 'to/a': 'a', 'originals/b': 'b' });
    await symlink('../originals', join(root, 'to/link'));
    expect(await storage.syncDirectory('from', 'to', { delete: true })).toMatchObject({ deleted: 1 });
    expect([await readdir(join(root, 'to')), await readdir(join(root, 'originals'))]).toEqual([['a'], ['b']]);
  });

  test.each(['from', 'to'])(
    'a sync reports an unreadable folder in %s, copies the rest, deletes nothing',
    (side) =>
      asUser(async () => {
        const root = await folder();
        const storage = await fill(await disk(root), { 'from/a': 'a', 'from/z': 'z', 'to/extra': 'extra' });
        await mkdir(join(root, side, 'lost+found'), 0);
        await expect(storage.syncDirectory('from', 'to', { delete: true })).rejects.toMatchObject({
          failures: [{ path: `${side}/lost+found/`, code: 'permission-denied' }],
        });
        expect(await readdir(join(root, 'to'))).toEqual(expect.arrayContaining(['a', 'extra', 'z']));
        await chmod(join(root, side, 'lost+found'), 0o700);
      }),
  );

  test.each([
    ['sync', { delete: true }],
    ['move', {}],
  ])('a %s never lists an excluded folder, and the rest twice', async (kind, options) => {
    const adapter = new LocalStorageAdapter(await folder());
    const files = { 'from/d/a': '', 'from/huge/a': '', 'to/huge/b': '', 'to/extra': '' };
    const storage = await fill(new FileStorage(adapter), { ...files, 'from/0': '' });
    const list = vi.spyOn(adapter, 'list');
    await storage[`${kind}Directory`]('from', 'to', { exclude: 'huge', ...options });
    const prefixes = list.mock.calls.map(([prefix, { deep }]) => (deep ? 'everything' : prefix));
    expect(prefixes.filter((prefix) => /huge|everything/.test(prefix))).toEqual([]);
    expect(prefixes.filter((prefix) => prefix === 'from/d/').length).toBe(2);
  });
});
