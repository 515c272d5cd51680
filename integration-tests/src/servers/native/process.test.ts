import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'tsdown';
import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { ServiceUnavailable } from '../service.ts';
import { startCeph } from './ceph.ts';
import { serve } from './serve.ts';
import { startVersity } from './versity.ts';

afterEach(() => vi.unstubAllEnvs());

const SERVER = `http.createServer((_, response) => response.end(process.cwd())).listen(process.argv[1], '127.0.0.1')`;

async function scratch() {
  const directory = await mkdtemp(join(tmpdir(), 'larder-'));
  onTestFinished(() => rm(directory, { recursive: true }));
  return directory;
}

async function expectGone(endpoint, directory) {
  const answers = () =>
    fetch(endpoint).then(
      () => true,
      () => false,
    );
  await expect
    .poll(async () => [await answers(), existsSync(directory)], { timeout: 60_000 })
    .toEqual([false, false]);
}

test('stop ends the server, what it started, and its directory', async () => {
  const { endpoint, stop } = await serve((port) => [
    'sh',
    '-c',
    '"$@" & wait',
    'sh',
    process.execPath,
    '-e',
    SERVER,
    `${port}`,
  ]);
  const directory = await (await fetch(endpoint)).text();
  expect(existsSync(directory)).toBe(true);
  await stop();
  await expectGone(endpoint, directory);
});

test('a killed run leaves nothing behind', async () => {
  const outDir = await scratch();
  const entry = fileURLToPath(new URL('serve.ts', import.meta.url));
  await build({ config: false, entry, outDir, dts: false, logLevel: 'silent' });
  const script = `const { serve } = await import('./serve.mjs');
    console.log((await serve((port) => [process.execPath, '-e', ${JSON.stringify(SERVER)}, port])).endpoint);`;
  const run = spawn(process.execPath, ['--input-type=module', '-e', script], {
    cwd: outDir,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  onTestFinished(() => void run.kill('SIGKILL'));
  const endpoint = `${await once(run.stdout, 'data')}`.trim();
  const directory = await (await fetch(endpoint)).text();
  run.kill('SIGKILL');
  await expectGone(endpoint, directory);
});

test('a server that cannot start is an error that shows its output', async () => {
  await expect(serve(() => ['sh', '-c', 'echo no such flag >&2; exit 2'])).rejects.toThrow(
    /exited.*no such flag/s,
  );
});

test('a machine without Go or Ceph is told how to get them', async () => {
  const empty = await scratch();
  vi.stubEnv('PATH', empty).stubEnv('XDG_CACHE_HOME', empty);
  await expect(startVersity()).rejects.toThrow(ServiceUnavailable);
  await expect(startVersity()).rejects.toThrow('install Go');
  await expect(startCeph()).rejects.toThrow('apt-get install');
});
