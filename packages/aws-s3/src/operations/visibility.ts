import { GetBucketPolicyStatusCommand, GetObjectAclCommand, PutObjectAclCommand } from '@aws-sdk/client-s3';
import { StorageError, type Visibility } from '@larder/file-storage';
import { type Call, hasCode } from '@larder/file-storage/adapter';
import { nameOf, statusOf } from '../transport/errors.ts';
import { dropChecksums, editRequest } from '../transport/middleware.ts';
import type { Bucket } from '../transport/requests.ts';
import { statExisting } from './stat.ts';

const EVERYONE = 'http://acs.amazonaws.com/groups/global/AllUsers';
/** Refusals that any request would get. Taken for an answer, one would let a public bucket pass for private. */
const NO_ANSWER: readonly unknown[] = [
  'AuthorizationHeaderMalformed',
  'ExpiredToken',
  'InvalidAccessKeyId',
  'InvalidToken',
  'NoSuchBucket',
  'RequestTimeTooSkewed',
  'RequestTimeout',
  'TokenRefreshRequired',
];

/** The ACL that a new object needs, if any: it is private without one. Refuses what the bucket cannot give. */
export async function aclFor(
  bucket: Bucket,
  wanted: Visibility | undefined,
  call: Call,
): Promise<'public-read' | undefined> {
  if (bucket.settings.acls) return wanted === 'public' ? 'public-read' : undefined;
  if (wanted && wanted !== (await bucketVisibility(bucket, call))) throw fixedForBucket(wanted);
  return undefined;
}

export async function getVisibility(bucket: Bucket, path: string, call: Call): Promise<Visibility> {
  if (bucket.settings.acls) return aclVisibility(bucket, path, call);
  await statExisting(bucket, path, call);
  const held = await bucketVisibility(bucket, call);
  return held === 'private' && (await hasForeignPublicAcl(bucket, path, call)) ? 'public' : held;
}

export async function changeVisibility(
  bucket: Bucket,
  path: string,
  wanted: Visibility,
  call: Call,
): Promise<void> {
  if (!bucket.settings.acls) {
    if (wanted !== (await getVisibility(bucket, path, call))) throw fixedForBucket(wanted);
    return;
  }
  try {
    const ACL = wanted === 'public' ? 'public-read' : 'private';
    const command = new PutObjectAclCommand({ ...bucket.address(path), ACL });
    if (!bucket.settings.features.checksums) editRequest(command, dropChecksums);
    await bucket.send(command, call.signal);
  } catch (error) {
    if (!hasCode(error, 'unsupported') || wanted !== (await aclVisibility(bucket, path, call))) throw error;
  }
}

async function aclVisibility(bucket: Bucket, path: string, call: Call): Promise<Visibility> {
  const { Grants = [] } = await bucket.send(new GetObjectAclCommand(bucket.address(path)), call.signal);
  const open = Grants.some(
    ({ Grantee, Permission }) =>
      Grantee?.URI === EVERYONE && (Permission === 'READ' || Permission === 'FULL_CONTROL'),
  );
  return open ? 'public' : 'private';
}

/** Where nobody has said that ACLs are off, a file that another tool made public must not pass for private. */
async function hasForeignPublicAcl(bucket: Bucket, path: string, call: Call): Promise<boolean> {
  if (bucket.settings.acls === false || bucket.withholdsAcls.get()) return false;
  try {
    return (await aclVisibility(bucket, path, call)) === 'public';
  } catch (error) {
    if (!isWithheld(error)) throw error;
    bucket.withholdsAcls.set(true);
    return false;
  }
}

async function bucketVisibility(bucket: Bucket, call: Call): Promise<Visibility> {
  const known = bucket.settings.bucketVisibility ?? bucket.visibility.get();
  if (known) return known;
  const command = new GetBucketPolicyStatusCommand({ Bucket: bucket.settings.bucket });
  const status = await bucket.send(command, call.signal).catch((error: unknown) => {
    if (!isWithheld(error)) throw error;
  });
  call.keepAlive();
  return bucket.visibility.set(status?.PolicyStatus?.IsPublic ? 'public' : 'private');
}

/** The store has no such thing, does not know the request, or will not tell this user. */
function isWithheld(error: unknown): boolean {
  if (NO_ANSWER.includes(nameOf(error)) || hasCode(error, 'not-found')) return false;
  return [400, 403, 404, 405, 501].includes(statusOf(error) ?? 0);
}

function fixedForBucket(wanted: Visibility): StorageError {
  const advice = `If the bucket has ACLs, give the adapter acls: true; if all its files are ${wanted}, bucketVisibility: "${wanted}".`;
  return new StorageError('unsupported', `One file cannot be made ${wanted} on this storage. ${advice}`);
}
