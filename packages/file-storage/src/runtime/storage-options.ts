import type { Visibility } from '../basics/attributes/visibility.ts';
import { DURATION, FUNCTION, isObject, isUrl, type Rules, rule, VISIBILITY } from '../basics/option-rules.ts';
import type { PathNormalizer } from '../basics/paths/path-normalizers.ts';
import type { StoragePlugin } from '../contract/storage-adapter.ts';
import type { PublicUrlStrategy, TemporaryUrlStrategy } from './url-strategies.ts';

export interface FileStorageOptions {
  /** The first is the outermost: it sees a write first. */
  readonly plugins?: readonly StoragePlugin[];
  /** For new files. The default is the store's own, which is private unless it was set up otherwise. */
  readonly visibility?: Visibility;
  /** The `timeout` of calls that give none. */
  readonly timeout?: number;
  /** The `stallTimeout` of calls that give none. */
  readonly stallTimeout?: number;
  readonly pathNormalizer?: PathNormalizer;
  /** Replaces the adapter's public URLs: the base URL of a CDN, or a function. */
  readonly publicUrl?: string | URL | PublicUrlStrategy;
  /** Replaces the adapter's signed download URLs. */
  readonly temporaryUrl?: TemporaryUrlStrategy;
}

export const STORAGE_RULES: Rules<FileStorageOptions> = {
  plugins: rule('an array of plugins', (value) => Array.isArray(value) && value.every(FUNCTION.accepts)),
  visibility: VISIBILITY,
  timeout: DURATION,
  stallTimeout: DURATION,
  pathNormalizer: rule(
    'an object with a normalizePath method',
    (value) => isObject(value) && FUNCTION.accepts(value.normalizePath),
  ),
  publicUrl: rule(
    'a function or a base URL',
    (value) => FUNCTION.accepts(value) || typeof value === 'string' || isUrl(value),
  ),
  temporaryUrl: FUNCTION,
};
