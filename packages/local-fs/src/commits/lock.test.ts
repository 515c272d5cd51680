import { mkdir, readdir, rm, stat, writeFile } from 'node:fs/promises';
import { expect, onTestFinished, test, vi } from 'vitest';
import { runProgram } from '../../test/processes.ts';
import {
  ageLocks,
  codeOf,
  labelled,
  onDisk,
  scratchDirectory,
  scratchStorage,
  storageAt,
} from '../../test/scratch.ts';
import { commitOf, failing, intercepting, once, systemError } from '../../test/system-calls.ts';
import { lockName } from '../paths/reserved-names.ts';

const FOREIGN_TOKEN = `${lockName('a.txt')}/.larder-fs-00000000-1-abc`;

test('processes that race ifMatch increments lose none', async () => {
  const { storage, root } = await scratchStorage();
  await storage.write('counter.txt', '0');
  await Promise.all([1, 2, 3, 4].map(() => runProgram('increment', [root, 50])));
  expect(Number(await storage.readToString('counter.txt'))).toBe(200);
  expect(await onDisk(root)).toEqual(['counter.txt']);
});

test('of processes that race ifNotExists, one wins each file', async () => {
  const { storage, root } = await scratchStorage();
  const runs = await Promise.all([0, 1, 2, 3].map((name) => runProgram('claim', [root, name, 4, 100])));
  expect(runs.flatMap(({ result }) => result).sort((a, b) => a - b)).toEqual([...Array(100).keys()]);
  for (const [name, { result }] of runs.entries()) {
    const expected = { text: String(name), label: name % 2 ? String(name) : undefined };
    for (const index of result) expect(await labelled(storage, `claims/${index}.txt`)).toEqual(expected);
  }
});

test.each([
  ['write', (storage) => storage.write('a.txt', 'plain')],
  ['delete', (storage) => storage.deleteFile('a.txt')],
  ['move', (storage) => storage.moveFile('a.txt', 'b.txt')],
])("a plain %s waits for another process's lock", async (_, change) => {
  const { storage, at } = await scratchStorage();
  await storage.write('a.txt', 'old');
  await mkdir(at(FOREIGN_TOKEN), { recursive: true });
  let whileHeld = '';
  const release = once(
    (name, [path]) => name === 'readdir' && path === at(lockName('a.txt')),
    async () => {
      whileHeld = await storage.readToString('a.txt');
      await rm(at(FOREIGN_TOKEN), { recursive: true });
    },
  );
  await intercepting(release, () => change(storage));
  expect(whileHeld).toBe('old');
  expect((await labelled(storage, 'a.txt'))?.text).not.toBe('old');
});

test('a wait for a lock can be aborted', async () => {
  const { storage, root, at } = await scratchStorage();
  await storage.write('a.txt', 'old');
  await mkdir(at(FOREIGN_TOKEN), { recursive: true });
  const controller = new AbortController();
  const write = intercepting(
    (name) => name === 'readdir' && controller.abort(),
    () => storage.write('a.txt', 'new', { signal: controller.signal }),
  );
  expect(await codeOf(write)).toBe('aborted');
  expect(await onDisk(root)).toEqual([lockName('a.txt'), FOREIGN_TOKEN, 'a.txt']);
});

test("the lock of another machine's process is broken in the end", async () => {
  const { storage, root, at } = await scratchStorage();
  await storage.write('a.txt', 'old');
  await mkdir(at(FOREIGN_TOKEN), { recursive: true });
  let now = performance.now();
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => now);
  onTestFinished(() => clock.mockRestore());
  await intercepting(
    (name) => {
      if (name === 'readdir') now += 4000;
    },
    () => storage.write('a.txt', 'new'),
  );
  expect(await onDisk(root)).toEqual(['a.txt']);
  expect(await storage.readToString('a.txt')).toBe('new');
});

test('a holder whose lock was broken checks its condition again', async () => {
  const { storage, at } = await scratchStorage();
  const { etag } = await storage.write('a.txt', 'old');
  const overtake = once(commitOf('a.txt'), async () => {
    await rm(at(lockName('a.txt')), { recursive: true });
    await writeFile(at('a.txt'), 'the breaker');
  });
  const write = intercepting(overtake, () => storage.write('a.txt', 'late', { ifMatch: etag }));
  expect(await codeOf(write)).toBe('precondition-failed');
  expect(await storage.readToString('a.txt')).toBe('the breaker');
});

test('an ifMatch write does not bring back a directory that was deleted after its check', async () => {
  const { storage } = await scratchStorage();
  const { etag } = await storage.write('d/a.txt', 'old');
  const wipe = once(commitOf('a.txt'), () => storage.deleteDirectory('d'));
  const write = intercepting(wipe, () => storage.write('d/a.txt', 'late', { ifMatch: etag }));
  expect(await codeOf(write)).toBe('precondition-failed');
  expect(await storage.fileExists('d/a.txt')).toBe(false);
});

test('ifNotExists holds on a disk with no hard links', async () => {
  const { storage, root } = await scratchStorage();
  const codes = await intercepting(failing('link', 'EPERM'), () =>
    Promise.all(['a', 'b', 'c'].map((text) => codeOf(storage.write('a.txt', text, { ifNotExists: true })))),
  );
  expect(codes.sort()).toEqual(['already-exists', 'already-exists', 'no error']);
  expect(await readdir(root)).toEqual(['a.txt']);
});

test('an old lock is broken at first sight, so callers with short timeouts get through', async () => {
  const { storage, root, at } = await scratchStorage();
  await storage.write('a.txt', 'old');
  await mkdir(at(FOREIGN_TOKEN), { recursive: true });
  await ageLocks(root);
  let looks = 0;
  const count = (name) => {
    if (name === 'readdir') looks += 1;
  };
  await intercepting(count, () => storage.write('a.txt', 'new'));
  expect(looks).toBeLessThan(8);
  expect(await onDisk(root)).toEqual(['a.txt']);
});

test('where neither directories can be renamed nor files linked, only conditions are refused', async () => {
  const { storage, root } = await scratchStorage();
  const likeGcsfuse = async (name, [path]) => {
    if (name === 'link') throw systemError('ENOSYS');
    if (name === 'rename' && (await stat(path)).isDirectory()) throw systemError('EMFILE');
  };
  await intercepting(likeGcsfuse, async () => {
    await storage.write('a.txt', 'one');
    const { etag } = await storage.write('a.txt', 'two', { metadata: { label: 'two' } });
    expect(await codeOf(storage.write('a.txt', 'three', { ifMatch: etag }))).toBe('unsupported');
    expect(await codeOf(storage.write('c.txt', 'three', { ifNotExists: true }))).toBe('unsupported');
    await storage.moveFile('a.txt', 'b.txt');
    expect(await labelled(storage, 'b.txt')).toEqual({ text: 'two', label: 'two' });
    await storage.deleteFile('b.txt');
  });
  expect(await onDisk(root)).toEqual([]);
});

test('a file whose path leaves no room for a lock can still be deleted', async () => {
  let root = await scratchDirectory();
  const longest = process.platform === 'linux' ? 4095 : 1023;
  while (root.length < longest - 220) root += `/${'d'.repeat(100)}`;
  await mkdir(root, { recursive: true });
  const name = 'n'.repeat(longest - root.length - 1);
  await writeFile(`${root}/${name}`, 'text');
  const storage = storageAt(root);
  expect(await storage.readToString(name)).toBe('text');
  await storage.deleteFile(name);
  expect(await readdir(root)).toEqual([]);
  expect(await codeOf(storage.deleteFile(`${name}n`))).toBe('invalid-path');
});
