import type { Readable } from 'node:stream';
import type { CallOptions } from '../basics/call-options.ts';
import type { FileInfo, StatEntry } from '../basics/entries.ts';
import { quote } from '../basics/errors/quote.ts';
import { StorageError } from '../basics/errors/storage-error.ts';
import { isPlainObject } from '../basics/option-rules.ts';
import { decodePath } from '../basics/paths/keys.ts';
import { refuseDotDot } from '../basics/paths/path-normalizers.ts';
import { FileStorage } from '../file-storage.ts';
import type { TransferOptions } from '../operations/copy/copy-options.ts';
import type { DeleteOptions } from '../operations/delete/delete-files.ts';
import type { ReadOptions } from '../operations/read/read-options.ts';
import type { StoredFile } from '../operations/read/stored-file.ts';
import type { FileContents } from '../operations/write/contents.ts';
import { Source } from '../operations/write/source.ts';
import type { WriteOptions } from '../operations/write/write-options.ts';

/** A percent-encoded URL, or a file that has one. */
export type Href = string | URL | StoredFile;

export interface Route {
  readonly storage: FileStorage;
  readonly path: string;
}

/** Sends hrefs to storages by the longest URL prefix, in whole segments. `resolve` leads to every other call. */
export class StorageRouter {
  readonly #routes: (readonly [prefix: string, storage: FileStorage])[];

  /** Takes storages by prefix, or an array of storages, each under its own href. */
  constructor(storages: Readonly<Record<string, FileStorage>> | readonly FileStorage[]) {
    if (!Array.isArray(storages) && !isPlainObject(storages)) {
      throw new StorageError(
        'invalid-config',
        `The routes must be an object or an array, not ${quote(storages)}.`,
      );
    }
    const entries = Object.entries(storages);
    for (const [name, storage] of entries) {
      if (storage instanceof FileStorage) continue;
      throw new StorageError(
        'invalid-config',
        `The route ${shown(name)} must lead to a FileStorage, not ${quote(storage)}.`,
      );
    }
    this.#routes = entries
      .map(
        ([prefix, storage]) =>
          [canonical(Array.isArray(storages) ? storage.href() : prefix), storage] as const,
      )
      .sort(([a], [b]) => b.length - a.length);
    const repeated = this.#routes
      .map(([prefix]) => prefix)
      .find((prefix, at, all) => all.indexOf(prefix) < at);
    if (repeated)
      throw new StorageError('invalid-config', `Two routes have the same prefix, ${shown(repeated)}.`);
  }

  resolve(href: Href): Route {
    const text = typeof href === 'string' ? href : href?.href;
    const wanted = canonical(text);
    const [prefix, storage] = this.#routes.find(([prefix]) => wanted.startsWith(prefix)) ?? [];
    if (!storage) {
      const known = this.#routes.map(([prefix]) => shown(prefix)).join(', ') || 'none';
      throw new StorageError(
        'invalid-path',
        `No storage is routed for ${shown(text)}. The routes are ${known}.`,
      );
    }
    return { storage, path: wanted.slice(prefix?.length, -1) };
  }

  async write(href: Href, contents: FileContents, options?: WriteOptions): Promise<FileInfo> {
    let route: Route;
    try {
      route = this.#route(href);
    } catch (error) {
      await new Source(contents).release();
      throw error;
    }
    return route.storage.write(route.path, contents, options);
  }

  async read(href: Href, options?: ReadOptions): Promise<Readable> {
    const { storage, path } = this.#route(href);
    return storage.read(path, options);
  }

  async get(href: Href, options?: CallOptions): Promise<StoredFile | null> {
    const { storage, path } = this.#route(href);
    return storage.get(path, options);
  }

  async stat(href: Href, options?: CallOptions): Promise<StatEntry> {
    const { storage, path } = this.#route(href);
    return storage.stat(path, options);
  }

  async fileExists(href: Href, options?: CallOptions): Promise<boolean> {
    const { storage, path } = this.#route(href);
    return storage.fileExists(path, options);
  }

  async deleteFile(href: Href, options?: DeleteOptions): Promise<void> {
    const { storage, path } = this.#route(href);
    return storage.deleteFile(path, options);
  }

  async copyFile(from: Href, to: Href, options?: TransferOptions): Promise<FileInfo> {
    const [source, target] = [this.#route(from), this.#route(to)];
    return source.storage.copyFile(source.path, target.path, { ...options, into: target.storage });
  }

  async moveFile(from: Href, to: Href, options?: TransferOptions): Promise<FileInfo> {
    const [source, target] = [this.#route(from), this.#route(to)];
    return source.storage.moveFile(source.path, target.path, { ...options, into: target.storage });
  }

  /** As `resolve`, but the path is spelt as in the href, so that the storage can tell if it holds that very name. */
  #route(href: Href): Route {
    const route = this.resolve(href);
    const text = typeof href === 'string' ? href : href.href;
    const prefix = canonical(text).slice(0, route.path === '' ? undefined : -route.path.length - 1);
    const written = decodePath(text).replace(/\/$/, '');
    return written.startsWith(prefix) ? { ...route, path: written.slice(prefix.length) } : route;
  }
}

/** Gives all the spellings of an href one form, with a final slash, so that none of them avoids a longer route. */
function canonical(href: unknown): string {
  const [, scheme, host = '', rest = ''] =
    (typeof href === 'string' && /^([a-z][a-z0-9+.-]*:\/\/)([^/?#]*)([^?#]*)$/i.exec(href)) || [];
  if (!scheme)
    throw new StorageError('invalid-path', `An href must be a URL with no query, not ${shown(href)}.`);
  const path = decodePath(host + rest);
  refuseDotDot(path);
  // Under a bare scheme the host is the path's first segment, so it is decoded like the others.
  const [first, ...others] = path.split(/[/\\]/);
  const segments = others.filter((segment) => segment !== '' && segment !== '.');
  // A prefix may be a bare scheme.
  if (host === '' && rest === '') return scheme.toLowerCase();
  return `${[scheme.toLowerCase() + first, ...segments].join('/')}/`;
}

/** An href for a message, without the user, password and query, which may be secret. */
function shown(href: unknown): string {
  return quote(typeof href === 'string' ? href.replace(/\/\/[^/]*@/, '//').replace(/\?.*/s, '?…') : href);
}
