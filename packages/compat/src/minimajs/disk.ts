import { StorageError, type StoredFile, type WriteOptions } from '@larder/file-storage';
import { hasCode, quote, toStorageError } from '@larder/file-storage/adapter';
import { releaseContents } from '../release-contents.ts';
import { DiskFile } from './disk-file.ts';
import {
  DiskCopyError,
  DiskDeleteError,
  DiskMetadataError,
  DiskMoveError,
  DiskReadError,
  DiskUrlError,
  DiskWriteError,
} from './errors.ts';
import { type FileErrorClass, failureOf } from './failures.ts';
import type { Locator, Place } from './locators.ts';
import type { Mount } from './mount.ts';
import { storedFiles } from './stored-files.ts';
import type { DiskData, FileMetadata, ListOptions, PutOptions, UrlOptions } from './types.ts';

/** A path, an href, a `DiskFile`, or a plain `File` whose name is the path. */
type Source = string | File;

/** Every call fails with a `DiskError`. */
export class Disk {
  readonly #locator: Locator;
  /** A custom driver's hrefs need not lead back to its files. */
  readonly #places = new WeakMap<File, Place>();

  /** @internal `createDisk` and `createProtoDisk` make disks. */
  constructor(locator: Locator) {
    this.#locator = locator;
  }

  put(path: string, data: DiskData, options?: PutOptions): Promise<DiskFile>;
  /** Stores a `File` under its own name and type. */
  put(file: File, options?: PutOptions): Promise<DiskFile>;
  async put(target: Source, second?: DiskData | PutOptions, third?: PutOptions): Promise<DiskFile> {
    try {
      // A name is the uploader's choice, so it is never taken for an href that would choose the store.
      const where = typeof target === 'string' ? target : '';
      return await this.#attempt(DiskWriteError, where, async ({ mount, path }) => {
        const info = await (typeof target === 'string'
          ? mount.storage.write(path, second as DiskData, toWriteOptions(third))
          : mount.storage.write(target, toWriteOptions(second as PutOptions)));
        return this.#fileOf(mount, mount.storage.fileOf(info));
      });
    } catch (error) {
      releaseContents(second);
      throw error;
    }
  }

  get(path: string): Promise<DiskFile | null> {
    return this.#attempt(DiskReadError, path, async ({ mount, path }) => {
      const stored = await mount.storage.get(path);
      return stored && this.#fileOf(mount, stored);
    });
  }

  exists(path: string): Promise<boolean> {
    return this.#attempt(DiskMetadataError, path, ({ mount, path }) => mount.storage.fileExists(path));
  }

  metadata(path: string): Promise<FileMetadata | null> {
    return this.#attempt(DiskMetadataError, path, async ({ mount, path }) => {
      const stored = await mount.storage.get(path);
      if (!stored) return null;
      const { size, type, lastModified, metadata } = stored;
      return { href: mount.hrefOf(stored.path), size, type, lastModified, metadata };
    });
  }

  /** Gives the file's href. Deleting what is missing succeeds. */
  delete(source: Source): Promise<string> {
    return this.#attempt(DiskDeleteError, source, async ({ mount, path }) => {
      await mount.storage.deleteFile(path);
      return mount.hrefOf(path);
    });
  }

  /** The public URL, or with `expiresIn` a signed one. */
  url(path: string, options?: UrlOptions): Promise<string> {
    const { expiresIn, ...rest } = options ?? {};
    return this.#attempt(DiskUrlError, path, ({ mount: { storage }, path }) =>
      expiresIn === undefined
        ? storage.publicUrl(path, rest)
        : storage.temporaryUrl(path, { expiresIn }, rest),
    );
  }

  copy(from: Source, to: string): Promise<DiskFile> {
    return this.#transfer('copyFile', DiskCopyError, from, to);
  }

  move(from: Source, to: string): Promise<DiskFile> {
    return this.#transfer('moveFile', DiskMoveError, from, to);
  }

  /** The files in a directory and beneath it. The prefix is whole segments. */
  async *list(prefix = '', options: ListOptions = {}): AsyncGenerator<DiskFile, void> {
    try {
      const { mount, path } = await this.#locate(prefix);
      for await (const stored of storedFiles(mount.storage, path, options)) yield this.#fileOf(mount, stored);
    } catch (error) {
      throw failureOf(DiskReadError, prefix, error);
    }
  }

  async #transfer(
    method: 'copyFile' | 'moveFile',
    Class: typeof DiskCopyError | typeof DiskMoveError,
    from: Source,
    to: string,
  ): Promise<DiskFile> {
    let [source, target]: (Place | undefined)[] = [];
    try {
      [source, target] = [await this.#locate(from), await this.#locate(to)];
      const into = target.mount.storage;
      const info = await source.mount.storage[method](source.path, target.path, { into });
      return this.#fileOf(target.mount, into.fileOf(info));
    } catch (error) {
      if (hasCode(error, 'not-found')) throw failureOf(DiskReadError, hrefOf(source, from), error);
      const cause = toStorageError(error);
      throw new Class(hrefOf(source, from), hrefOf(target, to), cause.message, { cause });
    }
  }

  async #attempt<T>(Class: FileErrorClass, source: Source, work: (place: Place) => Promise<T>): Promise<T> {
    let place: Place | undefined;
    try {
      place = await this.#locate(source);
      return await work(place);
    } catch (error) {
      const path = place?.path || (toStorageError(error).path ?? '');
      throw failureOf(Class, hrefOf(place && { ...place, path }, source), error);
    }
  }

  async #locate(source: Source): Promise<Place> {
    if (typeof source === 'string') return this.#locator(source);
    if (source instanceof DiskFile) return this.#places.get(source) ?? this.#locator(source.href);
    if (typeof source?.name === 'string') return { ...(await this.#locator('')), path: source.name };
    throw new StorageError('invalid-path', `A path must be a string or a File, not ${quote(source)}.`);
  }

  #fileOf(mount: Mount, stored: StoredFile): DiskFile {
    const file = new DiskFile(stored, mount.hrefOf(stored.path));
    this.#places.set(file, { mount, path: stored.path });
    return file;
  }
}

/** Other names go through, so that the storage honours or refuses them. */
function toWriteOptions(options: PutOptions | undefined): WriteOptions {
  const { type, ...rest } = options ?? {};
  return { mimeType: type || undefined, ...rest };
}

/** For an error. A path that was refused has no href, and is given back as it came. */
function hrefOf(place: Place | undefined, given: Source): string {
  const text = typeof given === 'string' ? given : String(given?.name);
  try {
    return place ? place.mount.hrefOf(place.path) : text;
  } catch {
    return place?.path ?? text;
  }
}
