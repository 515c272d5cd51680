import type { Visibility } from '@larder/file-storage';
import type { Call } from '@larder/file-storage/adapter';
import { asMissingBucket, statusOf } from '../transport/errors.ts';
import { canAnyoneReadBucket } from './anonymous-access.ts';
import type { BucketContext } from './context.ts';
import { type AclEntry, isPublicGrant, type NewAcl } from './object-acl.ts';

/** What a bucket's settings mean for the visibility of its files. */
export interface BucketPolicy {
  /**
   * Whether the bucket's IAM policy lets anyone read every file. With `not-granted`, an ACL or a managed folder can
   * still make a file public. With `prevented`, nothing can.
   */
  readonly publicAccess: 'granted' | 'not-granted' | 'prevented' | 'unknown';
  /** The bucket is known to have uniform bucket-level access, so its objects have no ACLs. */
  readonly uniform: boolean;
  /** The default ACL of new objects is known to grant nothing to the public. */
  readonly privateByDefault?: boolean;
}

interface BucketResource {
  readonly iamConfiguration?: {
    readonly uniformBucketLevelAccess?: { readonly enabled?: boolean };
    readonly publicAccessPrevention?: string;
  };
  readonly defaultObjectAcl?: readonly AclEntry[];
}

/** The ACL for an object that is not a copy. */
export function aclForWrite(wanted: Visibility, { publicAccess, privateByDefault }: BucketPolicy): NewAcl {
  if (wanted === 'public') return { predefined: 'publicRead' };
  return privateByDefault || publicAccess === 'prevented' ? {} : { predefined: 'projectPrivate' };
}

/** Needs no permission. What the credentials may not see is left unknown. */
export async function fetchPolicy(context: BucketContext, call: Call): Promise<BucketPolicy> {
  const { iamConfiguration: iam, defaultObjectAcl } = await describeBucket(context, call);
  const acls = {
    uniform: iam?.uniformBucketLevelAccess?.enabled === true,
    privateByDefault: defaultObjectAcl && !defaultObjectAcl.some(isPublicGrant),
  };
  if (iam?.publicAccessPrevention === 'enforced') return { ...acls, publicAccess: 'prevented' };
  const granted = await canAnyoneReadBucket(context, call);
  if (granted === undefined) return { ...acls, publicAccess: 'unknown' };
  return { ...acls, publicAccess: granted ? 'granted' : 'not-granted' };
}

async function describeBucket(
  { connection, bucket, bucketPath }: BucketContext,
  call: Call,
): Promise<BucketResource> {
  const query = { projection: 'full', fields: 'iamConfiguration,defaultObjectAcl' };
  try {
    return await connection.json<BucketResource>({ method: 'GET', path: bucketPath, query }, call);
  } catch (error) {
    if (statusOf(error) === 403 || statusOf(error) === 401) return {};
    throw asMissingBucket(error, bucket.name);
  }
}
