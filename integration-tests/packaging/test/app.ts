import { cp, readdir } from 'node:fs/promises';
import { join } from 'node:path';
import { expect } from 'vitest';
import { run } from './commands.ts';
import { writeFiles } from './scratch.ts';

export const NPM_INSTALL = ['npm', 'install', '--prefer-offline', '--no-audit', '--no-fund'];

/**
 * A user's project, with the programs of `../app`. It asks only `registry` for Larder's packages, so one that was
 * published elsewhere never stands in for the one under test.
 */
export async function createApp(folder: string, registry: string, manifest: object = {}) {
  await cp(new URL('../app', import.meta.url), folder, { recursive: true });
  await writeFiles(folder, {
    'package.json': { name: 'app', private: true, type: 'module', ...manifest },
    '.npmrc': `@larder:registry=${registry}\n`,
  });
  return folder;
}

/** Runs `import.mjs`, `require.cjs` or a bundle of them, and checks what it read and what it left on the disk. */
export async function expectToStoreFiles(runtime: string, program: string, cwd: string) {
  const root = join(cwd, `files-${crypto.randomUUID()}`);

  const report = JSON.parse(await run([runtime, program, root], { cwd }));

  expect(report).toEqual({
    text: 'Grüße',
    sniffed: 'image/png',
    globbed: ['notes/a.txt'],
    missing: 'not-found',
  });
  expect(await readdir(join(root, 'notes'))).toEqual(['a.txt', 'b.md']);
}
