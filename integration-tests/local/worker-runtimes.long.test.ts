import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { beforeAll, describe, expect, test } from 'vitest';
import { NPM_INSTALL } from '../packaging/test/app.ts';
import { attempt, binOf, run } from '../packaging/test/commands.ts';
import { SLOW, scratchFolder, writeFiles } from '../packaging/test/scratch.ts';
import { denoEnvironment, installedProgram } from '../runtimes/test/programs.ts';

const folder = fileURLToPath(new URL('test/under-load', import.meta.url));
const program = join(folder, 'program.cjs');
const scratch = await scratchFolder();
const installed = (name) => join(scratch, 'node_modules/.bin', name);

async function expectToWorkAndEnd(command, { usedWorker = true } = {}) {
  const env = denoEnvironment(scratch);
  const output = await run([...command, scratch, usedWorker ? '200' : '3'], { env });
  expect(output).toBe(`${JSON.stringify({ wrong: [], left: 0, usedWorker })}\n`);
}

describe("the disk's worker does its work, and keeps no process alive,", () => {
  beforeAll(async () => {
    await writeFiles(scratch, { 'package.json': { private: true } });
    await run([...NPM_INSTALL, 'jest@29.7.0'], { cwd: scratch });
  }, SLOW);

  test('on Node', () => expectToWorkAndEnd([process.execPath, program]));

  test('on Bun', () => expectToWorkAndEnd([binOf('bun'), program]));

  test('on Deno', { timeout: SLOW }, async () =>
    expectToWorkAndEnd([
      await installedProgram('deno'),
      'run',
      '--no-lock',
      '--allow-read',
      '--allow-write',
      '--allow-sys',
      program,
    ]),
  );

  test('in a minified bundle', async () => {
    const outfile = join(scratch, 'bundle.cjs');
    await build({
      entryPoints: [program],
      outfile,
      bundle: true,
      platform: 'node',
      minify: true,
      keepNames: true,
    });
    await expectToWorkAndEnd([process.execPath, outfile]);
  });

  test('as CommonJS under Jest', async () => {
    const config = JSON.stringify({ rootDir: folder, testRegex: 'jest-case', transform: {} });
    const { exitCode, output } = await attempt(
      [
        installed('jest'),
        '--config',
        config,
        '--detectOpenHandles',
        '--cacheDirectory',
        join(scratch, 'jest'),
      ],
      { env: { PARENT: scratch } },
    );
    expect(output).toMatch(/^Tests: +1 passed/m);
    expect(output).not.toMatch(/open handle|did not exit/);
    expect(exitCode).toBe(0);
  });
});

test("no worker starts under Node's permission model", () => {
  const flag = process.allowedNodeEnvironmentFlags.has('--permission')
    ? '--permission'
    : '--experimental-permission';
  const allowed = ['--allow-fs-read=*', '--allow-fs-write=*', '--allow-worker'];
  return expectToWorkAndEnd([process.execPath, flag, ...allowed, program], { usedWorker: false });
});
