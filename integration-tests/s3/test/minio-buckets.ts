import { PutBucketEncryptionCommand, PutBucketVersioningCommand, type S3Client } from '@aws-sdk/client-s3';
import { MINIO_KMS_KEY } from '../../src/servers/flags.ts';

export function versioned(client: S3Client, Bucket: string): Promise<unknown> {
  return client.send(
    new PutBucketVersioningCommand({ Bucket, VersioningConfiguration: { Status: 'Enabled' } }),
  );
}

export function encrypted(client: S3Client, Bucket: string): Promise<unknown> {
  const byDefault = { SSEAlgorithm: 'aws:kms', KMSMasterKeyID: MINIO_KMS_KEY } as const;
  const Rules = [{ ApplyServerSideEncryptionByDefault: byDefault }];
  return client.send(
    new PutBucketEncryptionCommand({ Bucket, ServerSideEncryptionConfiguration: { Rules } }),
  );
}

/** The kinds of bucket, each with the `configure` that makes one. */
export const BUCKETS = [
  ['plain', undefined],
  ['versioned', versioned],
  ['KMS', encrypted],
] as const;
