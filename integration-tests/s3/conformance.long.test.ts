import { connectS3 } from '../src/clouds/s3.ts';
import { testConformance } from '../src/conformance.ts';
import { describeService } from '../src/servers/describe-service.ts';

describeService('s3', 'S3 with no prefix', async (service) => {
  testConformance(await connectS3(service, { prefix: '' }), 1);
});

describeService('ceph', 'Ceph, with ACLs', async (service) => {
  testConformance(await connectS3(service, { prefix: 'p/q' }), 3);
});
