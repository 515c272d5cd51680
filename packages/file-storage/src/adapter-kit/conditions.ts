import { StorageError } from '../basics/errors/storage-error.ts';
import type { ReadRequest, TargetRequest } from '../contract/requests.ts';

/** Throws unless a read's conditions hold for the version that is open. */
export function checkReadConditions(
  request: Pick<ReadRequest, 'ifMatch' | 'ifNoneMatch'>,
  etag: string,
): void {
  if (request.ifMatch !== undefined && request.ifMatch !== etag) throw versionMismatch();
  if (request.ifNoneMatch === etag) {
    throw new StorageError('not-modified', 'The file still has the etag in ifNoneMatch.');
  }
}

/** Throws unless a write's conditions hold. It is a real condition only if nothing can commit between it and the write. */
export function checkWriteConditions(
  request: Pick<TargetRequest, 'ifMatch' | 'ifNotExists'>,
  currentEtag: string | undefined,
): void {
  if (request.ifNotExists && currentEtag !== undefined) throw alreadyExists();
  if (request.ifMatch !== undefined && request.ifMatch !== currentEtag) throw versionMismatch();
}

/** The error for a write whose `ifNotExists` found a file. */
export function alreadyExists(cause?: unknown): StorageError {
  return new StorageError('already-exists', 'The file exists, and ifNotExists forbids replacing it.', {
    cause,
  });
}

/** @deprecated Use `alreadyExists`. */
export function fileExists(cause?: unknown): StorageError {
  return alreadyExists(cause);
}

/** The error for an `ifMatch` that names another version than the stored one. */
export function versionMismatch(cause?: unknown): StorageError {
  const message = 'The file is not the version that was asked for. Get its etag again.';
  return new StorageError('precondition-failed', message, { cause });
}
