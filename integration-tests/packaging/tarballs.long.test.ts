import { readdir } from 'node:fs/promises';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { describeCommand } from './suites/command.ts';
import { describeContents } from './suites/contents.ts';
import { describeOneAdapter } from './suites/one-adapter.ts';
import { describeRuntimes } from './suites/runtimes.ts';
import { describeTypes } from './suites/types.ts';
import { createApp, NPM_INSTALL } from './test/app.ts';
import { run } from './test/commands.ts';
import { startEmptyRegistry } from './test/empty-registry.ts';
import { packages } from './test/packages.ts';
import { copyRepository, installWorkspace, SLOW, scratchFolder } from './test/scratch.ts';

const scratch = await scratchFolder();
const repository = join(scratch, 'larder');
const emptyRegistry = await startEmptyRegistry();

function tarballOf(folder: string) {
  const { version } = packages.find((each) => each.folder === folder).manifest;
  return join(repository, 'tarballs', `larder-${folder}-${version}.tgz`);
}

/** A project that has installed these packages of Larder and these others, once the enclosing suite starts. */
function appWith(name: string, folders: string[], others: string[] = []) {
  const cwd = join(scratch, name);
  beforeAll(async () => {
    await createApp(cwd, emptyRegistry);
    await run([...NPM_INSTALL, ...folders.map(tarballOf), ...others], { cwd });
  }, SLOW);
  return cwd;
}

let installLog: string;
beforeAll(async () => {
  await copyRepository(repository);
  installLog = await installWorkspace(repository);
  await run(['pnpm', 'tarballs'], { cwd: repository });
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

describe('every package in one project', () => {
  const folders = packages.map(({ folder }) => folder);
  const app = appWith('everything', folders, ['@opentelemetry/api@1', '@types/node@20']);
  describeRuntimes(app, appWith);
  describeTypes(app);
});
