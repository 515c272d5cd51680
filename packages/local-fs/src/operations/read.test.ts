import { execFile } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { appendFile, chmod, mkdir, readFile, truncate, utimes, writeFile } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import { promisify } from 'node:util';
import { expect, test, vi } from 'vitest';
import { codeOf, listed, onDisk, scratchStorage, storageAt } from '../../test/scratch.ts';
import { intercepting, once, openDescriptors, systemError } from '../../test/system-calls.ts';
import { lockName } from '../paths/reserved-names.ts';

const LARGE = randomBytes(6_000_000);

async function withLargeFile() {
  const scratch = await scratchStorage();
  await scratch.storage.write('large.bin', LARGE, { lastModified: 1e12 });
  return scratch;
}

test("another program's file just works", async () => {
  const { storage, at } = await scratchStorage();
  await mkdir(at('site'));
  await writeFile(at('site/page.html'), '<p>');
  await chmod(at('site/page.html'), 0o664);
  const file = await storage.statFile('site/page.html');
  expect(file).toMatchObject({ size: 3, mimeType: 'text/html', metadata: {} });
  expect(await storage.list('site').toArray()).toMatchObject([{ etag: file.etag, size: 3 }]);
  expect(await storage.visibility('site/page.html')).toBe('public');

  await appendFile(at('site/page.html'), 'more');
  expect(await codeOf(storage.write('site/page.html', '', { ifMatch: file.etag }))).toBe(
    'precondition-failed',
  );
  expect(await storage.readToString('site/page.html')).toBe('<p>more');
});

test('a FIFO is no file, and no call waits on it', async () => {
  const { storage, root, at } = await scratchStorage();
  await storage.write('a.txt', 'text', { metadata: { a: 'b' } });
  await storage.write('b.txt', 'text');
  await promisify(execFile)('mkfifo', [at('pipe'), at('.larder-fs/b.txt')]);
  expect(await listed(storage)).toEqual(['a.txt', 'b.txt']);
  expect(await storage.fileExists('pipe')).toBe(false);
  expect(await codeOf(storage.readToString('pipe'))).toBe('not-found');
  expect(await codeOf(storage.moveFile('pipe', 'c.txt'))).toBe('not-found');
  expect(await codeOf(storage.write('pipe', 'text'))).toBe('invalid-path');
  expect(await codeOf(storage.readToString('b.txt'))).toBe('integrity');
  await storage.deleteEverything();
  expect(await onDisk(root)).toEqual([]);
});

test.each([
  ['replaced', ({ storage }) => storage.write('large.bin', 'new')],
  ['moved', ({ storage }) => storage.moveFile('large.bin', 'other.bin')],
  ['deleted', ({ storage }) => storage.deleteFile('large.bin')],
  ['made public', ({ storage }) => storage.changeVisibility('large.bin', 'public')],
  ['appended to', ({ at }) => appendFile(at('large.bin'), 'more')],
])('a stream gives its whole version of a file that is %s meanwhile', async (_, change) => {
  const scratch = await withLargeFile();
  const stream = await scratch.storage.read('large.bin');
  await change(scratch);
  expect(LARGE.equals(await buffer(stream))).toBe(true);
});

test.each([
  ['cuts short', (path) => truncate(path, 5_000_000)],
  ['rewrites', (path) => writeFile(path, 'new', { flag: 'r+' })],
])('a stream fails if another program %s the file', async (_, change) => {
  const { storage, at } = await withLargeFile();
  const stream = await storage.read('large.bin');
  await change(at('large.bin'));
  await expect(buffer(stream)).rejects.toMatchObject({
    code: expect.stringMatching(/integrity|precondition-failed/),
  });
});

test('a range may span blocks', async () => {
  const { storage } = await withLargeFile();
  const range = { start: 1_000_001, end: 3_500_000 };
  const expected = LARGE.subarray(range.start, range.end + 1);
  expect(expected.equals(await buffer(await storage.read('large.bin', { range })))).toBe(true);
  expect(expected.equals(await storage.readToBuffer('large.bin', { range }))).toBe(true);
});

