import { randomBytes } from 'node:crypto';
import { chown, readFile, rm, stat } from 'node:fs/promises';
import { expect, onTestFinished, test } from 'vitest';
import { runProgram } from '../../test/processes.ts';
import { codeOf, onDisk, scratchDirectory, scratchStorage, storageAt } from '../../test/scratch.ts';
import { commitOf, intercepting, openDescriptors, systemError } from '../../test/system-calls.ts';

test('the root is made by the first write, and by nothing before it', async () => {
  const parent = await scratchDirectory();
  const storage = storageAt(`${parent}/a/root`);
  expect(await storage.list('').toArray()).toEqual([]);
  expect(await storage.fileExists('file')).toBe(false);
  await storage.deleteFile('file');
  await storage.deleteEverything();
  expect(await onDisk(parent)).toEqual([]);
  await storage.write('file', 'text');
  expect(await onDisk(parent)).toEqual(['a', 'a/root', 'a/root/file']);
});

test.each(['q/b', 'q/b/c'])('the refusal of %s below a file names no staging file', async (path) => {
  const { storage } = await scratchStorage();
  await storage.write('q', 'text');
  for (const contents of ['bytes', [new Uint8Array(1)].values()]) {
    await expect(storage.write(path, contents)).rejects.toMatchObject({
      code: 'invalid-path',
      message: `Unable to write "${path}": A file stands where the path needs a directory (ENOTDIR: not a directory).`,
    });
  }
});

test('a source that lends one buffer again and again is stored exactly', async () => {
  const { storage, at } = await scratchStorage();
  const bytes = randomBytes(3_300_000);
  async function* lend() {
    const buffer = Buffer.alloc(70_001);
    for (let start = 0; start < bytes.length; start += buffer.length) {
      yield buffer.subarray(0, bytes.copy(buffer, 0, start));
    }
  }
  await storage.write('a.bin', lend());
  expect(bytes.equals(await readFile(at('a.bin')))).toBe(true);
});

test('a system call that takes only some of the bytes is repeated', async () => {
  const { storage } = await scratchStorage();
  const shorten = (name, args) => {
    if (name === 'write' || name === 'read') args[3] = Math.min(args[3], 3);
  };
  await intercepting(shorten, async () => {
    await storage.write('a.txt', 'more than three bytes');
    expect(await storage.readToString('a.txt')).toBe('more than three bytes');
  });
});

test.each([
  ['bytes', () => new Uint8Array(2500)],
  ['a stream', () => [new Uint8Array(700), new Uint8Array(1800)].values()],
])('reports progress for each chunkSize of %s', async (_, contents) => {
  const { storage } = await scratchStorage();
  const totals = new Set();
  await storage.write('a.bin', contents(), {
    chunkSize: 1000,
    onProgress: (p) => totals.add(p.bytesWritten),
  });
  expect([...totals].filter(Boolean)).toEqual([1000, 2000, 2500]);
});

test('a failed write takes away its file, its descriptor and the directories that it made', async () => {
  const { storage, root } = await scratchStorage();
  async function* broken() {
    yield new Uint8Array(1_500_000);
    throw new Error('The source broke.');
  }
  await expect(storage.write('a/b/c.bin', broken())).rejects.toThrow('The source broke.');
  expect(await codeOf(storage.write('a/b/c.bin', 'text', { ifMatch: 'none' }))).toBe('precondition-failed');
  expect(await onDisk(root)).toEqual([]);
  expect(openDescriptors.size).toBe(0);
});

test('small writes that arrive together make their new directory once', async () => {
  const { storage, root } = await scratchStorage();
  const names = Array.from({ length: 20 }, (_, index) => `new/${index + 10}.txt`);
  const made = [];
  await intercepting(
    (name, [path]) => void (name === 'mkdir' && made.push(path)),
    () => Promise.all(names.map((name) => storage.write(name, name))),
  );
  expect(made).toEqual([`${root}/new`]);
  expect(await onDisk(root)).toEqual(['new', ...names]);
});

test('a write that waited for a directory succeeds, though the write that made it has failed', async () => {
  const { storage, root } = await scratchStorage();
  const controller = new AbortController();
  const codes = await Promise.all([
    codeOf(storage.write('a/refused', 'text', { ifMatch: 'none' })),
    storage.write('a/kept', 'text').then(() => 'written'),
    intercepting(
      (name) => void (name === 'mkdir' && controller.abort()),
      () => codeOf(storage.write('b/aborted', 'text', { signal: controller.signal })),
    ),
    storage.write('b/kept', 'text').then(() => 'written'),
  ]);
  expect(codes).toEqual(['precondition-failed', 'written', 'aborted', 'written']);
  expect(await onDisk(root)).toEqual(['a', 'a/kept', 'b', 'b/kept']);
});

