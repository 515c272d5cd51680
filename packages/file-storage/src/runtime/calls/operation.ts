import type { CallOptions } from '../../basics/call-options.ts';
import { toStorageError } from '../../basics/errors/classify.ts';
import { CorruptedPathDetected, PathTraversalDetected } from '../../basics/errors/path-errors.ts';
import { quote } from '../../basics/errors/quote.ts';
import { StorageError } from '../../basics/errors/storage-error.ts';
import { CALL_RULES, checkOptions, isObject, type Rule } from '../../basics/option-rules.ts';
import { type PathUse, refuseAmbiguousPath } from '../ambiguous-paths.ts';
import type { Scope } from '../scope.ts';
import { ActiveCall } from './active-call.ts';

/** One of the things that a user can ask of a storage. */
export interface Operation extends PathUse {
  /** Completes "Unable to …", before the path. */
  readonly verb: string;
  readonly error: typeof StorageError;
  /** The default is the options that every call takes. */
  readonly rules?: Readonly<Record<string, Rule>>;
  /** It changes something, so a cancelled call waits to learn how it ended. */
  readonly changes?: true;
}

/** Runs one call: checks its options and its path, applies its signal and time limits, and names it in any error. */
export async function perform<T>(
  scope: Scope,
  operation: Operation,
  subject: unknown,
  options: CallOptions,
  work: (call: ActiveCall) => Promise<T>,
): Promise<T> {
  let call: ActiveCall | undefined;
  try {
    call = startCall(scope, operation, options);
    call.throwIfAborted();
    const lookup = refuseAmbiguousPath(scope, subject, operation, call);
    if (lookup) await call.race(lookup);
    return await (operation.changes ? call.settle(work(call)) : call.race(work(call)));
  } catch (error) {
    throw failureOf(operation, subject, call ? call.explain(error) : error);
  } finally {
    call?.end();
  }
}

export function startCall(scope: Scope, operation: Operation, options: CallOptions): ActiveCall {
  checkOptions(options, operation.rules ?? CALL_RULES);
  const call = new ActiveCall(
    {
      timeout: options.timeout ?? scope.defaults.timeout,
      stallTimeout: options.stallTimeout ?? scope.defaults.stallTimeout,
    },
    scope.prefixes,
  );
  call.follow(options.signal);
  if (options.abortSignal !== options.signal) call.follow(options.abortSignal);
  return call;
}

/** Wraps a cause in the operation's class. A refused path keeps its own class, whatever the operation. */
export function failureOf(operation: Operation, subject: unknown, error: unknown): StorageError {
  const reason = toStorageError(error);
  const { code, message, cause, retryable, failures } = reason;
  if (error instanceof PathTraversalDetected || error instanceof CorruptedPathDetected) return reason;
  const named = isObject(subject) ? subject.path : subject;
  const path = typeof named === 'string' ? named : undefined;
  const what = path === undefined ? operation.verb : `${operation.verb} ${quote(path)}`;
  return new operation.error(code, `Unable to ${what}: ${message}`, { path, cause, retryable, failures });
}

/** Runs a callback of the user's, whose error must not pass for the store's. */
export function notify<Event>(callback: (event: Event) => void, event: Event): void {
  try {
    callback(event);
  } catch (cause) {
    throw new StorageError('aborted', 'Its onProgress callback threw an error.', { cause });
  }
}
