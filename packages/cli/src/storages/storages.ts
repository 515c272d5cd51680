import { realpath } from 'node:fs/promises';
import { basename, dirname } from 'node:path';
import { FileStorage, type StorageAdapter, StorageError, verbatimPathNormalizer } from '@larder/file-storage';
import { quote } from '@larder/file-storage/adapter';
import { localTypeOf } from '../locations/local-entries.ts';
import { type Location, notFound } from '../locations/location.ts';
import { refuseAmbiguousKey } from './ambiguous-keys.ts';
import { openAdapter } from './open-adapter.ts';
import { PlainAdapter, type PlainOptions } from './plain-adapter.ts';

/** What a location becomes for the library: a storage, and a path in it. */
export interface StoragePath {
  readonly storage: FileStorage;
  readonly path: string;
}

/** Turns locations into storages. Those in one bucket share an adapter, so that a copy between them stays on the server. */
export class Storages {
  readonly #buckets = new Map<string, StorageAdapter>();
  readonly #stallTimeout: number | undefined;
  readonly #signal: AbortSignal;

  constructor({ stallTimeout, signal }: { stallTimeout: number | undefined; signal: AbortSignal }) {
    this.#stallTimeout = stallTimeout;
    this.#signal = signal;
  }

  /** Opens a location as an entry of its parent directory. If it is a link, this opens what the link leads to. */
  async inParent(location: Location, options: PlainOptions = {}): Promise<StoragePath> {
    if (location.kind === 'cloud') return this.directory(location);
    const path = await realpath(location.path).catch(() => location.path);
    const { storage } = await this.directory({ ...location, path: dirname(path) }, options);
    return { storage, path: basename(path) };
  }

  /** Opens a directory's location. A local one becomes a storage's root, so no link in it can lead a write outside. */
  async directory(location: Location, options: PlainOptions = {}): Promise<StoragePath> {
    const { kind, path } = location;
    const stallTimeout = this.#stallTimeout;
    if (kind === 'cloud')
      return { storage: new FileStorage(await this.#bucket(location), { stallTimeout }), path };
    const adapter = kind === 'plain' ? new PlainAdapter(path, options) : await openAdapter(location);
    return {
      storage: new FileStorage(adapter, { stallTimeout, pathNormalizer: verbatimPathNormalizer }),
      path: '',
    };
  }

  /** A cloud may have a file and a directory of one name. The file wins, unless the location ends in a slash. */
  async typeOf(location: Location): Promise<'file' | 'directory' | undefined> {
    if (location.kind === 'cloud') {
      const { storage, path } = await this.inParent(location);
      if (!location.namesDirectory && (await storage.fileExists(path, { signal: this.#signal })))
        return 'file';
      return (await this.isDirectory(location)) ? 'directory' : undefined;
    }
    const type = await localTypeOf(location.path, 'follow');
    if (type === 'directory') return type;
    if (type === undefined || location.namesDirectory) return undefined;
    if (type === 'file') return type;
    throw new StorageError(
      'invalid-path',
      `${quote(location.label)} is not a regular file. Use "-" for a pipe.`,
    );
  }

  async require(location: Location): Promise<'file' | 'directory'> {
    const type = await this.typeOf(location);
    if (!type) throw notFound(location, location.namesDirectory ? 'directory' : undefined);
    return type;
  }

  async isDirectory(location: Location): Promise<boolean> {
    if (location.kind !== 'cloud') return (await localTypeOf(location.path, 'follow')) === 'directory';
    const { storage, path } = await this.directory(location);
    return storage.directoryExists(path, { signal: this.#signal });
  }

  async #bucket(location: Location): Promise<StorageAdapter> {
    const key = location.bucket + location.settings;
    const adapter = this.#buckets.get(key) ?? (await openAdapter({ ...location, path: '' }));
    this.#buckets.set(key, adapter);
    await refuseAmbiguousKey(location, adapter, { stallTimeout: this.#stallTimeout, signal: this.#signal });
    return adapter;
  }
}
