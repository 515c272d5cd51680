import { mkdir, rm, writeFile } from 'node:fs/promises';
import { StagedFile } from '@larder/file-storage/adapter';
import { expect, test } from 'vitest';
import { runProgram } from '../../test/processes.ts';
import { labelled, onDisk, scratchStorage } from '../../test/scratch.ts';
import { intercepting, systemError } from '../../test/system-calls.ts';

test('removes sidecars, empty directories and what a crash left', async () => {
  const { storage, root, at } = await scratchStorage();
  await storage.write('d/e/a.txt', 'text', { metadata: { a: 'b' } });
  await storage.createDirectory('d/empty');
  await storage.write('d.txt', 'text');
  await runProgram('die-at-step', [at('d/e'), 3]);
  await storage.deleteDirectory('d');
  expect(await onDisk(root)).toEqual(['d.txt']);
});

test('names the file that stays, which keeps its attributes, and removes the rest', async () => {
  const { storage, root } = await scratchStorage();
  for (const name of ['stuck', 'free', 'e/free'])
    await storage.write(`d/${name}`, name, { metadata: { label: name } });
  const deny = (name, [path]) => {
    if (name === 'unlink' && path.endsWith('d/stuck')) throw systemError('EACCES');
  };
  await expect(intercepting(deny, () => storage.deleteDirectory('d'))).rejects.toMatchObject({
    failures: [{ path: 'd/stuck', code: 'permission-denied' }],
  });
  expect(await onDisk(root)).toEqual(['d', 'd/.larder-fs', 'd/.larder-fs/stuck', 'd/stuck']);
  expect(await labelled(storage, 'd/stuck')).toEqual({ text: 'stuck', label: 'stuck' });
});

test('a sidecar folder that goes and comes back during the delete does not fail it', async () => {
  const { storage, at } = await scratchStorage();
  await storage.write('d/a.txt', 'text', { metadata: { a: 'b' } });
  const folder = at('d/.larder-fs');
  const flicker = async (name, [path]) => {
    if (path !== folder) return;
    if (name === 'lstat') await rm(folder, { recursive: true, force: true });
    if (name === 'unlink') await mkdir(folder);
  };
  await intercepting(flicker, () => storage.deleteDirectory('d'));
  expect(await storage.directoryExists('d')).toBe(false);
});

test('a write that is under way lands after the delete', async () => {
  const { storage, root } = await scratchStorage();
  await storage.write('d/old.bin', 'text');
  async function* contents() {
    yield new Uint8Array(100_000);
    await storage.deleteDirectory('d');
  }
  await storage.write('d/new.bin', contents());
  expect(await onDisk(root)).toEqual(['d', 'd/new.bin']);
});

test('removes the staged file of a thread that was terminated, although its process lives', async () => {
  const { storage, root, at } = await scratchStorage();
  await mkdir(at('d'));
  await writeFile(at(`d/${await StagedFile.newName()}`), 'part');
  await storage.deleteDirectory('d');
  expect(await onDisk(root)).toEqual([]);
});
