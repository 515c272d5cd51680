import type { Visibility } from '@larder/file-storage';
import { type Call, hasCode } from '@larder/file-storage/adapter';
import { refusesAcls, statusOf } from '../transport/errors.ts';
import { jsonBody } from '../transport/messages.ts';
import type { BucketContext } from './context.ts';

export interface AclEntry {
  readonly entity?: string;
  readonly role?: string;
}

export type PredefinedAcl = 'publicRead' | 'projectPrivate' | 'private';

/** The ACL to give a new object. With neither field, the object gets the bucket's default. */
export interface NewAcl {
  readonly predefined?: PredefinedAcl;
  readonly entries?: readonly AclEntry[];
}

/** The object that a new one is a copy of. */
export interface AclSource {
  /** Its URL path in the JSON API. */
  readonly objectPath: string;
  readonly inSameBucket: boolean;
}

export const ALL_USERS = 'allUsers';

/** The ACL that each call read last. A copy asks for its source's visibility first, and need not fetch the ACL again. */
const lastRead = new WeakMap<Call, { readonly objectPath: string; readonly entries: readonly AclEntry[] }>();

/** Any Google account will do for `allAuthenticatedUsers`, so a file that they can read is not private. */
export function isPublicGrant({ entity }: AclEntry): boolean {
  return entity === ALL_USERS || entity === 'allAuthenticatedUsers';
}

export async function readAcl(
  context: BucketContext,
  objectPath: string,
  call: Call,
): Promise<readonly AclEntry[]> {
  const { items } = await context.connection.json<{ readonly items?: readonly AclEntry[] }>(
    { method: 'GET', path: `${objectPath}/acl` },
    call,
  );
  const entries = (items ?? []).map(({ entity, role }) => ({ entity, role }));
  lastRead.set(call, { objectPath, entries });
  return entries;
}

/** Touches only the grants to the public: those to named users and groups stay. */
export async function changeAcl(
  context: BucketContext,
  path: string,
  wanted: Visibility,
  call: Call,
): Promise<void> {
  const { connection } = context;
  const objectPath = context.objectPath(path);
  if (wanted === 'public') {
    const grant = jsonBody({ entity: ALL_USERS, role: 'READER' });
    await connection.send({ method: 'POST', path: `${objectPath}/acl`, ...grant }, call);
    return;
  }
  for (const { entity } of (await readAcl(context, objectPath, call)).filter(isPublicGrant)) {
    await connection.send(
      { method: 'DELETE', path: `${objectPath}/acl/${entity}`, accepts: (status) => status === 404 },
      call,
    );
  }
}

/**
 * The ACL for a copy, which grants no more than its source's. The service never copies an ACL, and the bucket's default
 * can be wider than the source's. Gives `undefined` where the copy is to be treated as a plain write.
 */
export async function aclForCopy(
  context: BucketContext,
  source: AclSource,
  wanted: Visibility,
  call: Call,
): Promise<NewAcl | undefined> {
  const entries = await sourceEntries(context, source, call);
  if (wanted === 'public')
    return entries?.some(({ entity }) => entity === ALL_USERS) ? { entries } : undefined;
  if (!entries && !source.inSameBucket) return undefined;
  const named = entries?.filter((entry) => !isPublicGrant(entry));
  // The predefined ACL `private` grants access to the owner alone, so it is never too wide.
  return named?.length ? { entries: named } : { predefined: 'private' };
}

/** Gives `undefined` if the credentials may not read the ACL, or if the source's bucket has none. */
async function sourceEntries(
  context: BucketContext,
  { objectPath, inSameBucket }: AclSource,
  call: Call,
): Promise<readonly AclEntry[] | undefined> {
  const known = lastRead.get(call);
  if (known?.objectPath === objectPath) return known.entries;
  try {
    return await readAcl(context, objectPath, call);
  } catch (error) {
    if (statusOf(error) === undefined || hasCode(error, 'unavailable', 'timeout')) throw error;
    // The caller learns from this refusal that the target's bucket has uniform access.
    if (inSameBucket && refusesAcls(error)) throw error;
    return undefined;
  }
}
