/** Replies that are not what their status says. Every transport has to see through them. */
import { StorageError } from '@larder/file-storage';

/** The statuses that S3's final refusals have when they do not come inside a 200. */
export const EMBEDDED_STATUS: ReadonlyMap<unknown, number> = new Map([
  ['AccessDenied', 403],
  ['NoSuchKey', 404],
  ['NoSuchUpload', 404],
  ['ConditionalRequestConflict', 409],
  ['PreconditionFailed', 412],
]);

/** A store that does not know the request for a file's ACL, such as Supabase, sends the file itself. */
export function isObjectReply(
  status: number | undefined,
  headers: Readonly<Record<string, unknown>>,
): boolean {
  return status === 200 && Boolean(headers.etag && headers['last-modified']);
}

export function noObjectAcls(): StorageError {
  return new StorageError('unsupported', 'Files have no ACLs on this store. Give the adapter acls: false.');
}
