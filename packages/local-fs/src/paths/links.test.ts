import { mkdir, readFile, rm, symlink, writeFile } from 'node:fs/promises';
import { expect, test } from 'vitest';
import {
  codeOf,
  labelled,
  listed,
  onDisk,
  scratchDirectory,
  scratchStorage,
  storageAt,
} from '../../test/scratch.ts';
import { LocalStorageAdapter } from '../index.ts';

async function besideOutsider(options?) {
  const parent = await scratchDirectory();
  // The name starts with the root's, which a careless comparison would accept.
  const [root, outside] = [`${parent}/root`, `${parent}/root-not`];
  await Promise.all([mkdir(root), mkdir(outside)]);
  await writeFile(`${outside}/theirs.txt`, 'theirs');
  await symlink(outside, `${root}/directory`);
  await symlink('../root-not/theirs.txt', `${root}/file.txt`);
  await symlink(`${outside}/missing`, `${root}/dangling`);
  const expectUntouched = async () => {
    expect(await onDisk(outside)).toEqual(['theirs.txt']);
    expect(await readFile(`${outside}/theirs.txt`, 'utf8')).toBe('theirs');
  };
  return { root, outside, storage: storageAt(root, options), expectUntouched };
}

test.each(['file.txt', 'directory/theirs.txt', 'directory/new/a.txt', 'dangling', 'dangling/a.txt'])(
  'refuses %s, which leads out of the root',
  async (path) => {
    const { storage, expectUntouched } = await besideOutsider();
    await storage.write('ours.txt', 'ours');
    const calls = [
      storage.readToString(path),
      storage.stat(path),
      storage.write(path, 'ours'),
      storage.copyFile(path, 'copy.txt'),
      storage.copyFile('ours.txt', path),
      storage.moveFile(path, 'copy.txt'),
      storage.moveFile('ours.txt', path),
      storage.changeVisibility(path, 'public'),
      storage.createDirectory(path),
      storage.list(path).toArray(),
    ];
    expect(await Promise.all(calls.map(codeOf))).toEqual(calls.map(() => 'invalid-path'));
    expect(await listed(storage)).toEqual(['ours.txt']);
    await expectUntouched();
  },
);

test('deleting removes links, and never what they lead to', async () => {
  const { storage, root, expectUntouched } = await besideOutsider();
  expect(await codeOf(storage.deleteFile('directory/theirs.txt'))).toBe('invalid-path');
  await storage.deleteEverything();
  expect(await onDisk(root)).toEqual([]);
  await expectUntouched();
});

test('a broken link that is spelt through a missing directory leads no further out', async () => {
  const { storage, root, expectUntouched } = await besideOutsider();
  await symlink('missing/..', `${root}/detour`);
  expect(await codeOf(storage.readToString('detour/directory/theirs.txt'))).toBe('invalid-path');
  expect(await codeOf(storage.write('detour/directory/new.txt', 'ours'))).toBe('invalid-path');
  await expectUntouched();
});

test('a directory that has become a link is not trusted for what it was', async () => {
  const { storage, root, outside, expectUntouched } = await besideOutsider();
  await storage.write('a/ours.txt', 'ours');
  await rm(`${root}/a`, { recursive: true });
  await symlink(outside, `${root}/a`);
  expect(await codeOf(storage.write('a/ours.txt', 'ours'))).toBe('invalid-path');
  await expectUntouched();
});

test('sidecars do not go through a link', async () => {
  const { storage, root, outside, expectUntouched } = await besideOutsider();
  await symlink(outside, `${root}/.larder-fs`);
  expect(await codeOf(storage.write('theirs.txt', 'ours', { metadata: { a: 'b' } }))).toBe('integrity');
  await storage.write('theirs.txt', 'ours');
  await storage.deleteFile('theirs.txt');
  await expectUntouched();
});

test('followExternalLinks lets paths out', async () => {
  const { storage, outside } = await besideOutsider({ followExternalLinks: true });
  expect(await storage.readToString('file.txt')).toBe('theirs');
  await storage.write('directory/ours.txt', 'ours');
  expect(await onDisk(outside)).toEqual(['ours.txt', 'theirs.txt']);
  expect(await listed(storage)).toEqual(['directory', 'file.txt']);
  expect(await listed(storage, 'directory')).toEqual(['directory/ours.txt', 'directory/theirs.txt']);
});

test('a link inside the root reads as its file, and a write replaces the link alone', async () => {
  const { storage, at } = await scratchStorage();
  await storage.write('real/a.txt', 'real', { metadata: { label: 'real' } });
  await symlink('real/a.txt', at('link.txt'));
  await symlink('real', at('alias'));
  expect(await labelled(storage, 'link.txt')).toEqual({ text: 'real', label: 'real' });
  expect(await labelled(storage, 'alias/a.txt')).toEqual({ text: 'real', label: 'real' });
  expect(await listed(storage)).toEqual(['alias', 'link.txt', 'real', 'real/a.txt']);
  expect(await codeOf(storage.write('link.txt', 'new', { ifNotExists: true }))).toBe('already-exists');

  await storage.write('link.txt', 'new');
  await storage.deleteDirectory('alias');
  expect(await labelled(storage, 'link.txt')).toEqual({ text: 'new', label: undefined });
  expect(await labelled(storage, 'real/a.txt')).toEqual({ text: 'real', label: 'real' });
});

