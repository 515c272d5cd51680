import { toStorageError } from '../basics/errors/classify.ts';
import { quote } from '../basics/errors/quote.ts';
import { StorageError } from '../basics/errors/storage-error.ts';
import { checkOptions, isObject } from '../basics/option-rules.ts';
import { defaultPathNormalizer } from '../basics/paths/path-normalizers.ts';
import type { StorageAdapter } from '../contract/storage-adapter.ts';
import { withResumedReads } from './reads/resumed-reads.ts';
import { Scope } from './scope.ts';
import { type FileStorageOptions, STORAGE_RULES } from './storage-options.ts';
import { withStoredCharset } from './stored-charset.ts';
import { withUrlStrategies } from './url-strategies.ts';

const REQUIRED = ['write', 'read', 'stat', 'list', 'copy', 'delete'] as const;
const DEFAULT_STALL_TIMEOUT = 60_000;

/** Wraps the adapter in the core's own layers and then in the plugins, which are outermost as they may change bytes or withdraw URLs. */
export function createRootScope(
  base: StorageAdapter,
  options: FileStorageOptions,
  surplus: readonly unknown[] = [],
): Scope {
  if ((isObject(options) && 'normalizePath' in options) || surplus.some((value) => value !== undefined)) {
    throw new StorageError(
      'invalid-config',
      "FileStorage takes an adapter and one object of options, which may hold a pathNormalizer. For Flystorage's three arguments, import FileStorage from @larder/compat/flystorage.",
    );
  }
  try {
    checkOptions(options, STORAGE_RULES);
  } catch (error) {
    throw new StorageError('invalid-config', toStorageError(error).message);
  }
  const { plugins = [], timeout = Infinity, stallTimeout = DEFAULT_STALL_TIMEOUT } = options;
  const { visibility, chunkSize, concurrency } = options;
  const inner = withUrlStrategies(
    withStoredCharset(withResumedReads(checkAdapter(base, 'The adapter'))),
    options,
  );
  const adapter = plugins.reduceRight<StorageAdapter>(
    (wrapped, plugin) => checkAdapter(plugin(wrapped), 'What a plugin returned'),
    inner,
  );
  return new Scope({
    base,
    adapter,
    hasPlugins: plugins.length > 0,
    normalizer: options.pathNormalizer ?? defaultPathNormalizer,
    defaults: { visibility, timeout, stallTimeout, chunkSize, concurrency },
  });
}

function checkAdapter(adapter: StorageAdapter, name: string): StorageAdapter {
  const given: unknown = adapter;
  const found = isObject(given) ? given : {};
  const missing: string[] = REQUIRED.filter((method) => typeof found[method] !== 'function');
  if (!isObject(found.capabilities)) missing.push('capabilities');
  if (typeof found.rootHref !== 'string') missing.push('rootHref');
  if (missing.length === 0) return adapter;
  throw new StorageError(
    'invalid-config',
    `${name} must be a StorageAdapter, but it is ${quote(given)} that lacks ${missing.join(', ')}.`,
  );
}
