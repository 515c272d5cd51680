import { existsSync } from 'node:fs';
import { copyFile, mkdir, rename } from 'node:fs/promises';
import { homedir } from 'node:os';
import { basename, join } from 'node:path';
import lockfile from 'proper-lockfile';
import { ServiceUnavailable } from '../service.ts';
import { isOnPath } from './on-path.ts';
import { keepProcess } from './process.ts';

const WAIT_FOR_LOCK = { stale: 60_000, retries: { retries: 1800, factor: 1, minTimeout: 1000 } };

/** The path of a Go program, built once for each machine however many test files ask for it together. */
export async function goBinary(module: string, version: string): Promise<string> {
  const cache = join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'larder');
  const binary = join(cache, `${basename(module)}-${version}`);
  if (existsSync(binary)) return binary;
  if (!isOnPath('go')) {
    throw new ServiceUnavailable(
      `${basename(module)} is built with Go, and neither Go nor Docker was found.`,
      'install Go 1.21 or later (brew install go, or snap install go --classic), or start Docker',
    );
  }
  await mkdir(cache, { recursive: true });
  const release = await lockfile.lock(binary, { ...WAIT_FOR_LOCK, realpath: false });
  try {
    if (!existsSync(binary)) await build(module, version, binary);
  } finally {
    await release();
  }
  return binary;
}

async function build(module: string, version: string, binary: string): Promise<void> {
  const name = basename(module);
  process.stderr.write(`Building ${name} ${version} into ${binary}. This takes a few minutes, once.\n`);
  const go = await keepProcess((directory) => [
    ...(['env', `GOBIN=${directory}`, `GOTMPDIR=${directory}`, 'CGO_ENABLED=0'] as const),
    ...['go', 'install', `${module}@${version}`],
  ]);
  try {
    await go.ended;
    const built = join(go.directory, name);
    if (!existsSync(built)) {
      throw new ServiceUnavailable(
        `${name} could not be built:\n${go.output()}`,
        `make "go install ${module}@${version}" work, or start Docker`,
      );
    }
    await copyFile(built, `${binary}.partial`);
    await rename(`${binary}.partial`, binary);
  } finally {
    await go.stop();
  }
}
