import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { runConformance } from '@larder/conformance';
import { InMemoryStorageAdapter } from '@larder/in-memory';
import { expect, test } from 'vitest';

const script = fileURLToPath(new URL('test/under-node-test.mjs', import.meta.url));

function run(...args: string[]) {
  return new Promise<{ exitCode: unknown; stdout: string }>((resolve) => {
    execFile(process.execPath, ['--test-reporter=tap', script, ...args], (error, stdout) =>
      resolve({ exitCode: error?.code ?? 0, stdout }),
    );
  });
}

test('the built suite passes under node:test', async () => {
  let cases = 0;
  runConformance({ create: () => new InMemoryStorageAdapter(), test: () => cases++ });

  const { exitCode, stdout } = await run();

  expect(stdout).toContain(`# pass ${cases}\n# fail 0\n`);
  expect(exitCode).toBe(0);
});

test('a broken adapter fails under node:test', async () => {
  const { exitCode, stdout } = await run('broken');

  expect(stdout).toContain('not ok 1 - deletes many files in one call');
  expect(exitCode).toBe(1);
});
