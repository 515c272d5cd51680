import { mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { azure } from '../../src/clouds/azure.ts';
import type { Connection } from '../../src/clouds/cloud.ts';
import { gcs } from '../../src/clouds/gcs.ts';
import { s3 } from '../../src/clouds/s3.ts';
import { describeService } from '../../src/servers/describe-service.ts';
import { attempt } from '../test/commands.ts';
import { specifiers } from '../test/packages.ts';
import { SLOW } from '../test/scratch.ts';

/** Nests a suite for each cloud. While they run, `env` holds what opens a bucket of each, such as `S3_URL`. */
function withBuckets([cloud, ...others], env: Record<string, string>, define: () => void) {
  if (!cloud) return define();
  describeService(cloud.service, `with ${cloud.service}`, (service) => {
    let connection: Connection;
    beforeAll(async () => {
      connection = await cloud.connect(service);
      Object.assign(env, connection.env, { [`${cloud.service.toUpperCase()}_URL`]: connection.url });
    });
    afterAll(() => connection?.close());
    withBuckets(others, env, define);
  });
}

export function describeJest(app: string, appWith) {
  const env = { SPECIFIERS: JSON.stringify(specifiers), TMPDIR: join(app, 'tmp') };

  withBuckets([s3, gcs, azure], env, () =>
    describe.each(['29.7.0', '30.5.2'])('under Jest %s with its default settings', (version) => {
      const jest = join(appWith(`jest-${version}`, [], [`jest@${version}`]), 'node_modules/.bin/jest');

      test('every entry point loads and does its work', { timeout: SLOW }, async () => {
        await mkdir(env.TMPDIR, { recursive: true });
        const { exitCode, output } = await attempt([jest], { cwd: join(app, 'jest'), env });
        expect(output).toMatch(new RegExp(`^Tests: +${specifiers.length} passed`, 'm'));
        expect(exitCode).toBe(0);
      });
    }),
  );
}
