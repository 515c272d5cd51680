import type { GetSignedUrlConfig } from '@google-cloud/storage';
import { type PreparedUpload, StorageError } from '@larder/file-storage';
import { type DownloadUrlRequest, encodePath, type UploadUrlRequest } from '@larder/file-storage/adapter';
import { signingError } from '../transport/credentials.ts';
import type { BucketContext } from './context.ts';
import type { PredefinedAcl } from './object-acl.ts';

const XML_ACLS: Readonly<Record<PredefinedAcl, string>> = {
  publicRead: 'public-read',
  projectPrivate: 'project-private',
  private: 'private',
};

export function publicUrl(context: BucketContext, path: string): string {
  const { bucket, options } = context;
  const service = (options.publicEndpoint ?? bucket.storage.apiEndpoint).replace(/\/$/, '');
  const root = options.publicUrl ?? options.customDomain ?? `${service}/${bucket.name}`;
  return `${root.replace(/\/$/, '')}/${encodePath(nameInUrl(context, path))}`;
}

export function signDownload(
  context: BucketContext,
  path: string,
  request: DownloadUrlRequest,
): Promise<string> {
  return sign(context, path, {
    action: 'read',
    expires: request.expiresAt,
    responseType: request.mimeType,
    responseDisposition: request.contentDisposition,
  });
}

/** Every header is signed, so the client can neither change nor drop one. */
export async function signUpload(
  context: BucketContext,
  path: string,
  { expiresAt, mimeType, maxSize, pieceOf }: UploadUrlRequest,
  acl: PredefinedAcl | undefined,
): Promise<PreparedUpload> {
  const { kmsKeyName } = context;
  const storageClass = pieceOf ? undefined : context.options.storageClass;
  const headers = {
    'content-type': mimeType,
    ...(maxSize !== undefined && { 'x-goog-content-length-range': `0,${maxSize}` }),
    ...(acl && { 'x-goog-acl': XML_ACLS[acl] }),
    ...(storageClass && { 'x-goog-storage-class': storageClass }),
    ...(kmsKeyName && { 'x-goog-encryption-kms-key-name': kmsKeyName }),
  };
  const url = await sign(context, path, { action: 'write', expires: expiresAt, extensionHeaders: headers });
  return { url, method: 'PUT', headers };
}

async function sign(context: BucketContext, path: string, config: GetSignedUrlConfig): Promise<string> {
  const { bucket, options } = context;
  const file = bucket.file(nameInUrl(context, path));
  try {
    const [url] = await file.getSignedUrl({
      ...config,
      version: 'v4',
      host: options.publicEndpoint,
      cname: options.customDomain,
      queryParams: bucket.userProject ? { userProject: bucket.userProject } : undefined,
    });
    return url;
  } catch (cause) {
    if (Number(config.expires) > Date.now()) throw await signingError(bucket.storage, cause);
    throw new StorageError('invalid-argument', 'The expiry passed before the URL was signed.', { cause });
  }
}

/** Refuses a name with a `.` or `..` segment, which a browser would resolve to the URL of another object. */
function nameInUrl(context: BucketContext, path: string): string {
  const name = context.objectName(path);
  if (!/(?:^|\/)\.\.?(?:\/|$)/.test(name)) return name;
  throw new StorageError('invalid-path', 'No URL can address a name with a "." or ".." segment.');
}
