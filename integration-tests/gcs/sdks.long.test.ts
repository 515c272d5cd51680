import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { beforeAll, expect, test } from 'vitest';
import { attempt, checkout } from '../packaging/test/commands.ts';
import { installLocked } from '../packaging/test/locked-install.ts';

// These installs are outside the workspace, so that only this file pays for them.
const folder = fileURLToPath(new URL('sdks', import.meta.url));
const modules = join(folder, 'node_modules');
const newerNode = join(modules, 'node/bin/node');

/** The tests of all that the adapter takes from the SDK. */
const CLIENT_TESTS = [
  'packages/google-cloud-storage/src/options.test.ts',
  ...['client-settings', 'credentials', 'errors', 'fips', 'urls'].map(
    (name) => `integration-tests/gcs/${name}.test.ts`,
  ),
];
const CONFORMANCE = 'integration-tests/gcs/emulator.long.test.ts';

beforeAll(() => installLocked(folder), 600_000);

test('the lockfile holds no download addresses', async () => {
  expect(await readFile(join(folder, 'package-lock.json'), 'utf8')).not.toContain('"resolved"');
});

test.each([
  { title: 'the oldest SDK 7 of the peer range', sdk: 'storage-7-oldest', node: process.execPath },
  { title: 'SDK 8', sdk: 'storage-8', node: newerNode },
  { title: 'SDK 9', sdk: 'storage-9', node: newerNode },
])('the adapter passes its tests with $title', { timeout: 900_000 }, async ({ sdk, node }) => {
  const vitest = [node, join(checkout, 'node_modules/vitest/vitest.mjs'), 'run', '--maxWorkers=1'];
  const { exitCode, output } = await attempt(
    [...vitest, '--config', join(folder, 'vitest.config.ts'), ...CLIENT_TESTS, CONFORMANCE],
    { env: { LARDER_GCS_SDK: join(modules, sdk) } },
  );
  expect(exitCode, output).toBe(0);
  expect(output).toMatch(new RegExp(`Test Files +${CLIENT_TESTS.length + 1} passed`));
});
