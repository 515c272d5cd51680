import { availableParallelism } from 'node:os';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import { TotalReporter } from './tooling/total-reporter.ts';

const packages = fileURLToPath(new URL('packages', import.meta.url));

export default defineConfig({
  resolve: {
    // Tests run the sources. Child processes and packed installs run the builds.
    alias: [
      { find: /^@larder\/([\w-]+)\/([\w-]+)$/, replacement: `${packages}/$1/src/$2.ts` },
      { find: /^@larder\/([\w-]+)$/, replacement: `${packages}/$1/src/index.ts` },
    ],
  },
  test: {
    include: ['{packages,examples,integration-tests,benchmarks,docs-site}/**/*.test.ts'],
    reporters: ['default', new TotalReporter()],
    // Many tests wait for a server or a back-off, so even two cores can carry three files.
    maxWorkers: Math.min(Math.max(availableParallelism() - 1, 3), 8),
    // These catch a hang. No test measures time.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    execArgv: ['--expose-gc'],
    env: { AWS_EC2_METADATA_DISABLED: 'true', METADATA_SERVER_DETECTION: 'none' },
  },
});
