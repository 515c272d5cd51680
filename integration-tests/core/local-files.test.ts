import { appendFileSync } from 'node:fs';
import { readdir, readFile, stat, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { disk, fill, folder, memory } from './test/storages.ts';

test('a local file that is moved onto itself survives', async () => {
  const root = await folder();
  await writeFile(join(root, 'a.txt'), 'mine');
  await (await disk(root)).moveFromFs(pathToFileURL(join(root, 'a.txt')), 'a.txt');
  expect(await readFile(join(root, 'a.txt'), 'utf8')).toBe('mine');
});

test('a local file that changes while it is read is neither stored nor deleted', async () => {
  const path = join(await folder(), 'log');
  await writeFile(path, Buffer.alloc(3 * 1024 * 1024));
  const storage = memory();
  const moving = storage.moveFromFs(path, 'log', { onProgress: () => appendFileSync(path, 'more') });
  await expect(moving).rejects.toMatchObject({ name: 'UnableToMoveFile', code: 'precondition-failed' });
  expect([await storage.fileExists('log'), (await stat(path)).isFile()]).toEqual([false, true]);
});

test.each([[42], [''], ['a\0b'], ['file://host/a'], [new URL('https://example.com/a')]])(
  '%j is no local path',
  async (path) => {
    await expect(memory().copyFromFs(path, 'a')).rejects.toMatchObject({ code: 'invalid-path' });
  },
);

test('a download replaces a local file whole or not at all, and keeps its mode', async () => {
  const root = await folder();
  const path = join(root, 'a');
  await writeFile(path, 'old', { mode: 0o640 });
  const storage = await fill(memory(), { a: 'new'.repeat(200_000) });
  const controller = new AbortController();
  const aborted = storage.copyToFs('a', path, {
    signal: controller.signal,
    onProgress: () => controller.abort(),
  });
  await expect(aborted).rejects.toMatchObject({ code: 'aborted' });
  expect([await readdir(root), await readFile(path, 'utf8')]).toEqual([['a'], 'old']);
  await storage.copyToFs('a', path);
  expect(await stat(path)).toMatchObject({ size: 600_000, mode: 0o100640 });
});
