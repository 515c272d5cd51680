import { realpath } from 'node:fs/promises';
import { basename, dirname } from 'node:path';
import { FileStorage, type StorageAdapter, StorageError, verbatimPathNormalizer } from '@larder/file-storage';
import { quote } from '@larder/file-storage/adapter';
import { hidePaths } from './hide-paths.ts';
import { localTypeOf } from './local-entries.ts';
import { type Location, notFound } from './location.ts';
import { openAdapter } from './open-adapter.ts';
import { type PlainOptions, plainDirectory } from './plain-directory.ts';

export interface Place {
  readonly storage: FileStorage;
  readonly path: string;
}

export interface OpenOptions extends PlainOptions {
  /** Paths inside the directory that listings are to leave out. */
  readonly hidden?: readonly string[];
}

/** Turns locations into storages. Those in one bucket share an adapter, so that a copy between them stays on the server. */
export class Stores {
  readonly #buckets = new Map<string, StorageAdapter>();
  readonly #stallTimeout: number | undefined;
  readonly #signal: AbortSignal;

  constructor(stallTimeout: number | undefined, signal: AbortSignal) {
    this.#stallTimeout = stallTimeout;
    this.#signal = signal;
  }

  /** The location as an entry of its parent. A link is followed. */
  async file(location: Location, options: PlainOptions = {}): Promise<Place> {
    if (location.kind === 'cloud') return this.directory(location);
    const path = await realpath(location.path).catch(() => location.path);
    const { storage } = await this.directory({ ...location, path: dirname(path) }, options);
    return { storage, path: basename(path) };
  }

  /** A local directory is a root of its own, so that no link in it leads a write outside. */
  async directory(location: Location, { hidden = [], ...options }: OpenOptions = {}): Promise<Place> {
    const { kind, path } = location;
    const stallTimeout = this.#stallTimeout;
    if (kind === 'cloud') {
      const keys = hidden.map((name) => (path === '' ? name : `${path}/${name}`));
      return {
        storage: new FileStorage(hidePaths(await this.#bucket(location), keys), { stallTimeout }),
        path,
      };
    }
    const disk = hidePaths(await openAdapter(location), hidden);
    const adapter = kind === 'plain' ? plainDirectory(disk, path, options) : disk;
    return {
      storage: new FileStorage(adapter, { stallTimeout, pathNormalizer: verbatimPathNormalizer }),
      path: '',
    };
  }

  /** A cloud may have a file and a directory of one name. The file wins, unless the location ends in a slash. */
  async typeOf(location: Location): Promise<'file' | 'directory' | undefined> {
    if (location.kind === 'cloud') {
      const { storage, path } = await this.file(location);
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
    return adapter;
  }
}
