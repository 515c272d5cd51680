import type { Visibility } from '@larder/file-storage';
import { type Call, hasCode } from '@larder/file-storage/adapter';
import { asMissingBucket, statusOf } from '../transport/errors.ts';
import type { BucketContext } from './context.ts';

export interface AclEntry {
  readonly entity?: string;
}

/** What a bucket means for the visibility of its files. */
export interface BucketPolicy {
  /** The visibility of every file, where no ACL can change it. */
  readonly fixed?: Visibility;
  /** A file with no ACL of its own is known to be private. */
  readonly privateByDefault?: boolean;
}

interface BucketResource {
  readonly iamConfiguration?: {
    readonly uniformBucketLevelAccess?: { readonly enabled?: boolean };
    readonly publicAccessPrevention?: string;
  };
  readonly defaultObjectAcl?: readonly AclEntry[];
}

export const ALL_USERS = 'allUsers';
const READ = 'storage.objects.get';

/** Any Google account will do for `allAuthenticatedUsers`, so a file that they can read is not private. */
export function isPublicGrant({ entity }: AclEntry): boolean {
  return entity === ALL_USERS || entity === 'allAuthenticatedUsers';
}

/** Needs no permission. What the credentials may not see is left unknown. */
export async function fetchPolicy(context: BucketContext, call: Call): Promise<BucketPolicy> {
  const { iamConfiguration: iam, defaultObjectAcl } = await describeBucket(context, call);
  if (iam?.publicAccessPrevention === 'enforced') return { fixed: 'private' };
  if (await anyoneMayRead(context, call)) return { fixed: 'public' };
  if (iam?.uniformBucketLevelAccess?.enabled) return { fixed: 'private' };
  return { privateByDefault: defaultObjectAcl && !defaultObjectAcl.some(isPublicGrant) };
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

/** Asks as a stranger, since reading the bucket's IAM policy takes an administrator's rights. */
async function anyoneMayRead({ connection, bucketPath }: BucketContext, call: Call): Promise<boolean> {
  const path = `${bucketPath}/iam/testPermissions`;
  try {
    const { permissions } = await connection.json<{ readonly permissions?: readonly string[] }>(
      { method: 'GET', path, query: { permissions: READ }, anonymous: true },
      call,
    );
    return permissions?.includes(READ) === true;
  } catch (error) {
    if (deniesAnonymous(error)) return false;
    throw error;
  }
}

export function deniesAnonymous(error: unknown): boolean {
  return statusOf(error) !== undefined && !hasCode(error, 'unavailable', 'timeout');
}
