import { HeadObjectCommand, type HeadObjectOutput, ListObjectsV2Command } from '@aws-sdk/client-s3';
import { StorageError } from '@larder/file-storage';
import { type Call, type FileRecord, fileNotFound, hasCode } from '@larder/file-storage/adapter';
import { statusOf } from '../transport/errors.ts';
import type { Bucket } from '../transport/requests.ts';
import { toRecord } from './records.ts';

export async function stat(bucket: Bucket, path: string, call: Call): Promise<FileRecord | undefined> {
  const found = await head(bucket, path, call);
  return found && toRecord(path, found, found.ContentLength);
}

export async function statExisting(bucket: Bucket, path: string, call: Call): Promise<FileRecord> {
  const record = await stat(bucket, path, call);
  if (!record) throw fileNotFound();
  call.keepAlive();
  return record;
}

export async function head(
  bucket: Bucket,
  path: string,
  call: Call,
  ChecksumMode?: 'ENABLED',
): Promise<HeadObjectOutput | undefined> {
  const address = bucket.address(path);
  try {
    const command = new HeadObjectCommand({ ...address, ...bucket.settings.customerKey, ChecksumMode });
    return await bucket.send(command, call.signal);
  } catch (error) {
    if (statusOf(error) === 403) throw denied(error as StorageError);
    if (statusOf(error) !== 404) throw error;
  }
  if (!bucket.exists.get()) await confirmBucket(bucket, address.Key, call);
  return undefined;
}

/** A HEAD's 404 does not say whether the file or the bucket is missing, so this asks for a listing, which does. */
async function confirmBucket(bucket: Bucket, key: string, call: Call): Promise<void> {
  call.keepAlive();
  const input = { Bucket: bucket.settings.bucket, Prefix: key, MaxKeys: 1, EncodingType: 'url' } as const;
  try {
    await bucket.send(new ListObjectsV2Command(input), call.signal);
  } catch (error) {
    if (!hasCode(error, 'permission-denied', 'not-found')) throw error;
    bucket.exists.set(true);
  }
}

function denied({ cause }: StorageError): StorageError {
  const hint = 'Without the s3:ListBucket permission, S3 says the same of a missing file.';
  return new StorageError('permission-denied', `Access is denied. Check the credentials. ${hint}`, { cause });
}
