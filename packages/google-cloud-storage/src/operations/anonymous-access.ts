/**
 * Finds out what the public may read by asking without credentials, since reading an IAM policy takes an
 * administrator's rights. Each answer is `undefined` if the reply does not tell.
 */
import { type Call, hasCode } from '@larder/file-storage/adapter';
import { deniesAnonymous, statusOf } from '../transport/errors.ts';
import { cacheBuster } from '../transport/messages.ts';
import type { BucketContext } from './context.ts';

const READ = 'storage.objects.get';

export async function canAnyoneReadBucket(context: BucketContext, call: Call): Promise<boolean | undefined> {
  const path = `${context.bucketPath}/iam/testPermissions`;
  try {
    const { permissions } = await context.connection.json<{ readonly permissions?: readonly string[] }>(
      { method: 'GET', path, query: { permissions: READ }, anonymous: true },
      call,
    );
    return permissions?.includes(READ) === true;
  } catch (error) {
    // An emulator has no IAM and so lacks this route. There, ACLs alone decide.
    return statusOf(error) === 404 ? false : interpretRefusal(error);
  }
}

/** The object need not exist: the service admits that an object is missing only to those who have access to its folder. */
export async function canAnyoneReadObject(
  context: BucketContext,
  path: string,
  call: Call,
): Promise<boolean | undefined> {
  try {
    await context.connection.json(
      { method: 'GET', path: context.objectPath(path), query: cacheBuster(), anonymous: true },
      call,
    );
    return true;
  } catch (error) {
    return hasCode(error, 'not-found') ? true : interpretRefusal(error);
  }
}

function interpretRefusal(error: unknown): false | undefined {
  if (statusOf(error) === undefined || hasCode(error, 'unavailable', 'timeout')) throw error;
  return deniesAnonymous(error) ? false : undefined;
}
