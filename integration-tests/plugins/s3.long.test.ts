import { runConformance } from '@larder/conformance';
import { afterAll, describe, test } from 'vitest';
import { connectS3 } from '../src/clouds/s3.ts';
import { describeService } from '../src/servers/describe-service.ts';
import { STACKS } from './test/stacks.ts';

describeService('s3', 'S3', async (service) => {
  const { adapter, close } = await connectS3(service);
  afterAll(close);
  describe.each(STACKS)('%s', (_name, stack) => {
    runConformance({ create: () => adapter, ...stack, describe, test });
  });
});
