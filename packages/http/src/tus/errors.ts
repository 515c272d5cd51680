import { StorageError } from '@larder/file-storage';
import { ERRORS } from '@tus/server';
import { isRefusedByRule } from '../resumable/client-uploads.ts';

interface Answer {
  readonly status_code: number;
  readonly body: string;
}

/** `@tus/server` answers with the `status_code` and `body` of an error. Without them it would send the message. */
export class TusError extends Error implements Answer {
  readonly status_code: number;
  readonly body: string;

  constructor({ status_code, body }: Answer, cause?: unknown) {
    super(body.trim(), { cause });
    this.name = 'TusError';
    this.status_code = status_code;
    this.body = body;
  }
}

const ANSWERS: Readonly<Partial<Record<StorageError['code'], Answer>>> = {
  'not-found': ERRORS.FILE_NOT_FOUND,
  // Not a 409, which clients take for a wrong offset and try again.
  'already-exists': { status_code: 412, body: 'A file of this name already exists\n' },
  'precondition-failed': { status_code: 412, body: 'The file that this upload would replace has changed\n' },
  'invalid-path': { status_code: 400, body: 'No file can be stored under this name\n' },
  'too-large': ERRORS.ERR_MAX_SIZE_EXCEEDED,
};
const REFUSED: Answer = { status_code: 422, body: 'The storage does not take this file\n' };
const UNAVAILABLE: Answer = { status_code: 503, body: 'The storage is unavailable. Try again\n' };

/** Keeps the storage's errors, which may name a bucket or a directory, from the client. They remain as the `cause`. */
export async function withTusErrors<T>(work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof StorageError)) throw error;
    if (isRefusedByRule(error)) throw new TusError(REFUSED, error);
    throw new TusError(ANSWERS[error.code] ?? (error.retryable ? UNAVAILABLE : ERRORS.UNKNOWN_ERROR), error);
  }
}
