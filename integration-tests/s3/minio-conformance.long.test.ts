import { runConformance } from '@larder/conformance';
import { afterAll, describe, test } from 'vitest';
import { runModel } from '../model/index.ts';
import { connectS3 } from '../src/clouds/s3.ts';
import { describeService } from '../src/servers/describe-service.ts';
import { BUCKETS } from './test/minio-buckets.ts';

describeService('minio', 'MinIO', (service) => {
  for (const [index, [kind, configure]] of BUCKETS.entries()) {
    describe(`with a ${kind} bucket`, async () => {
      const { adapter, close } = await connectS3(service, { configure });
      afterAll(close);
      runConformance({ create: () => adapter, describe, test });
      test('agrees with the model', () => runModel(adapter, { seed: 11 + index }));
    });
  }
});
