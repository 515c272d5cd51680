import type { Visibility } from '../basics/attributes/visibility.ts';
import { type FileInfo, toFileInfo } from '../basics/entries.ts';
import { CorruptedPathDetected, PathTraversalDetected } from '../basics/errors/path-errors.ts';
import { quote } from '../basics/errors/quote.ts';
import { StorageError } from '../basics/errors/storage-error.ts';
import type { FileRecord } from '../basics/file-record.ts';
import { isObject } from '../basics/option-rules.ts';
import { decodePath, encodePath, prefixOf } from '../basics/paths/keys.ts';
import { type PathNormalizer, refuseDotDot, withinLength } from '../basics/paths/path-normalizers.ts';
import { isReserved, RESERVED_NAME } from '../basics/paths/reserved-name.ts';
import type { Capabilities } from '../contract/capabilities.ts';
import type { StorageAdapter } from '../contract/storage-adapter.ts';
import type { TimeLimits } from './calls/watchdog.ts';

interface ScopeParts {
  /** The adapter that the user gave. */
  readonly base: StorageAdapter;
  /** The same within all its layers. Every call goes to this one. */
  readonly adapter: StorageAdapter;
  readonly hasPlugins: boolean;
  readonly normalizer: PathNormalizer;
  readonly defaults: TimeLimits & { readonly visibility: Visibility | undefined };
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
  /** The scope: ends in a slash, or is empty. */
  readonly prefix: string;
  readonly #parts: ScopeParts;

  constructor(parts: ScopeParts, prefix = '') {
    this.base = parts.base;
    this.adapter = parts.adapter;
    this.capabilities = parts.adapter.capabilities;
    this.hasPlugins = parts.hasPlugins;
    this.defaults = parts.defaults;
    this.prefix = prefix;
    this.#parts = parts;
  }

  narrow(directory: unknown): Scope {
    return new Scope(this.#parts, this.directoryKey(directory));
  }

  /** The key of a path or a `StoredFile`. That of the root is `prefix`. */
  keyOf(source: unknown): string {
    const path = typeof source === 'string' ? this.#normalize(source) : this.#pathOfFile(source);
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
    const key = this.keyOf(source);
    if (key === this.prefix) throw new StorageError('invalid-path', 'The path names the root, not a file.');
    return key;
  }

  /** Holds a key that a plugin made to the rules for a user's path. */
  checkFileKey(key: string): string {
    if (!key.startsWith(this.prefix)) throw new PathTraversalDetected(key);
    return this.fileKey(this.pathOf(key));
  }

  /** Ends in a slash, or is empty. */
  directoryKey(directory: unknown): string {
    const key = this.keyOf(directory);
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

  /** Goes by the href, so that a file from another scope or storage is never taken for its namesake in this one. */
  #pathOfFile(file: unknown): string {
    if (!isObject(file) || typeof file.href !== 'string' || typeof file.path !== 'string') {
      throw new StorageError('invalid-path', `A path must be a string, not ${quote(file)}.`);
    }
    const root = this.hrefOf(this.prefix);
    if (!file.href.startsWith(root)) {
      throw new StorageError(
        'invalid-path',
        'The file belongs to another storage. Call that one, with `into`.',
      );
    }
    return this.#normalize(decodePath(file.href.slice(root.length)));
  }

  #normalize(path: string): string {
    const normal: unknown = this.#parts.normalizer.normalizePath(path);
    if (typeof normal === 'string') return normal;
    throw new StorageError(
      'invalid-config',
      `The pathNormalizer must return a string, not ${quote(normal)}.`,
    );
  }
}
