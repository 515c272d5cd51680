import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { describeFront } from '../gcs/test/front/index.ts';
import { attempt, binOf, inShell } from '../packaging/test/commands.ts';
import { azure } from '../src/clouds/azure.ts';
import { gcs, throwawayAccount } from '../src/clouds/gcs.ts';
import { s3 } from '../src/clouds/s3.ts';
import { describeService } from '../src/servers/describe-service.ts';
import { serve } from '../src/servers/native/serve.ts';
import { appFile, describeConformance, useApp } from './test/app.ts';
import { testRuntime } from './test/every-runtime.ts';

const BUN = [binOf('bun'), '--no-install', `--tsconfig-override=${appFile('tsconfig.json')}`];

const startBun = (environment, sdk?) =>
  serve((port, directory) =>
    inShell(
      [...BUN, appFile('bun.mjs')],
      environment(`http://127.0.0.1:${port}`, { root: join(directory, 'files'), sdk }),
    ),
  );

describeService('s3', 'on Bun', (s3Service) => {
  describe('the application', () => {
    const app = useApp(s3Service, startBun);
    testRuntime(app, /^Bun\//);
    describeConformance(app, 'the disk', 'disk');
  });

  /** Node makes the bucket and removes it. The adapter and its SDK run under Bun. */
  async function testSdkAdapter(name, cloud, service) {
    const { bucket, close } = await cloud.connect(service);
    afterAll(close);
    const app = useApp(s3Service, (environment) => startBun(environment, { service, bucket }));
    describeConformance(app, name, 'sdk');
  }

  describe('S3', () => testSdkAdapter('@larder/aws-s3', s3, s3Service));
  describeFront('Cloud Storage', (service) =>
    testSdkAdapter('@larder/google-cloud-storage', gcs, { ...service, account: throwawayAccount() }),
  );
  describeService('azure', 'Azure', (service) =>
    testSdkAdapter('@larder/azure-storage-blob', azure, service),
  );
});

test("the suite registers its cases with Bun's own test runner", async () => {
  const { exitCode, output } = await attempt([binOf('bun'), 'test', appFile('under-bun-test.mjs')]);
  expect(exitCode, output).toBe(0);
  expect(output).toContain(' 1 pass\n 0 fail\n');
});
