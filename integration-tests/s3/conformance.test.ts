import { connectS3 } from '../src/clouds/s3.ts';
import { testConformance } from '../src/conformance.ts';
import { describeService } from '../src/servers/describe-service.ts';

// What a server lacks is declared by its provider, so the suite needs no list of gaps.
describeService('s3', 'S3 with a prefix', async (service) => {
  testConformance(await connectS3(service, { prefix: 'tenant ü+1/0' }), 2);
});
