import type { CallOptions } from './call-options.ts';
import { quote } from './errors/quote.ts';
import { invalidArgument } from './errors/refusals.ts';
import { StorageError } from './errors/storage-error.ts';
import { suggestName } from './suggest-name.ts';

export interface Rule {
  /** Completes "… must be". */
  readonly expected: string;
  accepts(value: unknown): boolean;
  /** Completes "…, not" for a refused value whose fault lies inside it. The default shows the value itself. */
  describe?(value: unknown): string | undefined;
}

/** One rule for each option, so that the compiler notices an option that has none. */
export type Rules<Options> = { readonly [Name in keyof Options]-?: Rule };

export function rule(expected: string, accepts: (value: unknown) => boolean): Rule {
  return { expected, accepts };
}

export function oneOf(...values: readonly string[]): Rule {
  return rule(values.map(quote).join(' or '), (value) => values.includes(value as string));
}

export function isCount(value: unknown, least = 0): value is number {
  return Number.isSafeInteger(value) && (value as number) >= least;
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** False for a promise, a map, a buffer and the like, whose contents would be missed by reading their properties. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  return Object.prototype.toString.call(value) === '[object Object]';
}

/** By its tag, because `instanceof` is false for a URL from another realm, such as a test runner's sandbox. */
export function isUrl(value: unknown): value is URL {
  return Object.prototype.toString.call(value) === '[object URL]';
}

/** Whether `for await` can take the value. A string does not count. */
export function isIterable(value: unknown): value is Iterable<unknown> | AsyncIterable<unknown> {
  return (
    typeof value === 'object' && value !== null && (Symbol.iterator in value || Symbol.asyncIterator in value)
  );
}

export const FLAG: Rule = rule('true or false', (value) => typeof value === 'boolean');
export const TEXT: Rule = rule('a string', (value) => typeof value === 'string');
export const FUNCTION: Rule = rule('a function', (value) => typeof value === 'function');
export const COUNT: Rule = rule('a whole number, 0 or more', (value) => isCount(value));
export const POSITIVE_COUNT: Rule = rule('a whole number, 1 or more', (value) => isCount(value, 1));
export const VISIBILITY: Rule = oneOf('public', 'private');
export const DURATION: Rule = rule(
  'a number of milliseconds above 0',
  (value) => typeof value === 'number' && value > 0,
);
const SIGNAL = rule(
  'an AbortSignal',
  (value) => isObject(value) && typeof value.aborted === 'boolean' && 'addEventListener' in value,
);

export const CALL_RULES: Rules<CallOptions> = {
  signal: SIGNAL,
  abortSignal: SIGNAL,
  timeout: DURATION,
  stallTimeout: DURATION,
};

export function checkValue(name: string, value: unknown, { expected, accepts, describe }: Rule): void {
  if (!accepts(value)) throw invalidArgument(name, expected, value, describe?.(value));
}

/** Refuses a bad value, and a name that has no rule: a misspelt condition must not be dropped in silence. */
export function checkOptions(options: unknown, rules: Readonly<Record<string, Rule>>): void {
  if (!isPlainObject(options)) throw invalidArgument('The options', 'an object', options);
  for (const name in options) {
    const value = options[name];
    if (value === undefined) continue;
    if (!Object.hasOwn(rules, name)) throw new StorageError('invalid-argument', unknownOption(name, rules));
    checkValue(name, value, rules[name] as Rule);
  }
}

export function unknownOption(name: string, rules: object): string {
  const known = Object.keys(rules);
  const meant = suggestName(name.slice(name.lastIndexOf('.') + 1), known);
  const advice = meant ? `Did you mean ${meant}?` : `The options are ${known.join(', ')}.`;
  return `There is no option ${quote(name)}. ${advice}`;
}
