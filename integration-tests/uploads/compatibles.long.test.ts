import { testCloudUploads } from './test/cloud-cases.ts';
import { describeS3 } from './test/stores.ts';

describeS3('minio', 'Resumable uploads on MinIO', testCloudUploads);
describeS3('ceph', 'Resumable uploads on Ceph', testCloudUploads);
