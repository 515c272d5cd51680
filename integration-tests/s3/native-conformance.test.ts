import { runConformance } from '@larder/conformance';
import { afterAll, describe, test } from 'vitest';
import { connectNativeS3 } from '../src/clouds/native-s3.ts';
import { describeService } from '../src/servers/describe-service.ts';

describeService('s3', 'S3 with no SDK', async (service) => {
  const { adapter, close } = await connectNativeS3(service, { prefix: 'tenant ü+1/0' });
  afterAll(close);
  runConformance({ create: () => adapter, describe, test });
});
