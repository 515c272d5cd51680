import { test } from 'vitest';
import { runModel } from '../model/index.ts';
import { connectNativeS3 } from '../src/clouds/native-s3.ts';
import { testConformance } from '../src/conformance.ts';
import { describeService } from '../src/servers/describe-service.ts';

describeService('s3', 'S3 with no SDK', (service) => {
  test('agrees with the model', async ({ onTestFinished }) => {
    const { adapter, close } = await connectNativeS3(service);
    onTestFinished(close);
    await runModel(adapter, { seed: 21 });
  });
});

describeService('ceph', 'Ceph with no SDK', async (service) => {
  testConformance(await connectNativeS3(service, { prefix: 'p/q' }), 22);
});

describeService('minio', 'MinIO with no SDK', async (service) => {
  testConformance(await connectNativeS3(service), 23);
});
