/** Asks a store whether anyone may read a file. Each function gives undefined where the store cannot tell. */

import type { Visibility } from '@larder/file-storage';
import { type Call, hasCode } from '@larder/file-storage/adapter';
import { type PolicyStatement, parsePolicy, visibilityByPolicy } from '../bucket-policy.ts';
import type { AccessControlList } from '../transport/actions.ts';
import { nameOf, statusOf } from '../transport/errors.ts';
import type { Bucket } from '../transport/requests.ts';

const EVERYONE = 'http://acs.amazonaws.com/groups/global/AllUsers';
/** These refuse every request, so they say nothing about the one that was made and must not be cached as its answer. */
const GENERAL_FAILURES: readonly unknown[] = [
  'ExpiredToken',
  'InvalidAccessKeyId',
  'InvalidToken',
  'TokenRefreshRequired',
];

/** The visibility that the bucket gives a file, whatever the file's own ACL may add. */
export async function bucketVisibility(
  bucket: Bucket,
  path: string,
  call: Call,
): Promise<Visibility | undefined> {
  const { settings } = bucket;
  if (settings.bucketVisibility) return settings.bucketVisibility;
  const rule = await bucket.publicAccess.getOrAsk(call, () => askBucket(bucket, call));
  call.keepAlive();
  return rule(bucket.address(path).Key);
}

async function askBucket(bucket: Bucket, call: Call): Promise<(key: string) => Visibility | undefined> {
  const { bucket: name, features } = bucket.settings;
  if (features.publicAccess === 'hidden') return () => undefined;
  if (features.publicAccess === 'acl') {
    const byAcl = await bucketAcl(bucket, call).catch(ignoreWithheld);
    return () => byAcl;
  }
  if (features.publicAccess === 'policy-status') {
    const status = await policyStatus(bucket, call).catch(ignoreWithheld);
    const policy = status === 'public' ? await bucketPolicy(bucket, call).catch(ignoreWithheld) : undefined;
    // S3 rates a bucket as public even if its policy opens only some other prefix.
    return (key) =>
      policy?.length && visibilityByPolicy(policy, name, key) === 'private' ? undefined : status;
  }
  const policy = await bucketPolicy(bucket, call).catch(ignoreWithheld);
  // A public bucket ACL opens every file on some stores, and only the listing on others.
  const isClosedByAcl = policy && (await bucketAcl(bucket, call).catch(privateIfNoAcls)) === 'private';
  return (key) => {
    const byPolicy = policy && visibilityByPolicy(policy, name, key);
    return byPolicy === 'public' || isClosedByAcl ? byPolicy : undefined;
  };
}

async function policyStatus(bucket: Bucket, call: Call): Promise<Visibility | undefined> {
  try {
    const input = { Bucket: bucket.settings.bucket };
    const isPublic = (await bucket.send('GetBucketPolicyStatus', input, call.signal)).PolicyStatus?.IsPublic;
    if (isPublic === undefined) return undefined;
    return isPublic ? 'public' : 'private';
  } catch (error) {
    if (nameOf(error) === 'NoSuchBucketPolicy') return 'private';
    throw error;
  }
}

async function bucketPolicy(bucket: Bucket, call: Call): Promise<readonly PolicyStatement[] | undefined> {
  try {
    const { Policy } = await bucket.send('GetBucketPolicy', { Bucket: bucket.settings.bucket }, call.signal);
    return parsePolicy(Policy);
  } catch (error) {
    if (nameOf(error) === 'NoSuchBucketPolicy') return [];
    throw error;
  }
}

async function bucketAcl(bucket: Bucket, call: Call): Promise<Visibility | undefined> {
  const acl = await bucket.send('GetBucketAcl', { Bucket: bucket.settings.bucket }, call.signal);
  return acl.Grants && visibilityByAcl(acl);
}

/** Rejects with `unsupported` on a store that has no ACLs for files. */
export async function objectAcl(bucket: Bucket, path: string, call: Call): Promise<Visibility> {
  return visibilityByAcl(await bucket.send('GetObjectAcl', bucket.address(path), call.signal));
}

function visibilityByAcl({ Grants = [] }: AccessControlList): Visibility {
  const isOpen = Grants.some(
    ({ Grantee, Permission }) =>
      Grantee?.URI === EVERYONE && (Permission === 'READ' || Permission === 'FULL_CONTROL'),
  );
  return isOpen ? 'public' : 'private';
}

/** A store that has no ACLs opens nothing by one. A store that hides them from this user may. */
export function privateIfNoAcls(error: unknown): 'private' | undefined {
  return hasCode(error, 'unsupported') || statusOf(error) === 405 ? 'private' : ignoreWithheld(error);
}

/** Swallows the error of a store that has no such setting, does not know the request, or will not tell this user. */
function ignoreWithheld(error: unknown): undefined {
  const status = statusOf(error) ?? 0;
  const isRefused = hasCode(error, 'invalid-argument', 'permission-denied', 'unsupported') || status === 405;
  const isUnknown = status === 404 && nameOf(error) !== 'NoSuchBucket' && !hasCode(error, 'not-found');
  if (isUnknown || (isRefused && !GENERAL_FAILURES.includes(nameOf(error)))) return undefined;
  throw error;
}
