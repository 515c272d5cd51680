import type { Visibility } from '@larder/file-storage';
import type { Call } from '@larder/file-storage/adapter';
import { cacheBuster, jsonBody } from '../transport/messages.ts';
import { type AclEntry, ALL_USERS, deniesAnonymous, isPublicGrant } from './bucket-policy.ts';
import type { BucketContext } from './context.ts';

async function readAcl(context: BucketContext, path: string, call: Call): Promise<readonly AclEntry[]> {
  const { items } = await context.connection.json<{ readonly items?: readonly AclEntry[] }>(
    { method: 'GET', path: `${context.objectPath(path)}/acl` },
    call,
  );
  return items ?? [];
}

export async function visibilityInAcl(context: BucketContext, path: string, call: Call): Promise<Visibility> {
  return (await readAcl(context, path, call)).some(({ entity }) => entity === ALL_USERS)
    ? 'public'
    : 'private';
}

/** Touches only the grants to the public: those to named users and groups stay. */
export async function changeAcl(
  context: BucketContext,
  path: string,
  wanted: Visibility,
  call: Call,
): Promise<void> {
  const { connection } = context;
  const acl = `${context.objectPath(path)}/acl`;
  if (wanted === 'public') {
    await connection.send(
      { method: 'POST', path: acl, ...jsonBody({ entity: ALL_USERS, role: 'READER' }) },
      call,
    );
    return;
  }
  for (const { entity } of (await readAcl(context, path, call)).filter(isPublicGrant)) {
    await connection.send(
      { method: 'DELETE', path: `${acl}/${entity}`, accepts: (status) => status === 404 },
      call,
    );
  }
}

export async function isReadableByAnyone(context: BucketContext, path: string, call: Call): Promise<boolean> {
  try {
    await context.connection.json(
      { method: 'GET', path: context.objectPath(path), query: cacheBuster(), anonymous: true },
      call,
    );
    return true;
  } catch (error) {
    if (deniesAnonymous(error)) return false;
    throw error;
  }
}
