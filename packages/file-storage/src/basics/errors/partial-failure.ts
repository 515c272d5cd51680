import { quote } from './quote.ts';
import { StorageError } from './storage-error.ts';

export interface FailedPath {
  readonly path: string;
  readonly error: StorageError;
}

const NAMED_IN_MESSAGE = 5;

/** The error of a call over many files, which has the first failure's code and lists every failure. */
function partialFailure(failed: readonly [FailedPath, ...FailedPath[]]): StorageError {
  const [{ error: first }] = failed;
  const names = failed.slice(0, NAMED_IN_MESSAGE).map(({ path }) => quote(path));
  const others = failed.length - names.length;
  const more = others > 0 ? ` and ${others} more (see failures)` : '';
  return new StorageError(first.code, `It failed for ${names.join(', ')}${more}. ${first.message}`, {
    cause: first.cause,
    retryable: failed.every(({ error }) => error.retryable),
    failures: failed.map(({ path, error }) => ({ path, code: error.code, message: error.message })),
  });
}

export function throwIfAnyFailed(failed: readonly FailedPath[]): void {
  if (failed.length > 0) throw partialFailure(failed as [FailedPath, ...FailedPath[]]);
}
