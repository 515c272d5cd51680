import { chmod, link, stat } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { FileStorage } from '@larder/file-storage';
import { describe, expect, test } from 'vitest';
import { codeOf, labelled, onDisk, scratchDirectory, scratchStorage, storageAt } from '../../test/scratch.ts';
import { commitOf, intercepting, once, systemError } from '../../test/system-calls.ts';
import { LocalStorageAdapter } from '../index.ts';

const OPTIONS = { metadata: { label: 'kept' }, visibility: 'public' };

/** Fails a rename or a link from under one directory to another place, as the border of a file system does. */
function borderAround(directory) {
  return (name, [from, to]) => {
    if (name !== 'rename' && name !== 'link') return;
    if (from.startsWith(directory) !== to.startsWith(directory)) throw systemError('EXDEV');
  };
}

test('a move is a rename, and keeps a type that the new name does not imply', async () => {
  const { storage, at } = await scratchStorage();
  await storage.write('a.html', 'text', { visibility: 'public' });
  const { ino } = await stat(at('a.html'));
  await storage.moveFile('a.html', 'd/b.png', { visibility: 'private' });
  expect(await stat(at('d/b.png'))).toMatchObject({ ino, mode: 0o100600 });
  expect((await storage.statFile('d/b.png')).mimeType).toBe('text/html');
});

test.each([{}, { ifNotExists: true }])('a move with %j crosses a mount inside the root', async (options) => {
  const { storage, root, at } = await scratchStorage();
  await storage.write('a.txt', 'text', OPTIONS);
  await intercepting(borderAround(at('mount')), () => storage.moveFile('a.txt', 'mount/b.txt', options));
  expect(await labelled(storage, 'mount/b.txt')).toEqual({ text: 'text', label: 'kept' });
  expect(await storage.visibility('mount/b.txt')).toBe('public');
  expect(await onDisk(root)).toEqual(['mount', 'mount/.larder-fs', 'mount/.larder-fs/b.txt', 'mount/b.txt']);
});

test('a move to another root on the same file system is a rename too', async () => {
  const [from, to] = [await scratchStorage(), await scratchStorage()];
  await from.storage.write('a.txt', 'text');
  const { ino } = await stat(from.at('a.txt'));
  await from.storage.moveFile('a.txt', 'b.txt', { into: to.storage });
  expect((await stat(to.at('b.txt'))).ino).toBe(ino);
});

test('a move reaches a storage on another file system', async () => {
  const { storage, root } = await scratchStorage();
  const sharedMemory = await stat('/dev/shm').catch(() => undefined);
  const isReal = sharedMemory !== undefined && sharedMemory.dev !== (await stat(root)).dev;
  const otherRoot = await scratchDirectory(isReal ? '/dev/shm' : tmpdir());
  const into = storageAt(otherRoot);
  await storage.write('a.txt', 'text', OPTIONS);
  const move = () => storage.moveFile('a.txt', 'b.txt', { into });
  await (isReal ? move() : intercepting(borderAround(otherRoot), move));
  expect(await labelled(into, 'b.txt')).toEqual({ text: 'text', label: 'kept' });
  expect(await onDisk(root)).toEqual([]);
});

test('a move across a mount keeps its source if the copy fails', async () => {
  const { storage, root, at } = await scratchStorage();
  await storage.write('a.txt', 'text', { visibility: 'public' });
  const fullMount = (name, args) => {
    if (name === 'write') throw systemError('ENOSPC');
    borderAround(at('mount'))(name, args);
  };
  const move = intercepting(fullMount, () =>
    storage.moveFile('a.txt', 'mount/b.txt', { visibility: 'private' }),
  );
  expect(await codeOf(move)).toBe('too-large');
  expect(await onDisk(root)).toEqual(['a.txt']);
  expect(await storage.visibility('a.txt')).toBe('public');
});

test('a move across a mount spares a source that is written meanwhile', async () => {
  const { storage, at } = await scratchStorage();
  await storage.write('a.txt', 'old');
  const overwrite = once(
    (name) => name === 'write',
    () => storage.write('a.txt', 'new'),
  );
  await intercepting(
    (name, args) => overwrite(name, args) ?? borderAround(at('mount'))(name, args),
    () => storage.moveFile('a.txt', 'mount/b.txt'),
  );
  expect(await storage.readToString('mount/b.txt')).toBe('old');
  expect(await storage.readToString('a.txt')).toBe('new');
});

