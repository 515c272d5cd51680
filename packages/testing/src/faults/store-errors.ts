import { StorageError, type StorageErrorCode } from '@larder/file-storage';
import {
  alreadyExists,
  errorForStatus,
  fileNotFound,
  toStorageError,
  versionMismatch,
} from '@larder/file-storage/adapter';

type Classifier = (cause: Error) => StorageError;

const byStatus =
  (status: number): Classifier =>
  (cause) =>
    errorForStatus(status, cause);
const withMessage =
  (code: StorageErrorCode, message: string): Classifier =>
  (cause) =>
    new StorageError(code, `${message} (${cause.message}).`, { cause });

/** The helpers are those that the adapters use, so the words and `retryable` are a real store's. */
const CLASSIFIERS: Record<StorageErrorCode, Classifier> = {
  'not-found': fileNotFound,
  'already-exists': alreadyExists,
  'precondition-failed': versionMismatch,
  'not-modified': byStatus(304),
  'permission-denied': byStatus(403),
  'invalid-argument': byStatus(400),
  'invalid-range': byStatus(416),
  'too-large': byStatus(413),
  unsupported: byStatus(501),
  timeout: byStatus(408),
  unavailable: byStatus(503),
  unknown: toStorageError,
  'invalid-path': withMessage('invalid-path', 'The store cannot hold that path'),
  'invalid-config': withMessage('invalid-config', 'The bucket does not exist'),
  integrity: withMessage('integrity', 'The bytes do not match their checksum'),
  aborted: withMessage('aborted', 'The request was aborted'),
};

export function isErrorCode(value: unknown): boolean {
  return typeof value === 'string' && Object.hasOwn(CLASSIFIERS, value);
}

export function storeError(code: StorageErrorCode): StorageError {
  return CLASSIFIERS[code](new Error('injected fault'));
}

export function connectionReset(): StorageError {
  return toStorageError(Object.assign(new Error('injected fault'), { code: 'ECONNRESET' }));
}
