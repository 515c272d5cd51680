import { StorageError } from '@larder/file-storage';
import { checkSettings, type Rule, toStorageError } from '@larder/file-storage/adapter';

export const BYTE_COUNT: Rule = wholeNumber(0, Number.MAX_SAFE_INTEGER);

export function wholeNumber(least: number, most: number): Rule {
  return {
    expected: `a whole number from ${least}${most === Number.MAX_SAFE_INTEGER ? ' up' : ` to ${most}`}`,
    accepts: (value) => Number.isInteger(value) && (value as number) >= least && (value as number) <= most,
  };
}

/** Names the plugin in a refusal, as a storage has several. One that was not called is given an adapter for options. */
export function checkPlugin(plugin: string, options: unknown, rules: Readonly<Record<string, Rule>>): void {
  if ('rootHref' in Object(options)) throw badSetting(plugin, `call it, as in plugins: [${plugin}()]`);
  try {
    checkSettings(options, rules);
  } catch (error) {
    throw new StorageError('invalid-config', `${plugin}(): ${toStorageError(error).message}`);
  }
}

export function badSetting(plugin: string, problem: string): StorageError {
  return new StorageError('invalid-config', `${plugin}(): ${problem}.`);
}
