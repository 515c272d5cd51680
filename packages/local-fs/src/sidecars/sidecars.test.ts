import { execFile } from 'node:child_process';
import { readFile, rm, stat, utimes, writeFile } from 'node:fs/promises';
import { promisify } from 'node:util';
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
import { intercepting, once } from '../../test/system-calls.ts';

const LABELLED = { metadata: { label: 'old' } };

test('an ordinary write makes one plain file', async () => {
  const { storage, root, at } = await scratchStorage();
  await storage.write('a.txt', 'text', { visibility: 'public', lastModified: 1e12 });
  await storage.write('b.png', 'text', { mimeType: 'image/png' });
  expect(await onDisk(root)).toEqual(['a.txt', 'b.png']);
  expect(await readFile(at('a.txt'), 'utf8')).toBe('text');
});

test('a sidecar is hidden, follows its file, and goes with it', async () => {
  const { storage, root } = await scratchStorage();
  await storage.write('a.txt', 'text', LABELLED);
  expect(await listed(storage)).toEqual(['a.txt']);
  await storage.moveFile('a.txt', 'b.txt');
  expect(await onDisk(root)).toEqual(['.larder-fs', '.larder-fs/b.txt', 'b.txt']);
  await storage.write('b.txt', 'text');
  expect(await onDisk(root)).toEqual(['b.txt']);
  await storage.write('b.txt', 'text', LABELLED);
  await storage.deleteFile('b.txt');
  expect(await onDisk(root)).toEqual([]);
});

test('a sidecar is as private as its file', async () => {
  const { storage, at } = await scratchStorage();
  const sidecarMode = async () => (await stat(at('.larder-fs/a.txt'))).mode & 0o777;
  await storage.write('a.txt', 'text', { ...LABELLED, visibility: 'public' });
  expect(await sidecarMode()).toBe(0o644);
  await storage.changeVisibility('a.txt', 'private');
  expect(await sidecarMode()).toBe(0o600);
});

test('attributes survive cp -r of the root, and a touch', async () => {
  const { storage, root } = await scratchStorage();
  const attributes = { mimeType: 'text/x-note', cacheControl: 'no-store', metadata: { userId: 'Straße' } };
  await storage.write('a/small.txt', 'text', attributes);
  await storage.write('large.bin', Buffer.alloc(2_500_000, 'abc'), attributes);
  await storage.write('empty', '', attributes);
  const copy = `${await scratchDirectory()}/copy`;
  await promisify(execFile)('cp', ['-r', root, copy]);
  await utimes(`${copy}/empty`, 5, 5);

  const copied = storageAt(copy);
  await copied.moveFile('a/small.txt', 'moved.txt');
  for (const path of ['moved.txt', 'large.bin', 'empty'])
    expect(await copied.statFile(path)).toMatchObject(attributes);
});

test("another program's contents do not take the old attributes", async () => {
  const { storage, at } = await scratchStorage();
  await storage.write('a.txt', 'old', { ...LABELLED, lastModified: 1e12 });
  await writeFile(at('a.txt'), 'new');
  expect(await labelled(storage, 'a.txt')).toEqual({ text: 'new', label: undefined });
});

test('a write does not take the attributes of a twin that another program deleted', async () => {
  const { storage, root, at } = await scratchStorage();
  await storage.write('a.txt', 'same', LABELLED);
  await rm(at('a.txt'));
  await storage.write('a.txt', 'same');
  expect(await onDisk(root)).toEqual(['a.txt']);
});

test.each([{}, { metadata: { label: 'new' } }])(
  'a write of %j between a file and its sidecar does not mix the versions',
  async (options) => {
    const { storage } = await scratchStorage();
    await storage.write('a.txt', 'old', LABELLED);
    let written = {};
    const overwrite = once(
      (name, [path]) => name === 'open' && String(path).endsWith('.larder-fs/a.txt'),
      async () => {
        written = await storage.write('a.txt', 'new', options);
      },
    );
    expect(await intercepting(overwrite, () => storage.statFile('a.txt'))).toEqual(written);
  },
);

test.each([
  ['{"format":1,"vers', 'integrity'],
  ['null', 'integrity'],
  [
    '{"format":1,"versions":[{"etag":"","size":3,"attributes":{"mimeType":"a\\nb","metadata":{}}}]}',
    'integrity',
  ],
  ['{"format":2}', 'unsupported'],
])('the sidecar %s fails a read, and a write replaces it', async (sidecar, code) => {
  const { storage, at } = await scratchStorage();
  await storage.write('a.txt', 'old', LABELLED);
  await writeFile(at('.larder-fs/a.txt'), sidecar);
  expect(await codeOf(storage.readToString('a.txt'))).toBe(code);
  await storage.write('a.txt', 'new');
  expect(await storage.readToString('a.txt')).toBe('new');
});

test('opens the sidecars of format 1', async () => {
  const storage = storageAt(new URL('../../fixtures/sidecars-v1', import.meta.url));
  expect(await storage.statFile('greeting.txt')).toMatchObject({
    mimeType: 'text/x-greeting',
    cacheControl: 'max-age=60',
    contentDisposition: 'attachment',
    contentEncoding: 'identity',
    contentLanguage: 'en',
    metadata: { userId: '7', street: 'Straße' },
    lastModifiedMs: 1_700_000_000_123,
  });
  expect(await labelled(storage, 'interrupted.txt')).toEqual({ text: 'the older one', label: 'older' });
});

test.each([
  ['-a', 0],
  ['-r', 1],
])('after cp %s of the root, twenty calls at once read the whole file %i times', async (flag, passes) => {
  const { storage, root } = await scratchStorage();
  const size = 3 << 20;
  await storage.write('large.bin', Buffer.alloc(size), { ...LABELLED, lastModified: 1e12 });
  const copy = `${await scratchDirectory()}/copy`;
  await promisify(execFile)('cp', [flag, root, copy]);
  let bytesRead = 0;
  const count = (name, args) => {
    if (name === 'read') bytesRead += args[3];
  };
  const files = await intercepting(count, () =>
    Promise.all(Array.from({ length: 20 }, () => storageAt(copy).statFile('large.bin'))),
  );
  for (const file of files) expect(file.metadata).toEqual(LABELLED.metadata);
  expect(Math.floor(bytesRead / size)).toBe(passes);
});
