import { quote } from './quote.ts';
import { StorageError } from './storage-error.ts';

export function invalidArgument(
  name: string,
  expected: string,
  value: unknown,
  shown: string = quote(value),
): StorageError {
  return new StorageError('invalid-argument', `${name} must be ${expected}, not ${shown}.`);
}

/** The error for a file that is not there, in the same words on every adapter. */
export function fileNotFound(cause?: unknown): StorageError {
  return new StorageError('not-found', 'There is no such file.', { cause });
}
