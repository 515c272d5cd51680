import { type FileStorageOptions, StorageError } from '@larder/file-storage';
import { checkSettings, mustBe, type Rule } from '@larder/file-storage/adapter';
import type { ConfigurationOptions, MiscellaneousOptions, PreparedUploadStrategy } from './options.ts';

const SECTIONS = [
  'timeout',
  'visibility',
  'writes',
  'moves',
  'copies',
  'list',
  'checksums',
  'mimeTypes',
  'publicUrls',
  'temporaryUrls',
  'uploadRequest',
] as const;

/** The name of a group of default options. */
export type Section = (typeof SECTIONS)[number];

const RULES: Readonly<Record<string, Rule>> = {
  ...Object.fromEntries(SECTIONS.map((name) => [name, mustBe.object])),
  timeout: { ...mustBe.object, expected: 'an object such as { timeout: 5000 }' },
  visibility: { ...mustBe.object, expected: 'an object such as { visibility: "public" }' },
  preparedUploadStrategy: {
    expected: 'an object with a prepareUpload method',
    accepts: (value) => typeof (value as PreparedUploadStrategy | null)?.prepareUpload === 'function',
  },
};

/** Checks Flystorage's part of a configuration, and gives the rest, which is for Larder's storage to check. */
export function storageOptionsOf(configuration: ConfigurationOptions): FileStorageOptions {
  if (!mustBe.object.accepts(configuration))
    throw invalidConfig('The third argument must be an object of options.');
  const entries = Object.entries(configuration);
  checkSettings(Object.fromEntries(entries.filter(([name]) => Object.hasOwn(RULES, name))), RULES);
  const rest: FileStorageOptions = Object.fromEntries(
    entries.filter(([name]) => !Object.hasOwn(RULES, name)),
  );
  if (rest.pathNormalizer) throw invalidConfig('Give the pathNormalizer as the second argument.');
  if (configuration.preparedUploadStrategy && (rest.plugins?.length || rest.prepareUpload)) {
    throw invalidConfig(
      'A preparedUploadStrategy would skip plugins and prepareUpload. Give the strategy as prepareUpload instead, which plugins can turn off.',
    );
  }
  return rest;
}

/** A call's options over the defaults of its sections. Of two sections, the later wins. */
export function withDefaults(
  configuration: ConfigurationOptions,
  sections: readonly Section[],
  options: unknown = {},
): MiscellaneousOptions {
  if (!mustBe.object.accepts(options))
    throw new StorageError('invalid-argument', 'The options must be an object.');
  return Object.assign({}, configuration.timeout, ...sections.map((name) => configuration[name]), options);
}

function invalidConfig(message: string): StorageError {
  return new StorageError('invalid-config', message);
}
