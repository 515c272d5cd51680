// Installs an example's dependencies, and the named packages of Larder from the tarballs of this clone.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { tarballName, withNeededPackages } from '../tooling/needed-packages.mjs';

const tarballs = withNeededPackages(process.argv.slice(2)).map((folder) =>
  fileURLToPath(new URL(`../tarballs/${tarballName(folder)}`, import.meta.url)),
);
const npm = process.env.npm_execpath;

if (!npm || !tarballs.every((tarball) => existsSync(tarball))) {
  console.error('Run `pnpm tarballs` in the root of the clone, and then `npm run setup` in the example.');
  process.exit(1);
}
const { status } = spawnSync(process.execPath, [npm, 'install', '--no-save', ...tarballs], {
  stdio: 'inherit',
});
process.exit(status ?? 1);
