import { StorageError } from '@larder/file-storage';
import { checkOptions, checkSettings, type Rule, toStorageError } from '@larder/file-storage/adapter';

export const BYTE_COUNT: Rule = wholeNumber(0, Number.MAX_SAFE_INTEGER);

export function wholeNumber(least: number, most: number): Rule {
  return {
    expected: `a whole number from ${least}${most === Number.MAX_SAFE_INTEGER ? ' up' : ` to ${most}`}`,
    accepts: (value) => Number.isInteger(value) && (value as number) >= least && (value as number) <= most,
  };
}

/** Checks a plugin's options. A refusal names the plugin, and shows the bad value unless the options hold secrets. */
export function checkPlugin(
  plugin: string,
  options: unknown,
  rules: Readonly<Record<string, Rule>>,
  { hasSecrets = false }: { hasSecrets?: boolean } = {},
): void {
  // With `plugins: [checksum]`, the storage calls the factory itself, and passes an adapter as the options.
  if ('rootHref' in Object(options)) throw badSetting(plugin, `call it, as in plugins: [${plugin}()]`);
  try {
    if (hasSecrets || typeof options !== 'object' || options === null) checkSettings(options, rules);
    else checkOptions(options, rules);
  } catch (error) {
    throw new StorageError('invalid-config', `${plugin}(): ${toStorageError(error).message}`);
  }
}

export function badSetting(plugin: string, problem: string): StorageError {
  return new StorageError('invalid-config', `${plugin}(): ${problem}.`);
}
