import { type FileInfo, toFileInfo } from '../basics/entries.ts';
import { ambiguousPath, CorruptedPathDetected, PathTraversalDetected } from '../basics/errors/path-errors.ts';
import { quote } from '../basics/errors/quote.ts';
import { StorageError } from '../basics/errors/storage-error.ts';
import type { FileRecord } from '../basics/file-record.ts';
import { isObject } from '../basics/option-rules.ts';
import { decodePath, encodePath, isDirectoryKey, prefixOf } from '../basics/paths/keys.ts';
import { type PathNormalizer, refuseDotDot, withinLength } from '../basics/paths/path-normalizers.ts';
import { isReserved, RESERVED_NAME } from '../basics/paths/reserved-name.ts';
import type { Capabilities } from '../contract/capabilities.ts';
import type { StorageAdapter } from '../contract/storage-adapter.ts';
import type { TimeLimits } from './calls/watchdog.ts';
import { originOf } from './origins.ts';
import type { FileStorageOptions } from './storage-options.ts';

const LONGEST_UNTIDY_PATH = 32_768;

interface ScopeParts {
  /** The adapter that the user gave. */
  readonly base: StorageAdapter;
  /** That adapter inside its plugins. Every call goes to this one. */
  readonly adapter: StorageAdapter;
  readonly hasPlugins: boolean;
  readonly normalizer: PathNormalizer;
  readonly defaults: TimeLimits & Pick<FileStorageOptions, 'visibility' | 'chunkSize' | 'concurrency'>;
}

/** A file's key or a directory's prefix, with the scope whose adapter holds it. */
export interface ScopedKey {
  readonly scope: Scope;
  readonly key: string;
}

/**
 * What stands behind a `FileStorage`: an adapter inside its plugins, and the directory of it that the storage may use.
 * It turns the user's *paths*, which are relative to that directory, into the adapter's *keys*.
 */
export class Scope {
  readonly base: StorageAdapter;
  readonly adapter: StorageAdapter;
  readonly capabilities: Capabilities;
  readonly hasPlugins: boolean;
  readonly defaults: ScopeParts['defaults'];
  /** The directory that the storage may use. It ends in a slash, or is empty. */
  readonly prefix: string;
  /** The prefix of this scope, and those of the scopes that it was made from. */
  readonly prefixes: readonly string[];
  readonly #parts: ScopeParts;

  constructor(parts: ScopeParts, prefixes: readonly string[] = []) {
    this.base = parts.base;
    this.adapter = parts.adapter;
    this.capabilities = parts.adapter.capabilities;
    this.hasPlugins = parts.hasPlugins;
    this.defaults = parts.defaults;
    this.prefix = prefixes.at(-1) ?? '';
    this.prefixes = prefixes;
    this.#parts = parts;
  }

  narrow(directory: unknown): Scope {
    return new Scope(this.#parts, [...this.prefixes, this.directoryKey(directory)]);
  }

  /** The key of a path, an entry or a `StoredFile`. That of the root is `prefix`. */
  keyOf(source: unknown): string {
    const path = typeof source === 'string' ? this.normalize(source) : this.#pathOfObject(source);
    if (isReserved(path)) {
      throw new CorruptedPathDetected(
        path,
        `uses a name that Larder reserves: ${RESERVED_NAME} or ${RESERVED_NAME}-…`,
      );
    }
    if (this.prefix === '') return path;
    refuseDotDot(path);
    return withinLength(this.prefix + path);
  }

  fileKey(source: unknown): string {
    if (kindOf(source) === 'directory') {
      throw new StorageError(
        'invalid-path',
        'The entry is a directory. To get only the files of a listing, filter it by isFile or call recursive().',
      );
    }
    const key = this.keyOf(source);
    if (key === this.prefix)
      throw new StorageError('invalid-path', `The path names the root, not a file. Add the file's name.`);
    return key;
  }

  /** Applies the rules for a user's path to a key that a plugin made. */
  checkFileKey(key: string): string {
    if (!key.startsWith(this.prefix)) throw new PathTraversalDetected(key);
    return this.fileKey(this.pathOf(key));
  }

  /** Ends in a slash, or is empty. */
  directoryKey(directory: unknown): string {
    if (kindOf(directory) === 'file')
      throw new StorageError('invalid-path', 'The entry is a file, not a directory.');
    const key = this.keyOf(directory);
    const origin = originOf(directory);
    if (origin && isDirectoryKey(origin.key)) return origin.key;
    return key === this.prefix ? key : prefixOf(key);
  }

  pathOf(key: string): string {
    return key.slice(this.prefix.length);
  }

  infoOf(record: FileRecord): FileInfo {
    return toFileInfo(record, this.pathOf(record.path));
  }

  hrefOf(key: string): string {
    return this.adapter.rootHref + encodePath(key);
  }

  normalize(path: string): string {
    // A path this long is refused as it is, before any time is spent on tidying it.
    if (path.length > LONGEST_UNTIDY_PATH) withinLength(path);
    const normal: unknown = this.#parts.normalizer.normalizePath(path);
    if (typeof normal === 'string') return normal;
    throw new StorageError(
      'invalid-config',
      `The pathNormalizer must return a string, not ${quote(normal)}.`,
    );
  }

  /** For a path that the store itself gave. If the rules would change it, the result would name another file. */
  exactPath(path: string): string {
    const normal = this.normalize(path);
    if (normal === path) return path;
    throw ambiguousPath(path, normal);
  }

  /** A file from another scope or storage is never taken for the file of the same name in this one. */
  #pathOfObject(value: unknown): string {
    const origin = originOf(value);
    if (origin?.base === this.base && origin.key.startsWith(this.prefix)) {
      return this.pathOf(origin.key).replace(/\/$/, '');
    }
    const { href, path } = isObject(value) ? value : ({} as Record<string, unknown>);
    if (typeof path !== 'string' || (typeof href !== 'string' && !kindOf(value))) {
      throw new StorageError(
        'invalid-path',
        `A path must be a string or an entry of a listing, not ${quote(value)}.`,
      );
    }
    const root = this.hrefOf(this.prefix);
    if (typeof href === 'string' && href.startsWith(root))
      return this.exactPath(decodePath(href.slice(root.length)));
    if (typeof href !== 'string' && !origin) return this.exactPath(path);
    throw new StorageError(
      'invalid-path',
      'The file belongs to another storage. Call that one, with `into`, or pass the path to mean a file of this one.',
    );
  }
}

/** What an entry of a listing, or the result of a stat, says that it is. A path may be either. */
export function kindOf(source: unknown): 'file' | 'directory' | undefined {
  return isObject(source) && (source.type === 'file' || source.type === 'directory')
    ? source.type
    : undefined;
}
