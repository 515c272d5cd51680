import { StorageError, type Visibility } from '@larder/file-storage';
import { type Call, hasCode, type TargetRequest } from '@larder/file-storage/adapter';
import type { Bucket } from '../transport/requests.ts';
import { bucketVisibility, objectAcl, privateIfNoAcls } from './public-access.ts';
import { statExisting } from './stat.ts';

/** The ACL that a new object needs, if any: it is private without one. Refuses what the bucket cannot give. */
export async function aclFor(
  bucket: Bucket,
  path: string,
  { visibility: wanted, inheritsVisibility }: Pick<TargetRequest, 'visibility' | 'inheritsVisibility'>,
  call: Call,
): Promise<'public-read' | undefined> {
  if (bucket.settings.acls) return wanted === 'public' ? 'public-read' : undefined;
  if (!wanted) return undefined;
  const held = await bucketVisibility(bucket, path, call);
  if (!held && !inheritsVisibility) throw unknownForBucket();
  if (held && held !== wanted) throw held === 'public' ? publicPath() : fixedForBucket(wanted);
  return undefined;
}

export async function getVisibility(
  bucket: Bucket,
  path: string,
  call: Call,
  exists = false,
): Promise<Visibility> {
  const { settings } = bucket;
  if (settings.acls) return objectAcl(bucket, path, call);
  if (!exists) await statExisting(bucket, path, call);
  const held = await bucketVisibility(bucket, path, call);
  if (held === 'public') return held;
  const byAcl = await foreignAcl(bucket, path, call);
  if (byAcl === 'public') return byAcl;
  if (!held) throw unknownForBucket();
  if (!byAcl && !settings.bucketVisibility) throw unknownForFile();
  return held;
}

export async function changeVisibility(
  bucket: Bucket,
  path: string,
  wanted: Visibility,
  call: Call,
): Promise<void> {
  const { acls, provider } = bucket.settings;
  if (!acls) {
    if (wanted !== (await getVisibility(bucket, path, call))) throw fixedForBucket(wanted);
    return;
  }
  // A store that ignores `?acl` would take the request for a write, and empty the file.
  if (provider === 'generic') await objectAcl(bucket, path, call);
  try {
    const ACL = wanted === 'public' ? 'public-read' : 'private';
    await bucket.send('PutObjectAcl', { ...bucket.address(path), ACL }, call.signal);
  } catch (error) {
    if (!hasCode(error, 'unsupported') || wanted !== (await objectAcl(bucket, path, call))) throw error;
  }
}

/** Unless the user has said that ACLs are off, another tool may have made the file public with one. */
async function foreignAcl(bucket: Bucket, path: string, call: Call): Promise<Visibility | undefined> {
  if (bucket.settings.acls === false) return 'private';
  const known = bucket.unreadableAcls.get();
  if (known) return known.visibility;
  try {
    return await objectAcl(bucket, path, call);
  } catch (error) {
    return bucket.unreadableAcls.set({ visibility: privateIfNoAcls(error) }).visibility;
  }
}

function fixedForBucket(wanted: Visibility): StorageError {
  const advice =
    wanted === 'public'
      ? 'If the bucket has ACLs, give the adapter acls: true; if all its files are public, bucketVisibility: "public".'
      : "If the file's own ACL makes it public, give the adapter acls: true. Otherwise move it to a private bucket.";
  return new StorageError('unsupported', `One file cannot be made ${wanted} on this storage. ${advice}`);
}

/** No option of the adapter's is advised, as each would only hide that the file is public. */
function publicPath(): StorageError {
  const advice = 'Keep private files elsewhere, or give visibility: "public" to publish this one.';
  return new StorageError('unsupported', `The bucket lets anyone read a file at this path. ${advice}`);
}

function unknownForBucket(): StorageError {
  const advice = 'Tell the adapter with bucketVisibility: "private" or "public".';
  return new StorageError('unsupported', `The store does not say whether this file is public. ${advice}`);
}

function unknownForFile(): StorageError {
  const advice = 'Allow s3:GetObjectAcl, or give the adapter acls: false if the bucket has ACLs turned off.';
  return new StorageError('unsupported', `The file's ACL cannot be read, so it may be public. ${advice}`);
}
