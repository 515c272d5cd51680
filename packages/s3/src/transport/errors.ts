import { StorageError, type StorageErrorCode } from '@larder/file-storage';
import { describeCause, errorForStatus, fileNotFound, toStorageError } from '@larder/file-storage/adapter';
import type { ErrorReply } from './transport.ts';

type Meaning = readonly [code: StorageErrorCode, reason: string];

const WRONG_REGION: Meaning = ['invalid-config', 'The bucket is in another region; correct the region'];
const BAD_CREDENTIALS: Meaning = ['permission-denied', 'The store did not accept the credentials'];
const BUSY: Meaning = ['unavailable', 'The store is busy or failing; try again later'];
const BAD_KEY: Meaning = ['invalid-path', 'The store cannot hold a file of that name'];
const CLASH: Meaning = ['invalid-path', 'This store cannot hold a file and a directory of one name'];
const DAMAGED: Meaning = ['integrity', 'The bytes were damaged on their way to the store'];
const BAD_KMS_KEY: Meaning = ['invalid-config', 'The KMS key is missing, disabled or of the wrong kind'];
const TIMED_OUT: Meaning = ['timeout', 'The store did not answer in time'];
const FULL: Meaning = ['too-large', "The store is full, or the bucket's quota is used up"];
const GARBLED: Meaning = ['unavailable', "The store's reply could not be read; try again"];
const NO_ACLS: Meaning = ['unsupported', 'The bucket has ACLs turned off; leave out the acls option'];
const BLOCKED: Meaning = ['unsupported', 'The bucket blocks public ACLs'];

/** S3's error code outranks the HTTP status, because S3 can report an error in the body of a 200. */
const BY_NAME: Readonly<Record<string, Meaning>> = {
  AccessControlListNotSupported: NO_ACLS,
  AccessDenied: ['permission-denied', 'Access is denied'],
  AuthorizationHeaderMalformed: ['invalid-config', 'The store refused the region or access key'],
  BadDigest: DAMAGED,
  ConditionalRequestConflict: ['unavailable', 'Another request was changing the file; try again'],
  CredentialsProviderError: ['invalid-config', 'The client has no credentials'],
  EntityTooLarge: ['too-large', 'The store refused the size'],
  EntityTooSmall: ['invalid-argument', 'The store needs larger parts; raise chunkSize'],
  ExistingObjectIsDirectory: CLASH,
  ExpiredToken: BAD_CREDENTIALS,
  IllegalLocationConstraintException: WRONG_REGION,
  IncompleteBody: ['unavailable', 'The upload was cut short on its way to the store; try again'],
  InternalError: BUSY,
  InvalidAccessKeyId: BAD_CREDENTIALS,
  InvalidBucketName: ['invalid-config', "The store refused the bucket's name"],
  InvalidObjectState: ['unsupported', 'The file is archived; restore it first'],
  InvalidPart: ['integrity', 'The store lost a part of the upload; write the file again'],
  InvalidStorageClass: ['invalid-config', 'The store has no such storageClass'],
  InvalidToken: BAD_CREDENTIALS,
  KeyTooLongError: BAD_KEY,
  'KMS.AccessDeniedException': ['permission-denied', 'Access to the KMS key is denied'],
  'KMS.DisabledException': BAD_KMS_KEY,
  'KMS.InvalidKeyUsageException': BAD_KMS_KEY,
  'KMS.KMSInvalidStateException': BAD_KMS_KEY,
  'KMS.NotFoundException': BAD_KMS_KEY,
  'KMS.ThrottlingException': BUSY,
  'kms:KeyNotFound': BAD_KMS_KEY,
  MetadataTooLarge: [
    'too-large',
    'The metadata is too large for this store, which may add 11 bytes for each key',
  ],
  NoSuchBucket: ['invalid-config', 'The bucket does not exist; create it, or correct its name'],
  NoSuchUpload: ['unavailable', 'The upload was ended from outside; write the file again'],
  ObjectParentIsFile: CLASH,
  OperationAborted: BUSY,
  PermanentRedirect: WRONG_REGION,
  PreconditionFailed: ['precondition-failed', 'The file is not the version that was asked for'],
  QuotaExceeded: FULL,
  RequestTimeTooSkewed: ['invalid-config', "This machine's clock is too far from the store's"],
  RequestTimeout: TIMED_OUT,
  ServiceUnavailable: BUSY,
  SignatureDoesNotMatch: BAD_CREDENTIALS,
  SlowDown: BUSY,
  ThrottlingException: BUSY,
  TokenRefreshRequired: BAD_CREDENTIALS,
  XAdminUserNotFound: BAD_CREDENTIALS,
  XAmzContentSHA256Mismatch: DAMAGED,
  XMinioAdminBucketQuotaExceeded: FULL,
  XMinioInvalidObjectName: BAD_KEY,
  XMinioObjectExistsAsDirectory: CLASH,
  XMinioParentIsObject: CLASH,
  XMinioStorageFull: FULL,
};

