import { mkdir, writeFile } from 'node:fs/promises';
import { expect, test, vi } from 'vitest';
import { runProgram } from '../../test/processes.ts';
import {
  ageLocks,
  labelled,
  listed,
  onDisk,
  scratchDirectory,
  scratchStorage,
  storageAt,
} from '../../test/scratch.ts';

/** A write sweeps its directory, at most once an hour. */
async function sweepAfter(hours, storage) {
  vi.setSystemTime(Date.now() + hours * 60 * 60 * 1000);
  try {
    await storage.write('broom.txt', '');
    await storage.deleteFile('broom.txt');
  } finally {
    vi.useRealTimers();
  }
}

test('a process killed during a write leaves the old file, and reading changes nothing', async () => {
  const { storage, root } = await scratchStorage();
  await storage.write('file.txt', 'old');
  expect((await runProgram('die-mid-stream', [root])).wasKilled).toBe(true);
  expect(await onDisk(root)).toHaveLength(2);
  expect(await storage.readToString('file.txt')).toBe('old');
  expect(await listed(storage)).toEqual(['file.txt']);
  expect(await onDisk(root)).toHaveLength(2);
});

test("the next process's first write sweeps up", async () => {
  const root = await scratchDirectory();
  await runProgram('die-mid-stream', [root]);
  expect(await onDisk(root)).toHaveLength(1);
  await storageAt(root).write('other.txt', 'text');
  expect(await onDisk(root)).toEqual(['other.txt']);
});

test.each(['labelled', 'plain'])(
  'killed at any step of a commit of a %s file, a writer leaves one whole version and a lock that is broken once it is old',
  async (kind) => {
    const texts = new Set();
    for (let step = 0; ; step += 1) {
      const { storage, root } = await scratchStorage();
      await storage.write('file.txt', 'old', { metadata: kind === 'plain' ? {} : { label: 'old' } });
      if (!(await runProgram('die-at-step', [root, step, kind])).wasKilled) break;

      const { text, label } = await labelled(storage, 'file.txt');
      expect(label).toBe(kind === 'plain' ? undefined : text);
      texts.add(text);
      await ageLocks(root);
      await storage.write('file.txt', 'next', { ifMatch: (await storage.statFile('file.txt')).etag });
      expect(await listed(storage)).toEqual(['file.txt']);
      await sweepAfter(2, storage);
      expect(await onDisk(root)).toEqual(['file.txt']);
    }
    expect([...texts]).toEqual(['old', 'new']);
  },
);

test('a sweep spares a write that is under way', async () => {
  const { storage } = await scratchStorage();
  async function* contents() {
    yield 'one ';
    await sweepAfter(2, storage);
    yield 'two';
  }
  await storage.write('file.txt', contents());
  expect(await storage.readToString('file.txt')).toBe('one two');
});

test('what another machine left is swept after a day, with the sidecars that have no file', async () => {
  const { storage, root, at } = await scratchStorage();
  await writeFile(at('.larder-fs-00000000-1-abc'), 'part');
  await mkdir(at('.larder-fs'));
  await writeFile(at('.larder-fs/gone.txt'), '{}');
  await sweepAfter(2, storage);
  expect(await onDisk(root)).toHaveLength(3);

  await sweepAfter(25, storage);
  expect(await onDisk(root)).toEqual([]);
});

test('the part that a killed copyToFs left is swept by the next one', async () => {
  const { storage, root } = await scratchStorage();
  const downloads = await scratchDirectory();
  await storage.write('file.txt', Buffer.alloc(3 << 20));
  expect((await runProgram('die-mid-download', [root, downloads])).wasKilled).toBe(true);
  expect(await onDisk(downloads)).toHaveLength(1);
  await storage.copyToFs('file.txt', `${downloads}/other.txt`);
  expect(await onDisk(downloads)).toEqual(['other.txt']);
});