test('a directory that has gone since the first write to it is made again', async () => {
  const { storage, at } = await scratchStorage();
  await storage.write('a/first', 'text');
  await rm(at('a'), { recursive: true });
  await storage.write('a/second', 'text', { directoryVisibility: 'private' });
  expect((await stat(at('a'))).mode & 0o777).toBe(0o700);
});

test('a stream to an impossible name is refused before it is drained', async () => {
  const { storage } = await scratchStorage();
  await storage.createDirectory('directory');
  async function* endless() {
    for (let count = 0; count < 100; count += 1) yield new Uint8Array(65_536);
    throw new Error('The source was drained.');
  }
  expect(await codeOf(storage.write('directory', endless()))).toBe('invalid-path');
  expect(await codeOf(storage.write('n'.repeat(256), endless()))).toBe('invalid-path');
});

test.each([
  [false, ['link']],
  [true, ['fsync', 'fsync', 'link', 'fsync']],
])('with durable %s, a write to a new directory makes the calls %j', async (durable, expected) => {
  const { storage } = await scratchStorage({ durable });
  const calls = [];
  await intercepting(
    (name) => /fsync|^link/.test(name) && calls.push(name),
    () => storage.write('new/a.txt', 'text'),
  );
  expect(calls).toEqual(expected);
});

test.each([
  [{}, [0o600, 0o644, 0o755, 0o700]],
  [
    { fileModes: { private: 0o440, public: 0o666 }, directoryModes: { public: 0o777, private: 0o770 } },
    [0o440, 0o666, 0o777, 0o770],
  ],
])('the modes of %j are exact, whatever the umask', async (options, expected) => {
  const { storage, at } = await scratchStorage(options);
  const umask = process.umask(0o077);
  onTestFinished(() => void process.umask(umask));
  await storage.write('open/private', 'text');
  await storage.write('closed/public', 'text', { visibility: 'public', directoryVisibility: 'private' });
  const modeOf = async (path) => (await stat(at(path))).mode & 0o777;
  expect(await Promise.all(['open/private', 'closed/public', 'open', 'closed'].map(modeOf))).toEqual(
    expected,
  );
  expect(await storage.visibility('open/private')).toBe('private');
  expect(await storage.visibility('closed/public')).toBe('public');
});

test('more calls at once than there are descriptors wait their turn', async () => {
  const launcher = ['sh', '-c', 'ulimit -n 200 && exec "$@"', 'sh'];
  expect((await runProgram('flood', [await scratchDirectory(), 300], launcher)).result).toEqual([]);
});

test.each([
  [{ ifNotExists: true }, 'already-exists'],
  [{ ifMatch: 'other' }, 'precondition-failed'],
])('a stream that fails %j is refused before it is drained', async (condition, code) => {
  const { storage } = await scratchStorage();
  await storage.write('a.bin', 'old');
  let taken = 0;
  async function* chunks() {
    for (; taken < 100; taken += 1) yield new Uint8Array(1 << 20);
  }
  expect(await codeOf(storage.write('a.bin', chunks(), condition))).toBe(code);
  expect(taken).toBeLessThan(3);
});

test('a file that is a mount point is refused for good, with the cause', async () => {
  const { storage } = await scratchStorage();
  await storage.write('a.txt', 'old');
  const mounted = (name, args) => commitOf('a.txt')(name, args) && Promise.reject(systemError('EBUSY'));
  await expect(intercepting(mounted, () => storage.write('a.txt', 'new'))).rejects.toMatchObject({
    code: 'unsupported',
    retryable: false,
    message: expect.stringContaining('mount point'),
  });
});

test.runIf(process.getuid?.() === 0)(
  "root leaves a service's file, and its sidecar, to the service",
  async () => {
    const { storage, at } = await scratchStorage();
    await storage.write('a.txt', 'old');
    await chown(at('a.txt'), 1234, 5678);
    await storage.write('a.txt', 'plain');
    await storage.write('a.txt', 'new', { metadata: { a: 'b' } });
    for (const path of ['a.txt', '.larder-fs', '.larder-fs/a.txt'])
      expect(await stat(at(path))).toMatchObject({ uid: 1234, gid: 5678 });

    await storage.write('b.txt', 'download');
    await storage.copyToFs('b.txt', at('a.txt'));
    expect(await stat(at('a.txt'))).toMatchObject({ uid: 1234, gid: 5678, mode: 0o100600, size: 8 });
  },
);
