import { StorageError } from '@larder/file-storage';
import { type Call, type FileRecord, fileNotFound, hasCode } from '@larder/file-storage/adapter';
import type { FoundObject } from '../transport/actions.ts';
import { statusOf } from '../transport/errors.ts';
import type { Bucket } from '../transport/requests.ts';
import { toRecord } from './records.ts';

export async function stat(bucket: Bucket, path: string, call: Call): Promise<FileRecord | undefined> {
  const found = await head(bucket, path, call);
  return found && toRecord(bucket, path, found);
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
): Promise<FoundObject | undefined> {
  const address = bucket.address(path);
  try {
    const input = { ...address, ...bucket.settings.customerKey, ChecksumMode };
    const found = await bucket.send('HeadObject', input, call.signal);
    if (found.ContentLength !== undefined) return found;
    // R2 describes a gzip file as if it were inflated, with no length, unless the request accepts gzip.
    return await bucket.send('HeadObject', input, call.signal, { acceptsGzip: true });
  } catch (error) {
    if (statusOf(error) === 400) throw await explainBadRequest(bucket, path, error, call);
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
    await bucket.send('ListObjectsV2', input, call.signal);
  } catch (error) {
    if (!hasCode(error, 'permission-denied', 'not-found')) throw error;
    bucket.exists.set(true);
  }
}

/** A HEAD's 400 has no body to name its cause, such as expired credentials or the wrong region. A GET's has. */
async function explainBadRequest(bucket: Bucket, path: string, error: unknown, call: Call): Promise<unknown> {
  call.keepAlive();
  const input = { ...bucket.address(path), ...bucket.settings.customerKey, Range: 'bytes=0-0' };
  try {
    (await bucket.send('GetObject', input, call.signal)).close();
    return error;
  } catch (explained) {
    return statusOf(explained) === 400 ? explained : error;
  }
}

function denied({ cause }: StorageError): StorageError {
  const hint = 'Without the s3:ListBucket permission, S3 says the same of a missing file.';
  return new StorageError('permission-denied', `Access is denied. Check the credentials. ${hint}`, { cause });
}
