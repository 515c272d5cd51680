import { describeService } from '../src/servers/describe-service.ts';
import { testBothPackages } from './test/both-packages.ts';

describeService('ceph', 'the two packages on Ceph', testBothPackages);
describeService('minio', 'the two packages on MinIO', testBothPackages);
