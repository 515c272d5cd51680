import { mkdir, mkdtemp, readdir, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { runConformance } from '@larder/conformance';
import { FileStorage } from '@larder/file-storage';
import { LocalStorageAdapter } from '@larder/local-fs';
import { afterAll, describe, expect, test } from 'vitest';
import { runModel } from '../model/index.ts';

const folder = await mkdtemp(join(tmpdir(), 'larder-disk-'));
afterAll(() => rm(folder, { recursive: true, force: true }));

async function gapsOfThisDisk() {
  await writeFile(join(folder, 'probe'), '');
  await writeFile(join(folder, 'PROBE'), '');
  const ignoresCase = (await readdir(folder)).length === 1;
  return {
    ...(ignoresCase && { 'tells names apart by case and by Unicode form': 'this disk ignores case' }),
    ...(process.platform === 'win32' && {
      'keeps characters that Windows reserves': 'Windows forbids them',
      'keeps spaces at the ends of a name': 'Windows drops them',
    }),
  };
}

const root = join(folder, 'suite');
runConformance({
  create: () => new LocalStorageAdapter(root),
  // Listings hide staging files and sidecars, so only the disk itself shows one that is left.
  destroy: async () => expect(await readdir(root).catch(() => [])).toEqual([]),
  gaps: await gapsOfThisDisk(),
  describe,
  test,
});

test.each([1, 2, 3, 4, 5])('agrees with the model for seed %i', (seed) =>
  runModel(new LocalStorageAdapter(join(folder, `model-${seed}`)), { seed, steps: 300 }),
);

test('lists every file of 4 folders of 50, which a recursive opendir on Node 20 does not', async () => {
  const tree = join(folder, 'tree');
  const paths = [];
  for (const name of 'abcd') {
    await mkdir(join(tree, name), { recursive: true });
    for (let index = 10; index < 60; index += 1) paths.push(`${name}/${index}`);
  }
  await Promise.all(paths.map((path) => writeFile(join(tree, path), '')));

  const files = new FileStorage(new LocalStorageAdapter(tree)).list('').recursive();

  expect(await files.map(({ path }) => path).toArray()).toEqual(paths);
});
