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
    const found = await bucket.send('HeadObject', input, call.signal).catch(async (error: unknown) => {
      if (statusOf(error) !== 400) throw error;
      await explainBadRequest(bucket, path, call);
      return bucket.send('HeadObject', input, call.signal);
    });
    if (found.ContentLength !== undefined) return found;
    // R2 describes a gzip file as if it were inflated, with no length, unless the request accepts gzip.
    return await bucket.send('HeadObject', input, call.signal, { acceptsGzip: true });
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
    await bucket.send('ListObjectsV2', input, call.signal);
  } catch (error) {
    // Versity answers an unknown access key with a 404, so that refusal says nothing of the file.
    const mayNotList = hasCode(error, 'permission-denied') && statusOf(error) !== 404;
    if (!mayNotList && !hasCode(error, 'not-found')) throw error;
    bucket.exists.set(true);
  }
}

/**
 * A HEAD's 400 has no body to name its cause, such as expired credentials or the wrong region. A GET's has, and this
 * rejects with it. If it resolves, the transport may have corrected the cause, so the HEAD is worth another attempt.
 */
async function explainBadRequest(bucket: Bucket, path: string, call: Call): Promise<void> {
  call.keepAlive();
  const input = { ...bucket.address(path), ...bucket.settings.customerKey, Range: 'bytes=0-0' };
  try {
    (await bucket.send('GetObject', input, call.signal)).close();
  } catch (error) {
    if (statusOf(error) === 400) throw error;
  }
  call.keepAlive();
}

function denied({ cause }: StorageError): StorageError {
  const hint = 'Without the s3:ListBucket permission, S3 says the same of a missing file.';
  return new StorageError('permission-denied', `Access is denied. Check the credentials. ${hint}`, { cause });
}
