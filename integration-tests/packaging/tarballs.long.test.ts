import { readdir, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { tarballName, withNeededPackages } from '../../tooling/needed-packages.mjs';
import { describeCommand } from './suites/command.ts';
import { describeContents } from './suites/contents.ts';
import { describeJest } from './suites/jest.ts';
import { describeOneAdapter } from './suites/one-adapter.ts';
import { describePnpm } from './suites/pnpm.ts';
import { describeRecipes } from './suites/recipes.ts';
import { describeRuntimes } from './suites/runtimes.ts';
import { describeTypes } from './suites/types.ts';
import { createApp, NPM_INSTALL } from './test/app.ts';
import { run } from './test/commands.ts';
import { startEmptyRegistry } from './test/empty-registry.ts';
import { optionalPeers, packages } from './test/packages.ts';
import { copyRepository, installWorkspace, SLOW, scratchFolder } from './test/scratch.ts';

const scratch = await scratchFolder();
const repository = join(scratch, 'larder');
const emptyRegistry = await startEmptyRegistry();

const tarballOf = (folder: string) => join(repository, 'tarballs', tarballName(folder));

/** A project that has installed these packages of Larder, what they need, and these others, once the enclosing suite starts. */
function appWith(name: string, folders: string[], others: string[] = []) {
  const cwd = join(scratch, name);
  beforeAll(async () => {
    await createApp(cwd, emptyRegistry);
    await run([...NPM_INSTALL, ...withNeededPackages(folders).map(tarballOf), ...others], { cwd });
  }, SLOW);
  return cwd;
}

let installLog: string;
beforeAll(async () => {
  await copyRepository(repository);
  installLog = await installWorkspace(repository);
  await run(['pnpm', 'tarballs'], { cwd: repository });
  // The recipes run in this copy, and must find nothing in the folders above them.
  for (const folder of ['node_modules', 'examples/node_modules'])
    await rm(join(repository, folder), { recursive: true });
}, SLOW);

test('a fresh install has no build scripts left to decide on', () => {
  expect(installLog).not.toMatch(/ignored build scripts/i);
});

test('there is one tarball for each package', async () => {
  expect(await readdir(join(repository, 'tarballs'))).toHaveLength(packages.length);
});

describeContents(tarballOf);
describeOneAdapter(appWith);
describeCommand(appWith, emptyRegistry);
describePnpm(scratch, tarballOf, emptyRegistry);
describeRecipes(repository, emptyRegistry);

describe('every package in one project', () => {
  const folders = packages.map(({ folder }) => folder);
  const app = appWith('everything', folders, [...optionalPeers, '@types/node@20', 'multer@2']);
  describeRuntimes(app, appWith);
  describeJest(app, appWith);
  describeTypes(app);
});
