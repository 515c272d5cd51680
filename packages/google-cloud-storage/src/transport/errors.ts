import { StorageError, type StorageErrorCode } from '@larder/file-storage';
import {
  describeCause,
  errorForStatus,
  fileNotFound,
  quote,
  toStorageError,
} from '@larder/file-storage/adapter';

interface ErrorBody {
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
    // The id of an upload session is redacted, because anyone who has it can write to the session.
    const { message, errors } = parseErrorBody(body.replace(/(upload_id=)[\w-]+/g, '$1…'));
    super(message ? `${status} ${String(message).slice(0, 500)}` : `status ${status}`);
    this.code = status;
    this.errors = Array.isArray(errors) ? errors : [];
  }
}

/** Reads an error in any of the service's three formats: JSON, XML, or the upload server's plain text. */
function parseErrorBody(body: string): ErrorBody {
  try {
    return JSON.parse(body).error ?? {};
  } catch {
    if (!body.trimStart().startsWith('<')) return { message: body.trim() };
    const element = (name: string): string | undefined => new RegExp(`<${name}>([^<]*)<`).exec(body)?.[1];
    const message = [element('Message'), element('Details')].filter(Boolean).join(' ');
    return { message, errors: [{ reason: element('Code') }] };
  }
}

type ErrorRule = readonly [status: number, pattern: RegExp, code: StorageErrorCode, meaning: string];

const UNIFORM_ACCESS = /uniform bucket-level access/i;

/** The service has no error code for these causes, so they are recognised by the status and the message. */
const ERROR_RULES: readonly ErrorRule[] = [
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
  const text = `${error.message} ${error.errors.map((detail) => detail?.reason).join(' ')}`;
  if (error.code === 404) {
    // The pattern is anchored because a missing object's message quotes its name, which could be this very text.
    const noBucket = /^404 The specified bucket does not exist/.test(error.message);
    return noBucket ? missingBucket(bucket, error) : fileNotFound(error);
  }
  const rule = ERROR_RULES.find(([status, pattern]) => status === error.code && pattern.test(text));
  if (!rule) return errorForStatus(error.code, error);
  const [, , code, meaning] = rule;
  return new StorageError(code, `${meaning} (${describeCause(error)}).`, { cause: error });
}

export function statusOf(error: unknown): number | undefined {
  return error instanceof StorageError && error.cause instanceof ServiceError ? error.cause.code : undefined;
}

export function refusesAcls(error: unknown): boolean {
  return statusOf(error) === 400 && UNIFORM_ACCESS.test((error as StorageError).message);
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
