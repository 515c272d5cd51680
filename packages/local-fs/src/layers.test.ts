import { readdir, readFile } from 'node:fs/promises';
import { expect, test } from 'vitest';

/** From the bottom up. A folder imports only from those before it. */
const LAYERS = ['system', 'paths', 'sidecars', 'commits', 'listing', 'operations'];

test.each(LAYERS)('%s imports only from the layers below it', async (layer) => {
  const folder = new URL(`${layer}/`, import.meta.url);
  const sources = (await readdir(folder)).filter((name) => !name.endsWith('.test.ts'));
  for (const name of sources) {
    const text = await readFile(new URL(name, folder), 'utf8');
    for (const [, imported] of text.matchAll(/from '\.\.\/([\w-]+)\//g)) {
      expect(LAYERS.slice(0, LAYERS.indexOf(layer)), name).toContain(imported);
    }
  }
});

test('every folder is a layer', async () => {
  const entries = await readdir(new URL('.', import.meta.url), { withFileTypes: true });
  const folders = entries.filter((entry) => entry.isDirectory()).map(({ name }) => name);
  expect(folders.sort()).toEqual(LAYERS.toSorted());
});
