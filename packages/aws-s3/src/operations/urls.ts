import { GetObjectCommand, PutObjectCommand, type S3Client } from '@aws-sdk/client-s3';
import type { PreparedUpload } from '@larder/file-storage';
import {
  type Call,
  type DownloadUrlRequest,
  encodePath,
  type UploadUrlRequest,
} from '@larder/file-storage/adapter';
import { badKey } from '../keys.ts';
import { bucketUrlOf, signingClient } from '../transport/endpoints.ts';
import { classify } from '../transport/errors.ts';
import { editRequest } from '../transport/middleware.ts';
import type { Bucket } from '../transport/requests.ts';
import { aclFor } from './visibility.ts';

export function publicUrl(bucket: Bucket, path: string): Promise<string> {
  return withSigner(bucket, async (signer) => {
    const { Bucket, Key } = bucket.address(path);
    const root = bucket.settings.publicUrl ?? (await bucketUrlOf(signer, Bucket));
    return `${root.replace(/\/$/, '')}/${encodePath(Key)}`;
  });
}

export function temporaryUrl(bucket: Bucket, path: string, request: DownloadUrlRequest): Promise<string> {
  return withSigner(bucket, async (signer) => {
    const command = new GetObjectCommand({
      ...bucket.address(path),
      ResponseContentType: request.mimeType,
      ResponseContentDisposition: request.contentDisposition,
      ResponseCacheControl: request.cacheControl,
      ResponseContentEncoding: request.contentEncoding,
      ResponseContentLanguage: request.contentLanguage,
    });
    const lifetime = lifetimeOf(signer, request);
    const { getSignedUrl } = await import('@aws-sdk/s3-request-presigner');
    return getSignedUrl(signer, command, lifetime);
  });
}

/** A PUT, unless there is a size limit, which only a form's policy can hold. */
export function prepareUpload(
  bucket: Bucket,
  path: string,
  request: UploadUrlRequest,
  call: Call,
): Promise<PreparedUpload> {
  return withSigner(bucket, async (signer) => {
    const address = bucket.address(path);
    const acl = await aclFor(bucket, path, request, call);
    const lifetime = lifetimeOf(signer, request);
    const stored = { 'Content-Type': request.mimeType, ...storageHeaders(bucket) };

    if (request.maxSize === undefined) {
      const headers = { ...stored, ...(acl && { 'x-amz-acl': acl }) };
      const names = new Set(Object.keys(headers).map((name) => name.toLowerCase()));
      const command = new PutObjectCommand(address);
      editRequest(command, (built) => {
        for (const [name, value] of Object.entries(headers)) built.headers[name.toLowerCase()] = value;
      });
      const { getSignedUrl } = await import('@aws-sdk/s3-request-presigner');
      // Left to itself, the presigner signs no type, and moves the rest to the query, where some stores miss it.
      const options = { ...lifetime, signableHeaders: names, unhoistableHeaders: names };
      return { url: await getSignedUrl(signer, command, options), method: 'PUT', headers };
    }

    if (/\$\{filename\}/.test(address.Key)) {
      throw badKey("In a form, S3 replaces that placeholder with a name of the uploader's choice.");
    }
    const { createPresignedPost } = await import('@aws-sdk/s3-presigned-post');
    const { url, fields } = await createPresignedPost(signer, {
      ...address,
      Expires: lifetime.expiresIn,
      Fields: { ...stored, ...(acl && { acl }) },
      Conditions: [['content-length-range', 0, request.maxSize]],
    });
    return { url, method: 'POST', headers: {}, fields };
  });
}

async function withSigner<T>(bucket: Bucket, work: (signer: S3Client) => Promise<T>): Promise<T> {
  try {
    return await work(signingClient(bucket.client, bucket.settings.publicEndpoint));
  } catch (error) {
    throw classify(error);
  }
}

function lifetimeOf(
  signer: S3Client,
  { expiresAt }: { readonly expiresAt: number },
): { expiresIn: number; signingDate: Date } {
  const now = Date.now();
  return {
    expiresIn: Math.max(1, Math.round((expiresAt - now) / 1000)),
    signingDate: new Date(now + signer.config.systemClockOffset),
  };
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
