import { mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import { run } from '../../packaging/test/commands.ts';

/** The first release. Add each later one that changes an API or a stored format. */
export const RELEASES = ['3c5b2c2632f509d3884f5340db2b64c324ad5747'];

/** Builds the packages of a commit from its own sources and lockfile. It needs a clone that has its history. */
export async function buildRelease(commit: string, scratch: string) {
  const cwd = join(scratch, commit);
  await mkdir(cwd);
  await run(['git', 'archive', `--output=${cwd}.tar`, commit]);
  await run(['tar', '-xf', `${cwd}.tar`], { cwd });
  const libraries = ['--filter=./packages/*', '--config.verify-deps-before-run=false'];
  await run(['pnpm', ...libraries, 'install', '--frozen-lockfile', '--prefer-offline'], { cwd });
  await run(['pnpm', ...libraries, 'run', 'build'], { cwd });
  return cwd;
}
