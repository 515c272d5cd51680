import type { PreparedUpload } from '@larder/file-storage';
import {
  type Call,
  type DownloadUrlRequest,
  encodePath,
  type UploadUrlRequest,
} from '@larder/file-storage/adapter';
import { badKey } from '../keys.ts';
import { classify } from '../transport/errors.ts';
import type { Bucket } from '../transport/requests.ts';
import { aclFor } from './visibility.ts';

export async function publicUrl(bucket: Bucket, path: string): Promise<string> {
  const { Bucket, Key } = bucket.address(path);
  const root = bucket.settings.publicUrl ?? (await classified(bucket.transport.bucketUrl(Bucket)));
  return `${root.replace(/\/$/, '')}/${encodePath(Key)}`;
}

export async function temporaryUrl(
  bucket: Bucket,
  path: string,
  request: DownloadUrlRequest,
): Promise<string> {
  const input = {
    ...bucket.address(path),
    ResponseContentType: request.mimeType,
    ResponseContentDisposition: request.contentDisposition,
    ResponseCacheControl: request.cacheControl,
    ResponseContentEncoding: request.contentEncoding,
    ResponseContentLanguage: request.contentLanguage,
  };
  return classified(
    bucket.transport.presign('GetObject', input, { expiresIn: secondsUntil(request.expiresAt) }),
  );
}

/** A PUT, unless there is a size limit, which only a form's policy can hold. */
export async function prepareUpload(
  bucket: Bucket,
  path: string,
  request: UploadUrlRequest,
  call: Call,
): Promise<PreparedUpload> {
  const { transport } = bucket;
  const { maxSize } = request;
  const address = bucket.address(path);
  const acl = await aclFor(bucket, path, request, call);
  const expiresIn = secondsUntil(request.expiresAt);
  const stored = { 'Content-Type': request.mimeType, ...storageHeaders(bucket) };

  if (maxSize === undefined) {
    const headers = { ...stored, ...(acl && { 'x-amz-acl': acl }) };
    const url = await classified(transport.presign('PutObject', address, { expiresIn, headers }));
    return { url, method: 'PUT', headers };
  }

  if (/\$\{filename\}/.test(address.Key)) {
    throw badKey("In a form, S3 replaces that placeholder with a name of the uploader's choice.");
  }
  const fields = { ...stored, ...(acl && { acl }) };
  const form = await classified(transport.presignPost(address, { expiresIn, fields, maxSize }));
  return { ...form, method: 'POST', headers: {} };
}

export function classified<T>(signing: Promise<T>): Promise<T> {
  return signing.catch((error: unknown) => Promise.reject(classify(error)));
}

export function secondsUntil(time: number): number {
  return Math.max(1, Math.round((time - Date.now()) / 1000));
}

function storageHeaders({ settings: { storageClass, managedKey } }: Bucket): Record<string, string> {
  const headers = {
    'x-amz-storage-class': storageClass,
    'x-amz-server-side-encryption': managedKey.ServerSideEncryption,
    'x-amz-server-side-encryption-aws-kms-key-id': managedKey.SSEKMSKeyId,
    'x-amz-server-side-encryption-context': managedKey.SSEKMSEncryptionContext,
    'x-amz-server-side-encryption-bucket-key-enabled': managedKey.BucketKeyEnabled,
  };
  return Object.fromEntries(
    Object.entries(headers).flatMap(([name, value]) => (value === undefined ? [] : [[name, String(value)]])),
  );
}
