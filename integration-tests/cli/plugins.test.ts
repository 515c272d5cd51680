import { appendFile } from 'node:fs/promises';
import { pathToFileURL } from 'node:url';
import { FileStorage } from '@larder/file-storage';
import { LocalStorageAdapter } from '@larder/local-fs';
import { checksum, compression } from '@larder/plugins';
import { expect, test } from 'vitest';
import { workspace } from './test/larder.ts';

const TEXT = 'A line that compresses well.\n'.repeat(200);

async function application(plugin) {
  const space = await workspace();
  const storage = new FileStorage(new LocalStorageAdapter(space.at('store')), { plugins: [plugin] });
  await storage.write('d/a.txt', TEXT);
  return { ...space, storage, url: (path) => pathToFileURL(space.at('store', path)).href };
}

test.each([
  ['cp', '/a.txt'],
  ['sync', ''],
])('a file with a checksum reads after %s down, an edit and the way back', async (command, name) => {
  const { larder, storage, url, at } = await application(checksum());
  await larder(command, url(`d${name}`), `work${name}`);
  await appendFile(at('work/a.txt'), 'edited');
  expect((await larder(command, `work${name}`, url(`d${name}`))).code).toBe(0);
  expect(await storage.readToString('d/a.txt')).toBe(`${TEXT}edited`);
});

test.each(['/a.txt', ''])('mv --metadata of d%s leaves a compressed file readable', async (name) => {
  const { larder, storage, url } = await application(compression());
  expect((await larder('mv', '--metadata', 'k=v', url(`d${name}`), url(`e${name}`))).code).toBe(0);
  expect(await storage.readToString('e/a.txt')).toBe(TEXT);
  expect((await storage.statFile('e/a.txt')).metadata).toEqual({ k: 'v' });
});
