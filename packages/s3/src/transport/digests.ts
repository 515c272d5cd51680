import { createHash } from 'node:crypto';
import { hasCode } from '@larder/file-storage/adapter';
import type { Bucket } from './requests.ts';

export function contentMd5(body: Uint8Array | string): string {
  return createHash('md5').update(body).digest('base64');
}

/**
 * Sends an upload, with Content-MD5 only once the bucket has asked for it, as one with Object Lock does. The signature
 * already covers the body, so elsewhere a second hash would only cost time.
 */
export async function withMd5IfRequired<T>(
  bucket: Bucket,
  body: Uint8Array,
  send: (ContentMD5: string | undefined) => Promise<T>,
): Promise<T> {
  if (!bucket.requiresMd5) {
    try {
      return await send(undefined);
    } catch (error) {
      if (!hasCode(error, 'invalid-argument') || !/content-?md5/i.test(error.message)) throw error;
      bucket.requiresMd5 = true;
    }
  }
  return send(contentMd5(body));
}
