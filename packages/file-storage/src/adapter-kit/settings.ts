import { types } from 'node:util';
import { StorageError } from '../basics/errors/storage-error.ts';
import {
  FLAG,
  FUNCTION,
  isObject,
  oneOf,
  type Rule,
  rule,
  TEXT,
  unknownOption,
  VISIBILITY,
} from '../basics/option-rules.ts';
import { isAbsoluteBaseUrl } from './signing/base-url.ts';

/** Common rules for `checkSettings` and `checkOptions`. */
export const mustBe: {
  readonly flag: Rule;
  readonly text: Rule;
  readonly function: Rule;
  readonly object: Rule;
  readonly visibility: Rule;
  /** A string that a path can be added to. */
  readonly httpUrl: Rule;
  oneOf(...values: readonly string[]): Rule;
  matching(expected: string, pattern: RegExp): Rule;
  bytes(length: number): Rule;
} = {
  flag: FLAG,
  text: TEXT,
  function: FUNCTION,
  object: rule('an object', isObject),
  visibility: VISIBILITY,
  httpUrl: rule('an http or https URL with no user, query or fragment', isAbsoluteBaseUrl),
  oneOf,
  matching: (expected, pattern) =>
    rule(expected, (value) => typeof value === 'string' && pattern.test(value)),
  bytes: (length) =>
    rule(`${length} bytes in a Uint8Array`, (value) => types.isUint8Array(value) && value.length === length),
};

/**
 * As `checkOptions`, for what an adapter is built with. The code is `invalid-config`, and no message shows a value,
 * which may be a secret. `within` names the option that holds these.
 */
export function checkSettings(
  settings: unknown,
  rules: Readonly<Record<string, Rule>>,
  { within, required = [] }: { readonly within?: string; readonly required?: readonly string[] } = {},
): void {
  const fullName = (name: string): string => (within ? `${within}.${name}` : name);
  if (!isObject(settings)) throw refusal(`${within ?? 'The options'} must be an object.`);
  for (const [name, { expected, accepts }] of Object.entries(rules)) {
    if (settings[name] === undefined && !required.includes(name)) continue;
    if (!accepts(settings[name])) throw refusal(`${fullName(name)} must be ${expected}.`);
  }
  for (const [name, value] of Object.entries(settings)) {
    if (value !== undefined && !Object.hasOwn(rules, name))
      throw refusal(unknownOption(fullName(name), rules));
  }
}

function refusal(message: string): StorageError {
  return new StorageError('invalid-config', message);
}
