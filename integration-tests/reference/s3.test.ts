import { describeService } from '../src/servers/describe-service.ts';
import { openBucket } from './test/stores.ts';
import { documentedCalls, documentedVisibility } from './test/suites.ts';

describeService('s3', 'S3', (service) => documentedCalls(() => openBucket(service)));
describeService('ceph', 'Ceph, with ACLs', (service) => documentedVisibility(() => openBucket(service)));
