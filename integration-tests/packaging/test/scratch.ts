import { existsSync } from 'node:fs';
import { cp, mkdir, mkdtemp, realpath, rm, writeFile } from 'node:fs/promises';
import { devNull, tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll } from 'vitest';
import { checkout, run } from './commands.ts';

/** An install on a cold cache and a busy machine takes minutes. */
export const SLOW = 900_000;

export const OWN_GIT_SETTINGS = {
  GIT_CONFIG_GLOBAL: devNull,
  GIT_CONFIG_NOSYSTEM: '1',
  GIT_AUTHOR_NAME: 'Tests',
  GIT_AUTHOR_EMAIL: 'tests@larder.invalid',
  GIT_COMMITTER_NAME: 'Tests',
  GIT_COMMITTER_EMAIL: 'tests@larder.invalid',
};

/** A folder outside the checkout that goes when the test file ends. */
export async function scratchFolder() {
  const folder = await realpath(await mkdtemp(join(tmpdir(), 'larder-packaging-')));
  afterAll(() => rm(folder, { recursive: true, force: true }), SLOW);
  return folder;
}

export async function writeFiles(folder: string, files: Record<string, string | object>) {
  for (const [path, contents] of Object.entries(files)) {
    await mkdir(dirname(join(folder, path)), { recursive: true });
    await writeFile(join(folder, path), typeof contents === 'string' ? contents : JSON.stringify(contents));
  }
}

/**
 * Makes a new repository of the working tree. Packing rebuilds `dist`, which other tests are running, so it happens
 * only in such a copy. The copy has a history of its own, since the checkout's may be shallow or detached.
 */
export async function copyRepository(cwd: string) {
  const listed = await run(['git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard']);
  const paths = new Set(listed.split('\0').filter((path) => path && existsSync(join(checkout, path))));
  await Promise.all([...paths].map((path) => cp(join(checkout, path), join(cwd, path))));
  await run(['git', 'init', '--initial-branch=main'], { cwd, env: OWN_GIT_SETTINGS });
  return commitAll(cwd);
}

/** Resolves to the commit's hash. */
export async function commitAll(cwd: string) {
  const git = (...args: string[]) => run(['git', ...args], { cwd, env: OWN_GIT_SETTINGS });
  await git('add', '--all');
  await git('commit', '--quiet', '--message=Snapshot');
  return (await git('rev-parse', 'HEAD')).trim();
}

export const installWorkspace = (cwd: string) =>
  run(['pnpm', 'install', '--frozen-lockfile', '--prefer-offline'], { cwd });
