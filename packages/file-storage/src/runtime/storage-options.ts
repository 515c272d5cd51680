import type { Visibility } from '../basics/attributes/visibility.ts';
import {
  DURATION,
  FUNCTION,
  isObject,
  isUrl,
  POSITIVE_COUNT,
  type Rules,
  rule,
  VISIBILITY,
} from '../basics/option-rules.ts';
import type { PathNormalizer } from '../basics/paths/path-normalizers.ts';
import type { StoragePlugin } from '../contract/storage-adapter.ts';
import type { PreparedUploadStrategy, PublicUrlStrategy, TemporaryUrlStrategy } from './url-strategies.ts';

export interface FileStorageOptions {
  /** The first is the outermost: it sees a write first. */
  readonly plugins?: readonly StoragePlugin[];
  /** For new files. The default is the store's own, which is private unless it was set up otherwise. */
  readonly visibility?: Visibility;
  /** The `timeout` of calls that give none. */
  readonly timeout?: number;
  /** The `stallTimeout` of calls that give none. */
  readonly stallTimeout?: number;
  /** The `chunkSize` of writes and copies that give none. */
  readonly chunkSize?: number;
  /** The most parts of one file in flight, for writes and copies that give no `concurrency`. */
  readonly concurrency?: number;
  readonly pathNormalizer?: PathNormalizer;
  /** Replaces the adapter's public URLs: the base URL of a CDN, or a function. */
  readonly publicUrl?: string | URL | PublicUrlStrategy;
  /** Replaces the adapter's signed download URLs. */
  readonly temporaryUrl?: TemporaryUrlStrategy;
  /** Replaces the adapter's prepared uploads. */
  readonly prepareUpload?: PreparedUploadStrategy;
}

export const STORAGE_RULES: Rules<FileStorageOptions> = {
  plugins: rule('an array of plugins', (value) => Array.isArray(value) && value.every(FUNCTION.accepts)),
  visibility: VISIBILITY,
  timeout: DURATION,
  stallTimeout: DURATION,
  chunkSize: POSITIVE_COUNT,
  concurrency: POSITIVE_COUNT,
  pathNormalizer: rule(
    'an object with a normalizePath method',
    (value) => isObject(value) && FUNCTION.accepts(value.normalizePath),
  ),
  publicUrl: rule(
    'a function or a base URL',
    (value) => FUNCTION.accepts(value) || typeof value === 'string' || isUrl(value),
  ),
  temporaryUrl: FUNCTION,
  prepareUpload: FUNCTION,
};
