import { spawnSync } from 'node:child_process';
import { cp } from 'node:fs/promises';
import { describe, expect, test } from 'vitest';
import { runProgram } from '../../test/processes.ts';
import {
  codeOf,
  labelled,
  listed,
  onDisk,
  scratchDirectory,
  scratchStorage,
  storageAt,
} from '../../test/scratch.ts';
import { failing, intercepting, openDescriptors, systemError } from '../../test/system-calls.ts';

const version = (text, label?) => ({ text, label });
const put = (storage, path, { text, label }) =>
  storage.write(path, text, { metadata: label ? { label } : {} });
const stateOf = async (storage) => ({
  a: await labelled(storage, 'a.txt'),
  b: await labelled(storage, 'b.txt'),
});

const [OLD, NEW] = [version('old', 'old'), version('new', 'new')];
const [PLAIN_OLD, PLAIN_NEW] = [version('old'), version('new')];
const write = (next) => (storage) => put(storage, 'a.txt', next);

describe.each([
  ['a new file', {}, write(PLAIN_NEW), { a: PLAIN_NEW }],
  ['a new file with attributes', {}, write(NEW), { a: NEW }],
  ['a plain replacement', { a: PLAIN_OLD }, write(PLAIN_NEW), { a: PLAIN_NEW }],
  ['a write that adds attributes', { a: PLAIN_OLD }, write(NEW), { a: NEW }],
  ['a write that changes them', { a: OLD }, write(NEW), { a: NEW }],
  ['a write that drops them', { a: OLD }, write(PLAIN_NEW), { a: PLAIN_NEW }],
  ['a copy', { a: OLD, b: NEW }, (storage) => storage.copyFile('b.txt', 'a.txt'), { a: NEW, b: NEW }],
  ['a move', { a: OLD, b: NEW }, (storage) => storage.moveFile('b.txt', 'a.txt'), { a: NEW }],
  ['a delete', { a: OLD }, (storage) => storage.deleteFile('a.txt'), {}],
])('%s', (_, before, change, after) => {
  async function prepare() {
    const scratch = await scratchStorage();
    for (const [name, file] of Object.entries(before)) await put(scratch.storage, `${name}.txt`, file);
    expect(await stateOf(scratch.storage)).toEqual(before);
    return scratch;
  }

  test('is whole or absent between any two system calls, in a copy of the root too', async () => {
    const { storage, root } = await prepare();
    const states = [];
    let looking = Promise.resolve();
    async function look() {
      const copy = await scratchDirectory();
      await cp(root, copy, { recursive: true });
      states.push(await stateOf(storage), await stateOf(storageAt(copy)));
    }
    await intercepting(
      () => (looking = looking.then(look)),
      () => change(storage),
    );
    expect(states.length).toBeGreaterThan(10);
    for (const state of states) expect([before, after]).toContainEqual(state);
    expect(await stateOf(storage)).toEqual(after);
  });

  test('is whole or absent whichever system call fails, and leaks no descriptor', async () => {
    for (let step = 0, hasFailed = true; hasFailed; step += 1) {
      const { storage } = await prepare();
      let count = 0;
      const failOne = () => {
        if (count++ === step) throw systemError('EIO');
      };
      const error = await intercepting(failOne, () => change(storage)).then(
        () => undefined,
        (reason) => reason,
      );
      hasFailed = count > step;
      if (error) expect(error.message).toContain('EIO');
      const saysChanged = !error || error.message.includes('is at its new path');
      expect(await stateOf(storage), `step ${step}`).toEqual(saysChanged ? after : before);
      expect(openDescriptors.size).toBe(0);
    }
  });
});

/** A real disk of 1 MiB where a user may mount one, and otherwise a limit on the size of files. */
function withLittleRoom(root) {
  const mount = ['-Urm', 'sh', '-c', 'mount -t tmpfs -o size=1m tmpfs "$0" && exec "$@"', root];
  const canMount = spawnSync('unshare', [...mount, 'true']).status === 0;
  return canMount ? ['unshare', ...mount] : withSizeLimit();
}

function withSizeLimit() {
  return ['sh', '-c', 'ulimit -f 1024 && exec "$@"', 'sh'];
}

test.each([
  ['a full disk', withLittleRoom],
  ['a limit on file size', withSizeLimit],
])('%s is too-large, keeps the old file, and gets its room back', async (_, launcher) => {
  const root = await scratchDirectory();
  expect((await runProgram('overfill', [root], launcher(root))).result).toEqual({
    codes: ['too-large', 'too-large', 'too-large'],
    text: 'old',
    metadata: { label: 'old' },
    names: ['.larder-fs', 'file.txt', 'next.txt'],
  });
});

test('a disk too full for a lock still lets files be deleted', async () => {
  const { storage, root } = await scratchStorage();
  await put(storage, 'a.txt', OLD);
  await put(storage, 'd/a.txt', OLD);
  await intercepting(failing('mkdir', 'ENOSPC'), async () => {
    expect(await codeOf(put(storage, 'a.txt', NEW))).toBe('too-large');
    await storage.deleteFile('a.txt');
    await storage.deleteDirectory('d');
  });
  expect(await onDisk(root)).toEqual([]);
});

test('denied access is never a missing file', async () => {
  const { storage } = await scratchStorage();
  await storage.write('d/a.txt', 'text');
  const deny = (name) => {
    if (name !== 'close') throw systemError('EACCES');
  };
  const codes = await intercepting(deny, () => {
    const calls = [
      storage.fileExists('d/a.txt'),
      storage.directoryExists('d'),
      storage.readToString('d/a.txt'),
      listed(storage),
      storage.deleteFile('d/a.txt'),
      storage.deleteDirectory('d'),
    ];
    return Promise.all(calls.map(codeOf));
  });
  expect(new Set(codes)).toEqual(new Set(['permission-denied']));
});
