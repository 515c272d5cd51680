import { StorageError } from '@larder/file-storage';
import { quote } from '@larder/file-storage/adapter';

/** `expected` completes "… must be". */
export type Rule = readonly [expected: string, accepts: (value: unknown) => boolean];

export type Rules<Options> = { readonly [Name in keyof Options]-?: Rule };

export const FUNCTION: Rule = ['a function', (value) => typeof value === 'function'];

/** Refuses a bad value, and a name that has no rule. */
export function checkOptions<Options>(options: Options, rules: Rules<Options>): void {
  if (typeof options !== 'object' || options === null) throw refusal('The options must be an object.');
  for (const [name, value] of Object.entries(options)) {
    if (value === undefined) continue;
    if (!Object.hasOwn(rules, name)) {
      throw refusal(`There is no option ${quote(name)}. The options are ${Object.keys(rules).join(', ')}.`);
    }
    const [expected, accepts] = rules[name as keyof Options];
    if (!accepts(value)) throw refusal(`${name} must be ${expected}, not ${quote(value)}.`);
  }
}

function refusal(message: string): StorageError {
  return new StorageError('invalid-argument', message);
}
