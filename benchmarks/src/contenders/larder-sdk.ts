import { S3Client } from '@aws-sdk/client-s3';
import { AwsS3StorageAdapter } from '@larder/aws-s3';
import { FileStorage } from '@larder/file-storage';
import type { Bucket, Client } from './client.ts';
import { clientOf } from './larder.ts';

/** Opens `@larder/aws-s3` as a user would, because the test rig's way to connect imports more. */
export function open({ bucket, service: { endpoint, region, credentials } }: Bucket<'s3'>): Client {
  const client = new S3Client({ endpoint, region, credentials, forcePathStyle: true });
  return clientOf(new FileStorage(new AwsS3StorageAdapter(client, { bucket })));
}
