import { StorageError, type StorageErrorCode } from '@larder/file-storage';
import {
  describeCause,
  errorForStatus,
  fileNotFound,
  quote,
  toStorageError,
} from '@larder/file-storage/adapter';
import { ServiceError } from './service-error.ts';

type ErrorRule = readonly [status: number, pattern: RegExp, code: StorageErrorCode, meaning: string];

const UNIFORM_ACCESS = /uniform bucket-level access/i;
const PUBLIC_ACCESS_PREVENTION = /public access prevention/i;
const REQUESTER_PAYS = /requester ?pays|UserProject/i;

/** Causes that the status alone does not tell. Each is recognised by the reply's reason or, lacking one, its message. */
const ERROR_RULES: readonly ErrorRule[] = [
  [
    400,
    UNIFORM_ACCESS,
    'unsupported',
    'The bucket has uniform access, so a file has no visibility of its own',
  ],
  [
    400,
    /doesn't match calculated|BadDigest|CrcMismatch/i,
    'integrity',
    'The bytes changed on their way; try again',
  ],
  [400, /CustomerEncryption/i, 'invalid-config', "The adapter's customer key is not the file's"],
  [400, /CloudKms|Cloud KMS/i, 'invalid-config', 'The Cloud KMS key cannot be used'],
  [400, /Invalid ?Storage ?Class/i, 'invalid-config', 'The bucket does not take that storageClass'],
  [
    400,
    /ExpiredToken|InvalidToken|TokenRefreshRequired|InvalidAuthentication/,
    'permission-denied',
    'The token is not valid',
  ],
  [400, /InvalidObjectName|KeyTooLong/, 'invalid-path', 'Cloud Storage does not take that name'],
  [400, /IncompleteBody/, 'unavailable', 'The request arrived incomplete; try again'],
  [400, /RequestTimeout/, 'timeout', 'The store gave up waiting for the request'],
  [400, REQUESTER_PAYS, 'invalid-config', 'The bucket needs a valid userProject to bill'],
  [400, /invalid ?bucket ?name/i, 'invalid-config', "The bucket's name is not valid"],
  [
    403,
    /ObjectUnderActiveHold|RetentionPolicyNotMet/i,
    'permission-denied',
    'A hold or a retention period protects the file',
  ],
  [410, /./, 'unavailable', 'The upload or the copy has expired; start it again'],
  [412, PUBLIC_ACCESS_PREVENTION, 'unsupported', 'The bucket forbids public files'],
  [412, /org(?:anization)? ?policy|constraints\//i, 'permission-denied', 'A policy forbids the request'],
];

export function classify(error: unknown, bucket: string): StorageError {
  if (!(error instanceof ServiceError)) return toStorageError(error);
  if (error.code === 404) {
    // The pattern is anchored because a missing object's message quotes its name, which could be this very text.
    const noBucket = /^404 The specified bucket does not exist/.test(error.message);
    return noBucket ? missingBucket(bucket, error) : fileNotFound(error);
  }
  const [code, meaning] = causeOf(error) ?? [];
  if (!code) return errorForStatus(error.code, error);
  return new StorageError(code, `${meaning} (${describeCause(error)}).`, { cause: error });
}

function causeOf(error: ServiceError): readonly [code: StorageErrorCode, meaning: string] | undefined {
  if (error.isTemporary) return ['unavailable', 'The store is busy with this file or bucket; try again'];
  const rule = ERROR_RULES.find(([status, pattern]) => status === error.code && pattern.test(error.text));
  if (rule) return [rule[2], rule[3]];
  if (error.whyAnonymous && [401, 403].includes(error.code)) return ['permission-denied', error.whyAnonymous];
  return undefined;
}

function refusalIn(error: unknown): ServiceError | undefined {
  return error instanceof StorageError && error.cause instanceof ServiceError ? error.cause : undefined;
}

export function statusOf(error: unknown): number | undefined {
  return refusalIn(error)?.code;
}

export function refusesAcls(error: unknown): boolean {
  return statusOf(error) === 400 && UNIFORM_ACCESS.test((error as StorageError).message);
}

export function preventsPublicAccess(error: unknown): boolean {
  return statusOf(error) === 412 && PUBLIC_ACCESS_PREVENTION.test((error as StorageError).message);
}

/**
 * Whether the refusal of an anonymous request proves that the public has no access. A gateway's refusal does not. Nor
 * does that of a Requester Pays bucket, which can be open to everyone who names a project to bill.
 */
export function deniesAnonymous(error: unknown): boolean {
  const refusal = refusalIn(error);
  if (!refusal?.isJson || ![401, 403].includes(refusal.code)) return false;
  return !REQUESTER_PAYS.test(refusal.text);
}

/** Reports a 404 as a missing bucket. Use it for requests that need no object to exist, such as a list or a write. */
export function asMissingBucket(error: unknown, bucket: string): unknown {
  return statusOf(error) === 404 ? missingBucket(bucket, (error as StorageError).cause) : error;
}

function missingBucket(bucket: string, cause: unknown): StorageError {
  const message = `The bucket ${quote(bucket)} does not exist. Create it, or check its name and the endpoint.`;
  return new StorageError('invalid-config', message, { cause });
}

export function unexpectedReply(fault: string): StorageError {
  return new StorageError(
    'unknown',
    `The reply is not one of Cloud Storage's: ${fault}. Check the endpoint.`,
  );
}
