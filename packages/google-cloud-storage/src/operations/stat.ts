import { type Call, type FileRecord, fileNotFound, hasCode } from '@larder/file-storage/adapter';
import type { BucketContext } from './context.ts';
import { type ObjectResource, toRecord } from './records.ts';

export async function stat(
  context: BucketContext,
  path: string,
  call: Call,
): Promise<FileRecord | undefined> {
  const resource = await findObject(context, path, call);
  return resource && toRecord(path, resource);
}

/** Gives the MD5 that the service keeps for the object. An object that was composed from others has none. */
export async function storedMd5(
  context: BucketContext,
  path: string,
  call: Call,
): Promise<Uint8Array | undefined> {
  const { md5Hash } = await getObject(context, path, call);
  return md5Hash ? Buffer.from(md5Hash, 'base64') : undefined;
}

/** Fetches the object's resource, or gives `undefined` if there is no such object. */
export async function findObject(
  context: BucketContext,
  path: string,
  call: Call,
): Promise<ObjectResource | undefined> {
  try {
    return await context.connection.json<ObjectResource>(
      { method: 'GET', path: context.objectPath(path) },
      call,
    );
  } catch (error) {
    if (hasCode(error, 'not-found')) return undefined;
    throw error;
  }
}

/** Fetches the object's resource, and fails with `not-found` if there is no such object. */
export async function getObject(context: BucketContext, path: string, call: Call): Promise<ObjectResource> {
  const resource = await findObject(context, path, call);
  if (!resource) throw fileNotFound();
  return resource;
}
