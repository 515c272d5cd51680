import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { expectToStoreFiles } from '../test/app.ts';
import { binOf, run } from '../test/commands.ts';
import { specifiers } from '../test/packages.ts';

const WAYS = [
  ['import', 'import.mjs'],
  ['require', 'require.cjs'],
];

function testRuntime(runtime: string, version: RegExp, cwd: string) {
  test('is the runtime that was asked for', async () => {
    expect(await run([runtime, '--version'])).toMatch(version);
  });

  test.each(WAYS)('stores files through %s', (_, program) => expectToStoreFiles(runtime, program, cwd));

  test.each(WAYS)('loads every entry point through %s', async (way) => {
    expect(JSON.parse(await run([runtime, 'load-entries.cjs', way, ...specifiers], { cwd }))).toEqual(
      specifiers,
    );
  });

  test('has one copy of every entry point that is both imported and required', async () => {
    expect(JSON.parse(await run([runtime, 'one-copy.cjs', ...specifiers], { cwd }))).toEqual(specifiers);
  });
}

export function describeRuntimes(app: string, appWith) {
  // The oldest Node that `engines` allows, and a current one.
  describe.each(['20.19.0', '26.10.0'])('on Node %s', (version) => {
    const home = appWith(`node-${version}`, [], [`node@${version}`]);
    testRuntime(join(home, 'node_modules/.bin/node'), new RegExp(`^v${version}`), app);
  });

  describe('on Bun', () => testRuntime(binOf('bun'), /^1\./, app));
}
