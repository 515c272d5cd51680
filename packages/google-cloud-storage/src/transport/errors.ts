import { StorageError, type StorageErrorCode } from '@larder/file-storage';
import {
  describeCause,
  errorForStatus,
  fileNotFound,
  quote,
  toStorageError,
} from '@larder/file-storage/adapter';

interface Complaint {
  readonly message?: string;
  readonly errors?: readonly { readonly reason?: string }[];
}

/** A refusal by the service, shaped as the SDK's `ApiError` so that the client's `retryableErrorFn` can judge it. */
export class ServiceError extends Error {
  override readonly name = 'ServiceError';
  /** The HTTP status. */
  readonly code: number;
  readonly errors: readonly { readonly reason?: string }[];

  constructor(status: number, body: string) {
    // Whoever has the id of an upload session can write to it.
    const { message, errors } = parseComplaint(body.replace(/(upload_id=)[\w-]+/g, '$1…'));
    super(message ? `${status} ${String(message).slice(0, 500)}` : `status ${status}`);
    this.code = status;
    this.errors = Array.isArray(errors) ? errors : [];
  }
}

/** The JSON API and the XML API each have a form, and the upload server answers in plain text. */
function parseComplaint(body: string): Complaint {
  try {
    return JSON.parse(body).error ?? {};
  } catch {
    if (!body.trimStart().startsWith('<')) return { message: body.trim() };
    const element = (name: string): string | undefined => new RegExp(`<${name}>([^<]*)<`).exec(body)?.[1];
    const message = [element('Message'), element('Details')].filter(Boolean).join(' ');
    return { message, errors: [{ reason: element('Code') }] };
  }
}

type Known = readonly [status: number, pattern: RegExp, code: StorageErrorCode, meaning: string];

const UNIFORM_ACCESS = /uniform bucket-level access/i;

/** The service gives these no code of their own, so its words decide. */
const KNOWN: readonly Known[] = [
  [
    400,
    UNIFORM_ACCESS,
    'unsupported',
    'The bucket has uniform access, so a file has no visibility of its own',
  ],
  [400, /doesn't match calculated|BadDigest/i, 'integrity', 'The bytes changed on their way; try again'],
  [400, /CustomerEncryption/i, 'invalid-config', "The adapter's customer key is not the file's"],
  [400, /requester pays|UserProject/i, 'invalid-config', 'The bucket needs a valid userProject to bill'],
  [400, /invalid ?bucket ?name/i, 'invalid-config', "The bucket's name is not valid"],
  [412, /public access prevention/i, 'unsupported', 'The bucket forbids public files'],
  [412, /org(?:anization)? ?policy|constraints\//i, 'permission-denied', 'A policy forbids the request'],
];

export function classify(error: unknown, bucket: string): StorageError {
  if (!(error instanceof ServiceError)) return toStorageError(error);
  const words = `${error.message} ${error.errors.map((detail) => detail?.reason).join(' ')}`;
  if (error.code === 404) {
    // Anchored, because the message for a missing object repeats its name.
    const noBucket = /^404 The specified bucket does not exist/.test(error.message);
    return noBucket ? missingBucket(bucket, error) : fileNotFound(error);
  }
  const known = KNOWN.find(([status, pattern]) => status === error.code && pattern.test(words));
  if (!known) return errorForStatus(error.code, error);
  const [, , code, meaning] = known;
  return new StorageError(code, `${meaning} (${describeCause(error)}).`, { cause: error });
}

export function statusOf(error: unknown): number | undefined {
  return error instanceof StorageError && error.cause instanceof ServiceError ? error.cause.code : undefined;
}

export function refusesAcls(error: unknown): boolean {
  return statusOf(error) === 400 && UNIFORM_ACCESS.test((error as StorageError).message);
}

/** For a request that names no existing object, where only the bucket can be what is missing. */
export function blameBucket(error: unknown, bucket: string): unknown {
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