test("a move leaves a file's other hard link as it was", async () => {
  const { storage, at } = await scratchStorage();
  const before = await storage.write('backup.txt', 'text');
  await link(at('backup.txt'), at('a.txt'));
  await storage.moveFile('a.txt', 'b.txt', { visibility: 'public' });
  expect(await storage.statFile('backup.txt')).toEqual(before);
  expect(await storage.visibility('backup.txt')).toBe('private');
  expect(await storage.fileExists('a.txt')).toBe(false);
});

test('opposite moves do not wait for each other', async () => {
  const { storage, root } = await scratchStorage();
  for (let round = 0; round < 20; round += 1) {
    await Promise.all([storage.write('a', 'a'), storage.write('b', 'b')]);
    await Promise.allSettled([storage.moveFile('a', 'b'), storage.moveFile('b', 'a')]);
    expect(await onDisk(root)).toHaveLength(1);
  }
});

test("a copy into another disk storage takes that storage's modes", async () => {
  const { storage } = await scratchStorage();
  const other = await scratchStorage({ fileModes: { public: 0o664 } });
  await storage.write('a.txt', 'text', OPTIONS);
  await storage.copyFile('a.txt', 'a.txt', { into: other.storage });
  expect(await labelled(other.storage, 'a.txt')).toEqual({ text: 'text', label: 'kept' });
  expect((await stat(other.at('a.txt'))).mode & 0o777).toBe(0o664);
});

test('a move onto itself through a second root keeps the file', async () => {
  const { storage, at } = await scratchStorage();
  await storage.write('d/a.txt', 'text', OPTIONS);
  await storage.moveFile('d/a.txt', 'a.txt', { into: storageAt(at('d')) });
  expect(await labelled(storage, 'd/a.txt')).toEqual({ text: 'text', label: 'kept' });
});

test('a copy onto itself does not undo a write that comes meanwhile', async () => {
  const { storage } = await scratchStorage();
  await storage.write('a.txt', 'old');
  const overwrite = once(
    (name) => name === 'write',
    () => storage.write('a.txt', 'new'),
  );
  await codeOf(intercepting(overwrite, () => storage.copyFile('a.txt', 'a.txt', OPTIONS)));
  expect(await storage.readToString('a.txt')).toBe('new');
});

test('a file that becomes private is so before it has its new name', async () => {
  const { storage, at } = await scratchStorage();
  await storage.write('a.txt', 'text', { visibility: 'public' });
  let mode = 0;
  const look = once(commitOf('b.txt'), async () => {
    mode = (await stat(at('a.txt'))).mode & 0o777;
  });
  await intercepting(look, () => storage.moveFile('a.txt', 'b.txt', { visibility: 'private' }));
  expect(mode).toBe(0o600);
});

describe.each([
  ['by rename', () => () => undefined],
  ['across a mount', borderAround],
])('a move %s', (_, border) => {
  test('keeps a mode that is neither public nor private', async () => {
    const { storage, at } = await scratchStorage();
    await storage.write('run.sh', 'text');
    await chmod(at('run.sh'), 0o750);
    await intercepting(border(at('mount')), () => storage.moveFile('run.sh', 'mount/run.sh'));
    expect((await stat(at('mount/run.sh'))).mode & 0o777).toBe(0o750);
  });

  test.each([undefined, 'public'])(
    'keeps a change to private that overtakes it, with the default %s',
    async (visibility) => {
      const { root, at } = await scratchStorage();
      const storage = new FileStorage(new LocalStorageAdapter(root), { visibility });
      await storage.write('a.txt', 'text', { visibility: 'public' });
      const hook = border(at('mount'));
      const overtake = once(
        (name) => name === (border === borderAround ? 'write' : 'open'),
        () => storage.changeVisibility('a.txt', 'private'),
      );
      await intercepting(
        (name, args) => overtake(name, args) ?? hook(name, args),
        () => storage.moveFile('a.txt', 'mount/b.txt'),
      );
      expect(await storage.visibility('mount/b.txt')).toBe('private');
    },
  );
});
