import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { createApp, expectToStoreFiles, NPM_INSTALL } from './test/app.ts';
import { run } from './test/commands.ts';
import { packages, readManifest } from './test/packages.ts';
import {
  commitAll,
  copyRepository,
  installWorkspace,
  OWN_GIT_SETTINGS,
  SLOW,
  scratchFolder,
  writeFiles,
} from './test/scratch.ts';
import { startVerdaccio } from './test/verdaccio.ts';

const scratch = await scratchFolder();
const cwd = join(scratch, 'larder');
const registry = await startVerdaccio();
afterAll(() => registry.stop());

// With a settings file of its own, a publish knows neither the machine's registry nor its tokens.
const env = {
  ...OWN_GIT_SETTINGS,
  npm_config_userconfig: join(scratch, 'npmrc'),
  npm_config_registry: registry.endpoint,
  'npm_config_@larder:registry': registry.endpoint,
};
const changeset = (...args: string[]) =>
  run([join(cwd, 'node_modules/.bin/changeset'), ...args], { cwd, env });

function addChangeset(name: string, bump: string) {
  return writeFiles(cwd, { '.changeset/change.md': `---\n'${name}': ${bump}\n---\n\nA change.\n` });
}

async function release() {
  await changeset('version');
  await commitAll(cwd);
  await changeset('publish');
}

/** How the changesets that are pending would bump each package. */
async function plannedBumps() {
  await changeset('status', '--output=../plan.json');
  const { releases } = JSON.parse(await readFile(join(scratch, 'plan.json'), 'utf8'));
  return Object.fromEntries(
    releases.filter(({ type }) => type !== 'none').map(({ name, type }) => [name, type]),
  );
}

async function publishedVersions() {
  const versionsOf = async ({ name }) => {
    const { versions = {} } = await (await fetch(`${registry.endpoint}/${name}`)).json();
    return [name, Object.keys(versions)];
  };
  return Object.fromEntries(await Promise.all(packages.map(versionsOf)));
}

const versionOf = (folder: string) => readManifest(join(cwd, 'packages', folder)).version;

let first: Record<string, string[]>;
beforeAll(async () => {
  await writeFiles(scratch, { npmrc: `${registry.endpoint.replace('http:', '')}/:_authToken=anyone\n` });
  await copyRepository(cwd);
  await installWorkspace(cwd);
  // A checkout that has just been released has no changeset, and so nothing to version.
  await addChangeset('@larder/cli', 'patch');
  await release();
  first = await publishedVersions();
}, SLOW);

test('the pending changesets publish every package once', () => {
  expect(first).toEqual(Object.fromEntries(packages.map(({ name, folder }) => [name, [versionOf(folder)]])));
});

test('what is published installs by name, with the packages that it needs', { timeout: SLOW }, async () => {
  const app = await createApp(join(scratch, 'app'), registry.endpoint);
  await run([...NPM_INSTALL, '@larder/cli', '@larder/compat', '@larder/testing'], { cwd: app });

  await expectToStoreFiles(process.execPath, 'import.mjs', app);
});

test('a minor release of the core moves none of its peers', async () => {
  await addChangeset('@larder/file-storage', 'minor');

  // The command has the core as a dependency, whose range a minor release leaves before 1.0.
  const { '@larder/cli': command = 'patch', ...libraries } = await plannedBumps();

  expect(libraries).toEqual({ '@larder/file-storage': 'minor' });
  expect(command).toBe('patch');
});

test("a changeset for one adapter moves that package's version alone", { timeout: SLOW }, async () => {
  const before = versionOf('aws-s3');
  await addChangeset('@larder/aws-s3', 'minor');

  await release();

  expect(await publishedVersions()).toEqual({ ...first, '@larder/aws-s3': [before, versionOf('aws-s3')] });
});
