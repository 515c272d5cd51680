import { describe } from 'vitest';
import { connectS3 } from '../src/clouds/s3.ts';
import { testConformance } from '../src/conformance.ts';
import { describeService } from '../src/servers/describe-service.ts';
import { BUCKETS } from './test/minio-buckets.ts';

describeService('minio', 'MinIO', (service) => {
  for (const [index, [kind, configure]] of BUCKETS.entries()) {
    describe(`with a ${kind} bucket`, async () => {
      testConformance(await connectS3(service, { configure }), 11 + index);
    });
  }
});
