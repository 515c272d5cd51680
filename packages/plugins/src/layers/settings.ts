import { StorageError } from '@larder/file-storage';
import { quote } from '@larder/file-storage/adapter';

/** `expected` completes "… must be". */
export type Rule = readonly [expected: string, accepts: (value: unknown) => boolean];
export type Rules<Options> = { readonly [Name in keyof Options]-?: Rule };

export const FLAG: Rule = ['true or false', (value) => typeof value === 'boolean'];
export const BYTE_COUNT: Rule = wholeNumber(0, Number.MAX_SAFE_INTEGER);

export function oneOf(values: readonly string[]): Rule {
  return [values.map(quote).join(' or '), (value) => values.includes(value as string)];
}

export function wholeNumber(least: number, most: number): Rule {
  return [
    `a whole number from ${least}${most === Number.MAX_SAFE_INTEGER ? ' up' : ` to ${most}`}`,
    (value) => Number.isInteger(value) && (value as number) >= least && (value as number) <= most,
  ];
}

/** Refuses a bad value and an unknown name. It shows no value, as that may be a secret. */
export function checkSettings<Options>(plugin: string, options: Options, rules: Rules<Options>): void {
  if (typeof options !== 'object' || options === null || Array.isArray(options)) {
    throw badSetting(plugin, 'the options must be an object');
  }
  if ('rootHref' in options) throw badSetting(plugin, `call it, as in plugins: [${plugin}()]`);
  for (const [name, value] of Object.entries(options)) {
    if (value === undefined) continue;
    if (!Object.hasOwn(rules, name)) {
      const known = Object.keys(rules).join(', ');
      throw badSetting(plugin, `there is no option ${quote(name)}. The options are ${known}`);
    }
    const [expected, accepts] = rules[name as keyof Options];
    if (!accepts(value)) throw badSetting(plugin, `${name} must be ${expected}`);
  }
}

export function badSetting(plugin: string, problem: string): StorageError {
  return new StorageError('invalid-config', `${plugin}(): ${problem}.`);
}
