import { nativeS3 } from '../src/clouds/native-s3.ts';
import { testCloudUploads } from './test/cloud-cases.ts';
import { describeS3 } from './test/stores.ts';

describeS3('minio', 'Resumable uploads on MinIO', testCloudUploads);
describeS3('ceph', 'Resumable uploads on Ceph', testCloudUploads);
describeS3('s3', 'Resumable uploads with no SDK', testCloudUploads, nativeS3('s3'));
