import { describe } from 'vitest';
import { describeService } from '../src/servers/describe-service.ts';
import { bucketsOf, disk } from './test/sides.ts';
import { testExamples, testScripts } from './test/suites.ts';

describe('Flystorage and the layer, on a disk', () => testScripts(disk, [2, 3, 4], 500));

describeService('s3', 'Flystorage and the layer, on S3', async (service) => {
  testScripts(await bucketsOf(service), [2, 3], 400);
});

describeService('ceph', 'Flystorage and the layer, on Ceph with ACLs', async (service) => {
  const buckets = await bucketsOf(service);
  testScripts(buckets, [4], 300);
  testExamples(buckets);
});
