import { StorageError } from '@larder/file-storage';
import { isRefusedByRule } from '../resumable/client-uploads.ts';

interface Answer {
  readonly status_code: number;
  readonly body: string;
}

export const TOO_LARGE: Answer = { status_code: 413, body: 'The file is larger than is allowed\n' };
export const WRONG_OFFSET: Answer = { status_code: 409, body: 'The upload is at another offset\n' };
export const WRONG_LENGTH: Answer = { status_code: 400, body: 'More bytes than that have arrived already\n' };
export const FILE_GONE: Answer = { status_code: 410, body: 'The file of this upload is gone\n' };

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
  'not-found': { status_code: 404, body: 'There is no such upload\n' },
  // Not a 409, which clients take for a wrong offset and try again.
  'already-exists': { status_code: 412, body: 'A file of this name already exists\n' },
  'precondition-failed': { status_code: 412, body: 'The file that this upload would replace has changed\n' },
  'invalid-path': { status_code: 400, body: 'No file can be stored under this name\n' },
  'too-large': TOO_LARGE,
};
const REFUSED: Answer = { status_code: 422, body: 'The storage does not take this file\n' };
const FAILED: Answer = { status_code: 500, body: 'The server failed\n' };
const UNAVAILABLE: Answer = { status_code: 503, body: 'The storage is unavailable. Try again\n' };

/** Keeps the storage's errors, which may name a bucket or a directory, from the client. They remain as the `cause`. */
export async function withTusErrors<T>(work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof StorageError)) throw error;
    if (isRefusedByRule(error)) throw new TusError(REFUSED, error);
    throw new TusError(ANSWERS[error.code] ?? (error.retryable ? UNAVAILABLE : FAILED), error);
  }
}
