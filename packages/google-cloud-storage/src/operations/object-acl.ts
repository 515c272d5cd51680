import type { Visibility } from '@larder/file-storage';
import type { Call } from '@larder/file-storage/adapter';
import { jsonBody, uncached } from '../transport/messages.ts';
import { type AclEntry, EVERYONE, isOpen, turnsStrangersAway } from './bucket-policy.ts';
import type { Objects } from './context.ts';

async function readAcl(objects: Objects, path: string, call: Call): Promise<readonly AclEntry[]> {
  const { items } = await objects.connection.json<{ readonly items?: readonly AclEntry[] }>(
    { method: 'GET', path: `${objects.objectPath(path)}/acl` },
    call,
  );
  return items ?? [];
}

export async function visibilityInAcl(objects: Objects, path: string, call: Call): Promise<Visibility> {
  return (await readAcl(objects, path, call)).some(({ entity }) => entity === EVERYONE)
    ? 'public'
    : 'private';
}

/** Touches only the grants to the public: those to named users and groups stay. */
export async function changeAcl(
  objects: Objects,
  path: string,
  wanted: Visibility,
  call: Call,
): Promise<void> {
  const { connection } = objects;
  const acl = `${objects.objectPath(path)}/acl`;
  if (wanted === 'public') {
    await connection.send(
      { method: 'POST', path: acl, ...jsonBody({ entity: EVERYONE, role: 'READER' }) },
      call,
    );
    return;
  }
  for (const { entity } of (await readAcl(objects, path, call)).filter(isOpen)) {
    await connection.send(
      { method: 'DELETE', path: `${acl}/${entity}`, accepts: (status) => status === 404 },
      call,
    );
  }
}

export async function isReadableByAnyone(objects: Objects, path: string, call: Call): Promise<boolean> {
  try {
    await objects.connection.json(
      { method: 'GET', path: objects.objectPath(path), query: uncached(), anonymous: true },
      call,
    );
    return true;
  } catch (error) {
    if (turnsStrangersAway(error)) return false;
    throw error;
  }
}
