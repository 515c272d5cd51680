import { type Call, fileNotFound } from '@larder/file-storage/adapter';
import type { FoundObject } from '../transport/actions.ts';
import type { Bucket } from '../transport/requests.ts';
import { bareEtag } from './records.ts';
import { head } from './stat.ts';

export async function storedChecksum(
  bucket: Bucket,
  path: string,
  algo: string,
  call: Call,
): Promise<Uint8Array | undefined> {
  const { md5Etags, checksums } = bucket.settings.features;
  const mayBeStored = algo === 'md5' ? md5Etags : checksums && (algo === 'sha256' || algo === 'sha1');
  if (!mayBeStored) return undefined;
  const found = await head(bucket, path, call, algo === 'md5' ? undefined : 'ENABLED');
  if (!found) throw fileNotFound();
  call.keepAlive();
  if (algo === 'md5') return md5Of(found);
  return wholeFileDigest(found, algo === 'sha1' ? found.ChecksumSHA1 : found.ChecksumSHA256);
}

/** With a KMS or customer key, the etag only looks like an MD5. */
function md5Of(found: FoundObject): Uint8Array | undefined {
  const etag = bareEtag(found.ETag);
  const plain = !found.SSECustomerAlgorithm && (found.ServerSideEncryption ?? 'AES256') === 'AES256';
  const isMd5 = plain && /^[0-9a-f]{32}$/.test(etag);
  return isMd5 ? Buffer.from(etag, 'hex') : undefined;
}

/** The SHA of a file that came in parts is a hash of the parts' hashes, and not every store marks it so. */
function wholeFileDigest(found: FoundObject, base64: string | undefined): Uint8Array | undefined {
  const ofParts = found.ChecksumType === 'COMPOSITE' || found.ETag?.includes('-') || base64?.includes('-');
  return base64 && !ofParts ? Buffer.from(base64, 'base64') : undefined;
}
