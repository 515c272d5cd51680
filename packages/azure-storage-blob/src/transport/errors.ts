import { StorageError } from '@larder/file-storage';
import {
  alreadyExists,
  describeCause,
  errorForStatus,
  fileNotFound,
  toStorageError,
} from '@larder/file-storage/adapter';
import { BROKEN, MEANINGS, type Meaning, NO_CONTAINER, NO_TOKEN } from './error-codes.ts';

/** The parts of the SDK's `RestError` that tell its cause. They are read by name, as there may be two copies of the SDK. */
interface SdkError {
  readonly name?: string;
  readonly code?: string;
  readonly statusCode?: number;
  readonly response?: { readonly headers?: { get(name: string): string | undefined } };
  readonly details?: { readonly errorCode?: string };
}

const MAX_CAUSE_LENGTH = 300;
const BROKEN_CONNECTION = ['REQUEST_SEND_ERROR', 'PARSE_ERROR', 'AbortError'];

/** Azure's name for a failure, such as `BlobNotFound`. The reply to a `HEAD` has it in a header alone. */
export function azureCodeOf(error: unknown): string | undefined {
  const failure = sdkErrorOf(error);
  return failure.details?.errorCode ?? failure.code ?? failure.name;
}

export function statusOf(error: unknown): number | undefined {
  return sdkErrorOf(error).statusCode;
}

/** The time on Azure's clock when it refused a request, in epoch milliseconds. */
export function serverTimeOf(error: unknown): number | undefined {
  return Date.parse(sdkErrorOf(error).response?.headers?.get('date') ?? '') || undefined;
}

/** The SDK refuses a whole page of a listing if one blob has a metadata key such as `constructor`. */
export function isUnparsableListing(error: unknown): boolean {
  return azureCodeOf(error) === 'PARSE_ERROR' && statusOf(error) === 200;
}

export function classify(error: unknown): StorageError {
  if (error instanceof StorageError) return error;
  const code = azureCodeOf(error);
  const status = statusOf(error) ?? 0;
  const meaning = MEANINGS.get(code);
  // A busy token service says nothing about the credential.
  if (meaning === NO_TOKEN && (status === 429 || status >= 500)) return errorForStatus(status, error);
  if (meaning) return explain(meaning, error);
  if (code === 'BlobAlreadyExists' || code === 'PathAlreadyExists') return alreadyExists(error);
  if (status === 404) return fileNotFound(error);
  if (status >= 300) return errorForStatus(status, error);
  return BROKEN_CONNECTION.includes(code ?? '') ? explain(BROKEN, error) : toStorageError(error);
}

/** For `catch`, after a request about a blob. */
export function rethrow(error: unknown): never {
  throw classify(error);
}

/** For `catch`, after a request about the container, where nothing else can be missing. */
export function rethrowForContainer(error: unknown): never {
  const classified = classify(error);
  throw classified.code === 'not-found' ? explain(NO_CONTAINER, error) : classified;
}

/** For a reply that stopped short, whatever the SDK calls that. */
export function brokenConnection(cause: unknown): StorageError {
  return explain(BROKEN, cause);
}

function sdkErrorOf(error: unknown): SdkError {
  return (error instanceof StorageError ? error.cause : error) ?? {};
}

function explain([code, reason]: Meaning, cause: unknown): StorageError {
  // The SDK's message may hold a whole reply, and is empty after a HEAD.
  const isBlank = (cause as Error | undefined)?.message === '';
  const detail = describeCause(isBlank ? { message: azureCodeOf(cause) } : cause).slice(0, MAX_CAUSE_LENGTH);
  return new StorageError(code, `${reason} (${detail}).`, { cause });
}
