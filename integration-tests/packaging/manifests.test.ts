import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { withNeededPackages } from '../../tooling/needed-packages.mjs';
import { checkout } from './test/commands.ts';
import { packages, specifiers } from './test/packages.ts';

/** The rows of the manual's table of what must be installed together. */
const manual = readFileSync(join(checkout, 'docs-site/guide/getting-started.md'), 'utf8');
const needsInManual = (row: string) =>
  manual.match(new RegExp(`^\\| ${row} \\| (.*) \\|$`, 'm'))?.[1].match(/[\w-]+/g);

describe.each(packages)('the manifest of $name', ({ folder, manifest }) => {
  test('describes the package', () => {
    expect(manifest).toMatchObject({
      description: expect.any(String),
      keywords: expect.arrayContaining(['larder']),
      license: 'MIT',
      engines: { node: '>=20.19' },
      files: expect.arrayContaining(['dist']),
    });
  });

  test('offers each entry point to every kind of loader, in the order that keeps one copy', () => {
    for (const [path, conditions] of Object.entries(manifest.exports)) {
      if (path === './package.json') continue;
      const name = path === '.' ? 'index' : path.slice(2);
      const file = `./dist/${name}`;
      expect(Object.entries(conditions)).toEqual([
        ['types', { require: `${file}.d.cts`, default: `${file}.d.ts` }],
        ['module-sync', `${file}.js`],
        ['module', `${file}.js`],
        ['bun', `${file}.js`],
        ['require', `${file}.cjs`],
        ['default', `${file}.js`],
      ]);
      // TypeScript's "module": "commonjs" reads these in place of `exports`.
      const fallback = { main: `${file}.cjs`, types: `${file}.d.cts` };
      expect(manifest).toMatchObject(
        path === '.' ? fallback : { typesVersions: { '*': { [name]: [fallback.types] } } },
      );
    }
  });

  test('names as a peer each package of Larder that it depends on, so that pnpm takes it from a tarball', () => {
    const ours = Object.keys(manifest.dependencies ?? {}).filter((name) => name.startsWith('@larder/'));
    expect(Object.keys(manifest.peerDependencies ?? {})).toEqual(expect.arrayContaining(ours));
  });

  test('needs the packages that the manual says', () => {
    const listed = needsInManual(`\`${folder}\``) ?? needsInManual('Any other');
    expect(new Set([folder, ...listed])).toEqual(new Set(withNeededPackages([folder])));
  });
});

test('every entry point has an operation in app/jest/operations.js', () => {
  const operations = createRequire(import.meta.url)('./app/jest/operations.js');
  expect(Object.keys(operations).sort()).toEqual(specifiers.toSorted());
});