test('a move between two names of one file keeps it', async () => {
  const { storage, at } = await scratchStorage();
  await storage.write('real/a.txt', 'text');
  await symlink('real', at('alias'));
  await symlink('real/a.txt', at('link.txt'));
  await storage.moveFile('real/a.txt', 'alias/a.txt');
  await storage.moveFile('link.txt', 'real/a.txt');
  expect(await storage.readToString('real/a.txt')).toBe('text');
});

test('broken and looping links are no files, and a listing ends', async () => {
  const { storage, at } = await scratchStorage();
  await storage.write('a/file.txt', 'text');
  await symlink('missing', at('a/dangling'));
  await symlink('loop', at('a/loop'));
  await symlink('..', at('a/up'));
  expect(await listed(storage)).toEqual(['a', 'a/file.txt', 'a/up']);
  for (const path of ['a/dangling', 'a/loop', 'a/loop/b']) {
    expect(await storage.fileExists(path)).toBe(false);
    expect(await codeOf(storage.readToString(path))).toBe('not-found');
  }
  expect(await codeOf(storage.write('a/loop/b', 'text'))).toBe('invalid-path');
  await storage.write('a/loop', 'text', { ifNotExists: true });
  expect(await storage.readToString('a/loop')).toBe('text');
});

test('the root may be a link, and be pointed elsewhere', async () => {
  const parent = await scratchDirectory();
  const storage = storageAt(`${parent}/current`);
  for (const release of ['one', 'two']) {
    await mkdir(`${parent}/${release}`);
    await rm(`${parent}/current`, { force: true });
    await symlink(release, `${parent}/current`);
    await storage.write('a/b.txt', release);
    expect(await readFile(`${parent}/${release}/a/b.txt`, 'utf8')).toBe(release);
  }
});

test('a root that is a broken link is refused for good, not for now', async () => {
  const parent = await scratchDirectory();
  await symlink('unmounted', `${parent}/root`);
  expect(await codeOf(storageAt(`${parent}/root`).write('a.txt', 'text'))).toBe('invalid-path');
});

test('locate gives real paths, also of what does not exist', async () => {
  const parent = await scratchDirectory();
  await mkdir(`${parent}/real`);
  await symlink('real', `${parent}/alias`);
  const adapter = new LocalStorageAdapter(`${parent}/alias/root`);
  expect(await adapter.locate('')).toBe(`${parent}/real/root/`);
  expect(await adapter.locate('a/')).toBe(`${parent}/real/root/a/`);
  expect(await adapter.locate('a/b.txt')).toBe(`${parent}/real/root/a/b.txt`);
});

async function withTwoUsers() {
  const scratch = await scratchStorage();
  await scratch.storage.write('users/7/secret.txt', 'secret');
  await scratch.storage.write('users/42/own/a.txt', 'own');
  await symlink('../7', scratch.at('users/42/other'));
  await symlink('../7/secret.txt', scratch.at('users/42/secret.txt'));
  await symlink('own', scratch.at('users/42/alias'));
  return { ...scratch, scope: scratch.storage.scope('users/42') };
}

test('a scope is as tight as a root', async () => {
  const { storage, scope } = await withTwoUsers();
  const calls = [
    () => scope.readToString('other/secret.txt'),
    () => scope.readToString('secret.txt'),
    () => scope.statFile('secret.txt'),
    () => scope.changeVisibility('secret.txt', 'public'),
    () => scope.deleteFile('other/secret.txt'),
    () => scope.write('other/new.txt', 'text'),
    () => scope.copyFile('other/secret.txt', 'copy.txt'),
    () => scope.list('other').toArray(),
    () => scope.scope('other').readToString('secret.txt'),
    () => storage.copyFile('users/42/own/a.txt', 'other/secret.txt', { into: scope }),
    () => storage.copyDirectory('users/42/own', 'other/copies', { into: scope }),
  ];
  for (const call of calls) expect(await codeOf(call()), String(call)).toBe('invalid-path');
  expect(await listed(scope)).toEqual(['alias', 'own', 'own/a.txt']);
  await scope.deleteEverything();
  expect(await listed(storage, 'users/7')).toEqual(['users/7/secret.txt']);
  expect(await storage.readToString('users/7/secret.txt')).toBe('secret');
});

test('a link works inside its scope, as the scope itself, and through the whole storage', async () => {
  const { storage, scope } = await withTwoUsers();
  expect(await scope.readToString('alias/a.txt')).toBe('own');
  expect(await storage.scope('users/42/other').readToString('secret.txt')).toBe('secret');
  expect(await storage.readToString('users/42/secret.txt')).toBe('secret');
});
