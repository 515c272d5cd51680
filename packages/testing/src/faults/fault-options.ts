import { types } from 'node:util';
import { StorageError, type StorageErrorCode } from '@larder/file-storage';
import { checkOptions, mustBe, quote, type Rules } from '@larder/file-storage/adapter';
import { isErrorCode } from './store-errors.ts';

const OPERATIONS = [
  'write',
  'read',
  'stat',
  'list',
  'copy',
  'delete',
  'createDirectory',
  'visibility',
  'changeVisibility',
  'publicUrl',
  'temporaryUrl',
  'prepareUpload',
] as const;

/** A request to the store. One call may make several: `moveFile` makes a `stat`, a `copy` and a `delete`. */
export type StoreOperation = (typeof OPERATIONS)[number];

/** Which requests a fault strikes. The default is all of them. */
export interface FaultTarget {
  readonly operation?: StoreOperation | readonly StoreOperation[];
  /** A file or a directory with all in it, a pattern, or a test. Either path of a copy may match. */
  readonly path?: string | RegExp | ((path: string) => boolean);
  /** Lets the matching requests before this one pass. The first is 1. */
  readonly nth?: number;
  /** How many matching requests in a row it strikes. The default is one with `nth`, else all. */
  readonly times?: number;
}

export interface FailureOptions extends FaultTarget {
  /** The default is `unavailable`. */
  readonly code?: StorageErrorCode;
  /** In place of `code`: an error of the system or an SDK, which is classified as an adapter's would be. */
  readonly error?: Error;
  /** Breaks a read or a write once so many bytes have passed. One that has no more than these succeeds. */
  readonly afterBytes?: number;
  /** The store carries out a write, a copy or a delete, and only its answer is lost. */
  readonly afterCommit?: boolean;
}

const atLeast = (least: number, value: unknown): boolean => Number.isInteger(value) && Number(value) >= least;

const TARGET_RULES: Rules<FaultTarget> = {
  operation: {
    expected: `one or more of ${OPERATIONS.join(', ')}`,
    accepts: (value) => [value].flat().length > 0 && isWithin(value, OPERATIONS),
  },
  path: {
    expected: 'a string, a RegExp or a function',
    accepts: (value) => typeof value === 'string' || typeof value === 'function' || types.isRegExp(value),
  },
  nth: { expected: 'a whole number, 1 or more', accepts: (value) => atLeast(1, value) },
  times: {
    expected: 'a whole number, 1 or more, or Infinity',
    accepts: (value) => value === Infinity || atLeast(1, value),
  },
};

const FAILURE_RULES: Rules<FailureOptions> = {
  ...TARGET_RULES,
  code: { expected: 'the code of a StorageError', accepts: isErrorCode },
  error: {
    expected: 'an Error',
    accepts: (value) => typeof value === 'object' && value !== null && 'message' in value,
  },
  afterBytes: { expected: 'a whole number, 0 or more', accepts: (value) => atLeast(0, value) },
  afterCommit: mustBe.flag,
};

export function checkDelay(milliseconds: number, target: FaultTarget): void {
  if (milliseconds !== Infinity && !(atLeast(0, milliseconds) && milliseconds < 2 ** 31)) {
    throw refusal(`A delay must be whole milliseconds or Infinity, not ${quote(milliseconds)}.`);
  }
  checkOptions(target, TARGET_RULES);
}

/** A fault that could never strike is refused, since a test would pass without it. */
export function checkFailure(options: FailureOptions): void {
  checkOptions(options, FAILURE_RULES);
  const { operation, code, error, afterBytes, afterCommit } = options;
  if (code && error) throw refusal('Give code or error, not both.');
  if (afterBytes !== undefined && !isWithin(operation, ['read', 'write'])) {
    throw refusal(`afterBytes needs the operation "read" or "write", not ${quote(operation)}.`);
  }
  if (afterCommit && afterBytes !== undefined) throw refusal('Give afterBytes or afterCommit, not both.');
  if (afterCommit && !isWithin(operation, ['write', 'copy', 'delete'])) {
    throw refusal(`afterCommit needs the operation "write", "copy" or "delete", not ${quote(operation)}.`);
  }
}

function isWithin(operation: unknown, allowed: readonly unknown[]): boolean {
  return [operation].flat().every((name) => allowed.includes(name));
}

function refusal(message: string): StorageError {
  return new StorageError('invalid-argument', message);
}