/**
 * Turns any error into a `StorageError`. Errors are recognised by shape, because any installed copy of the SDK may have
 * thrown them. Only `NoSuchKey` means a missing file: a bare 404 may be a wrong endpoint.
 */
export function classify(cause: unknown): StorageError {
  if (cause instanceof StorageError) return cause;
  const { name = '', message = '' } = (cause ?? {}) as ErrorReply;
  const status = statusOf(cause) ?? 0;
  if (name === 'ReferenceError' && message.includes('DOMParser')) return noDomParser(cause);
  if (name === 'NoSuchKey') return fileNotFound(cause);
  if (name === 'AccessDenied' && message.includes('BlockPublicAcls')) return explain(BLOCKED, cause);
  if (Object.hasOwn(BY_NAME, name)) return explain(BY_NAME[name] as Meaning, cause);
  if (status === 301 || status === 307) return explain(WRONG_REGION, cause);
  if (status === 404) return notS3(cause);
  if (status >= 300) return errorForStatus(status, cause);

  const general = toStorageError(cause);
  if (general.code !== 'unknown') return general;
  if (name === 'TimeoutError') return explain(TIMED_OUT, cause);
  if (message.startsWith('Checksum mismatch')) return explain(['integrity', 'The file is damaged'], cause);
  if (status >= 200) return explain(GARBLED, cause);
  if (message === 'Region is missing') return explain(['invalid-config', 'Give the client a region'], cause);
  return general;
}

/** Wrangler bundles the SDK's browser build, which then fails on every reply in XML, whatever the reply says. */
function noDomParser(cause: unknown): StorageError {
  const message =
    "The AWS SDK's browser build needs DOMParser to read the store's reply, and this runtime has none. On Cloudflare Workers, use @larder/s3, which needs no SDK.";
  return new StorageError('invalid-config', message, { cause });
}

/** A store looks for a file in place of a listing if it takes the bucket's name for a key. */
export function listedAsFile({ cause }: StorageError): StorageError {
  const message =
    "The store took a listing for a file. If the endpoint holds the bucket's name, take it out.";
  return new StorageError('invalid-config', message, { cause });
}

export function notS3(cause?: unknown): StorageError {
  const message = "The reply is not one of S3's. Check the endpoint and forcePathStyle.";
  return new StorageError('invalid-config', message, { cause });
}

/** The error for a successful reply that lacks a required field, as when it was cut short. */
export function incompleteReply(what: string): StorageError {
  return new StorageError('unavailable', `The store's reply has no ${what}; try again.`);
}

/** The HTTP status of a transport's error, or of the one that a `StorageError` wraps. */
export function statusOf(error: unknown): number | undefined {
  return replyOf(error)?.$metadata?.httpStatusCode;
}

export function nameOf(error: unknown): string | undefined {
  return replyOf(error)?.name;
}

export function replyOf(error: unknown): ErrorReply | undefined {
  return (error instanceof StorageError ? error.cause : error) as ErrorReply | undefined;
}

function explain([code, reason]: Meaning, cause: unknown): StorageError {
  return new StorageError(code, `${reason} (${describeCause(cause)}).`, { cause });
}
