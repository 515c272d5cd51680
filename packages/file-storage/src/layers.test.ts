import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { expect, test } from 'vitest';

/** From the top down. The two entry points stand above them all. */
const LAYERS = ['opening', 'file-storage.ts', 'operations', 'runtime', 'adapter-kit', 'contract', 'basics'];
const ENTRY_POINTS = ['index.ts', 'adapter.ts'];

const sources = readdirSync(new URL('.', import.meta.url), { recursive: true, encoding: 'utf8' })
  .map((file) => file.replaceAll('\\', '/'))
  .filter((file) => file.endsWith('.ts') && !file.endsWith('.test.ts'));

const depthOf = (file) => LAYERS.indexOf(file.split('/')[0]);

function importsOf(file) {
  const text = readFileSync(new URL(file, import.meta.url), 'utf8');
  return Array.from(text.matchAll(/(?:from |import\(?\s*)'(\.[^']+)'/g), ([, specifier]) =>
    posix.join(posix.dirname(file), specifier),
  );
}

test('every file of the core belongs to a layer', () => {
  expect(sources.filter((file) => depthOf(file) === -1).sort()).toEqual(ENTRY_POINTS.toSorted());
});

test('every import, of a type too, stays in its layer or points down', () => {
  const imports = sources.flatMap((file) => importsOf(file).map((imported) => [file, imported]));

  expect(imports.length).toBeGreaterThan(sources.length);
  expect(imports.filter(([file, imported]) => depthOf(imported) < depthOf(file))).toEqual([]);
});