test('reads that are refused or abandoned close their descriptors', async () => {
  const { storage } = await withLargeFile();
  await storage.createDirectory('directory');
  expect(await codeOf(storage.read('directory'))).toBe('not-found');
  expect(await codeOf(storage.read('large.bin', { ifMatch: 'other' }))).toBe('precondition-failed');
  expect(await codeOf(storage.read('large.bin', { range: { start: 1e9 } }))).toBe('invalid-range');
  expect(await codeOf(storage.readToBuffer('large.bin', { maxBytes: 10 }))).toBe('too-large');
  expect(await codeOf(storage.copyFile('large.bin', 'directory'))).toBe('invalid-path');

  (await storage.read('large.bin')).destroy();
  for await (const _ of await storage.read('large.bin')) break;
  const controller = new AbortController();
  const aborted = buffer(await storage.read('large.bin', { signal: controller.signal }));
  controller.abort();
  expect(await codeOf(aborted)).toBe('aborted');
  await vi.waitFor(() => expect(openDescriptors.size).toBe(0), 60_000);
});

test.each([
  ['one byte longer', (path) => writeFile(path, randomBytes(LARGE.length + 1))],
  [
    'in one spot, and puts its time back',
    async (path) => {
      await writeFile(path, Buffer.from(LARGE).fill(0, 5_000_000, 5_000_010));
      await utimes(path, 1e9, 1e9);
    },
  ],
])('a stream fails if another program rewrites the file %s', async (_, change) => {
  for (const chunksBefore of [0, 2]) {
    const { storage, at } = await withLargeFile();
    await utimes(at('large.bin'), 1e9, 1e9);
    const chunks = (await storage.read('large.bin'))[Symbol.asyncIterator]();
    for (let count = 0; count < chunksBefore; count += 1) await chunks.next();
    await change(at('large.bin'));
    expect(await codeOf(buffer(chunks))).toBe('integrity');
  }
});

test('a small file that is rewritten just before its read comes back as the new version, whole', async () => {
  const { storage, at } = await scratchStorage();
  await storage.write('a.txt', 'old');
  const rewrite = once(
    (name) => name === 'readv' || name === 'read',
    () => writeFile(at('a.txt'), 'the new one'),
  );
  expect(await intercepting(rewrite, () => storage.readToString('a.txt'))).toBe('the new one');
});

test('a file that a FUSE volume fails to open during a rename is not missing', async () => {
  const { storage } = await scratchStorage();
  await storage.write('a.txt', 'text');
  let failures = 3;
  const renaming = (name) => {
    if (name === 'open' && failures-- > 0) throw systemError('ENOENT');
  };
  expect(await intercepting(renaming, () => storage.readToString('a.txt'))).toBe('text');
  await expect(storage.readToString('b.txt')).rejects.toMatchObject({
    code: 'not-found',
    cause: { code: 'ENOENT' },
  });
});

test('a file that a volume hides while its lock is held is waited for, but not for ever', async () => {
  const { storage, at } = await scratchStorage();
  await storage.write('a.txt', 'text');
  await mkdir(at(lockName('a.txt')));
  const hiding = (failures) => (_name, args) => {
    if (args[0] === at('a.txt') && failures-- > 0) throw systemError('ENOENT');
  };
  expect(await intercepting(hiding(6), () => storage.readToString('a.txt'))).toBe('text');
  const stale = hiding(12);
  const failingToOpen = (name, args) => (name === 'open' ? stale(name, args) : undefined);
  expect(await intercepting(failingToOpen, () => storage.readToString('a.txt'))).toBe('text');
  expect(await intercepting(hiding(6), () => storage.fileExists('a.txt'))).toBe(true);
  expect(await intercepting(hiding(Infinity), () => storage.fileExists('a.txt'))).toBe(false);
});

test.runIf(process.platform === 'linux').each([
  ['/proc', 'version'],
  ['/sys/devices/system/cpu', 'possible'],
])('%s/%s, whose size is wrong, is read and copied whole', async (directory, name) => {
  const { storage } = await scratchStorage();
  const expected = await readFile(`${directory}/${name}`, 'utf8');
  await storageAt(directory).copyFile(name, 'copied', { into: storage });
  await storage.copyFromFs(`${directory}/${name}`, 'uploaded');
  expect(await storageAt(directory).readToString(name)).toBe(expected);
  expect(await storage.readToString('copied')).toBe(expected);
  expect(await storage.readToString('uploaded')).toBe(expected);
});
