import {
  type CallOptions,
  type FileInfo,
  StorageError,
  type StoredFile,
  type WriteOptions,
} from '@larder/file-storage';
import { checkOptions, hasCode, quote, releaseContents, toStorageError } from '@larder/file-storage/adapter';
import { DiskFile } from './disk-file.ts';
import {
  DiskConfigError,
  DiskCopyError,
  DiskDeleteError,
  DiskMetadataError,
  DiskMoveError,
  DiskReadError,
  DiskUrlError,
  DiskWriteError,
} from './errors.ts';
import { type FileErrorClass, failureOf } from './failures.ts';
import { type Layout, locatePath, type MountedPath, nameOf } from './layouts.ts';
import type { Mount } from './mount.ts';
import { SIGNAL } from './signal-rule.ts';
import { storedFiles } from './stored-files.ts';
import type { DiskData, DiskPutOptions, Driver, FileMetadata, ListOptions, UrlOptions } from './types.ts';
import { urlOf } from './urls.ts';

/** A path, an href, a `DiskFile` or a plain `File`. */
type Source = string | File;

interface Origin extends MountedPath {
  readonly disk: Disk;
}

/** Where each `DiskFile` is stored. An href cannot tell: two memory disks give the same ones. */
const origins = new WeakMap<File, Origin>();

/** Every call fails with a `DiskError`. */
export class Disk {
  /** The driver that the disk was given. Of several, it is the default one, or else the first. */
  readonly driver: Driver;
  readonly #layout: () => Promise<Layout>;

  /** @internal `createDisk` and `createProtoDisk` make disks. */
  constructor(driver: Driver, layout: () => Promise<Layout>) {
    this.driver = driver;
    this.#layout = layout;
  }

  put(path: string, data: DiskData, options?: DiskPutOptions): Promise<DiskFile>;
  /** Stores a `File` under its own name and type. */
  put(file: File, options?: DiskPutOptions): Promise<DiskFile>;
  async put(target: Source, second?: DiskData | DiskPutOptions, third?: DiskPutOptions): Promise<DiskFile> {
    try {
      // A name is the uploader's choice, so it is never taken for an href that would choose the store.
      const where = typeof target === 'string' ? target : '';
      return await this.#attempt(DiskWriteError, where, async (location) => {
        const { storage } = location.mount;
        const info = await (typeof target === 'string'
          ? storage.write(location.path, second as DiskData, toWriteOptions(third))
          : writeInto(location, target, toWriteOptions(second as DiskPutOptions)));
        return this.#fileOf(location.mount, storage.fileOf(info));
      });
    } catch (error) {
      releaseContents(second);
      throw error;
    }
  }

  get(path: string, options?: CallOptions): Promise<DiskFile | null> {
    return this.#attempt(DiskReadError, path, async ({ mount, path }) => {
      const stored = await mount.storage.get(path, options);
      return stored && this.#fileOf(mount, stored, options?.signal);
    });
  }

  exists(path: string, options?: CallOptions): Promise<boolean> {
    return this.#attempt(DiskMetadataError, path, ({ mount, path }) =>
      mount.storage.fileExists(path, options),
    );
  }

  metadata(path: string, options?: CallOptions): Promise<FileMetadata | null> {
    return this.#attempt(DiskMetadataError, path, async ({ mount, path }) => {
      const stored = await mount.storage.get(path, options);
      if (!stored) return null;
      const { size, type, lastModified, metadata } = stored;
      return { href: mount.hrefOf(stored.path), size, type, lastModified, metadata };
    });
  }

  /** Gives the file's href. A plain `File` stands for its name. Deleting what is missing succeeds. */
  delete(source: Source, options?: CallOptions): Promise<string> {
    return this.#attempt(DiskDeleteError, source, async ({ mount, path }) => {
      await mount.storage.deleteFile(path, options);
      return mount.hrefOf(path);
    });
  }

  /** The public URL, or with `expiresIn` a signed one. */
  url(path: string, options?: UrlOptions): Promise<string> {
    return this.#attempt(DiskUrlError, path, ({ mount, path }) => urlOf(mount.storage, path, options ?? {}));
  }

  /** A plain `File` is stored, and the `DiskFile` of another disk is carried across. For those, `to` defaults to the name. */
  copy(from: Source, to?: string, options?: Pick<CallOptions, 'signal'>): Promise<DiskFile> {
    return this.#transfer('copyFile', from, to, options ?? {});
  }

  /** As `copy`. A stored source is deleted last, from the disk that holds it. */
  move(from: Source, to?: string, options?: Pick<CallOptions, 'signal'>): Promise<DiskFile> {
    return this.#transfer('moveFile', from, to, options ?? {});
  }

  /** The files in a directory and beneath it. The prefix is whole segments. */
  async *list(prefix = '', options: ListOptions = {}): AsyncGenerator<DiskFile, void> {
    try {
      const locations = prefix === '' ? (await this.#layout()).top : [await this.#locate(prefix)];
      let { limit } = options;
      for (const location of locations) {
        for await (const file of this.#filesAt(location, { ...options, limit })) {
          limit &&= limit - 1;
          yield file;
        }
      }
    } catch (error) {
      throw failureOf(DiskReadError, prefix, error);
    }
  }

  [Symbol.asyncIterator](): AsyncGenerator<DiskFile, void> {
    return Disk.allFiles(this, {});
  }

  /** Always throws, since Larder has no hooks. */
  hook(..._args: unknown[]): never {
    throw new DiskConfigError(
      'A disk has no hooks. Give createDisk a Larder plugin, which wraps the adapter.',
    );
  }

  /** Always throws, since Larder does not watch files. */
  watch(..._args: unknown[]): never {
    throw new DiskConfigError(
      "A disk cannot watch files. Watch the driver's directory with fs.watch or chokidar.",
    );
  }

  /** @internal The files of every driver. It is static, like the next, to stay off the instances that users hold. */
  static async *allFiles(disk: Disk, options: ListOptions): AsyncGenerator<DiskFile, void> {
    try {
      for (const mount of (await disk.#layout()).mounts) yield* disk.#filesAt({ mount, path: '' }, options);
    } catch (error) {
      throw failureOf(DiskReadError, '', error);
    }
  }

  /** @internal The plain path of one of a disk's files, or its href if no plain path leads there. */
  static async nameOf(disk: Disk, file: DiskFile): Promise<string> {
    return nameOf((await disk.#layout()).home, await disk.#locate(file));
  }

  async *#filesAt({ mount, path }: MountedPath, options: ListOptions): AsyncGenerator<DiskFile, void> {
    for await (const stored of storedFiles(mount.storage, path, options))
      yield this.#fileOf(mount, stored, options.signal);
  }

  async #transfer(
    method: 'copyFile' | 'moveFile',
    from: Source,
    to: string | undefined,
    options: CallOptions,
  ): Promise<DiskFile> {
    let [source, target]: (MountedPath | undefined)[] = [];
    try {
      checkOptions(options, { signal: SIGNAL });
      const origin = typeof from === 'string' ? undefined : origins.get(from);
      source = typeof from === 'string' ? await this.#locate(from) : origin;
      const isForeign = typeof from !== 'string' && origin?.disk !== this;
      target = await (to === undefined && isForeign
        ? this.#locateName(from as File)
        : this.#locate(to as string));
      const into = target.mount.storage;
      const info = await (source
        ? source.mount.storage[method](source.path, target.path, { ...options, into })
        : into.write(target.path, asFile(from), options));
      return this.#fileOf(target.mount, into.fileOf(info));
    } catch (error) {
      if (error instanceof DiskConfigError || hasCode(error, 'not-found'))
        throw failureOf(DiskReadError, hrefOf(source, from), error);
      const cause = toStorageError(error);
      const Class = method === 'copyFile' ? DiskCopyError : DiskMoveError;
      throw new Class(hrefOf(source, from), hrefOf(target, to ?? from), cause.message, { cause });
    }
  }

  async #attempt<T>(
    Class: FileErrorClass,
    source: Source,
    work: (location: MountedPath) => Promise<T>,
  ): Promise<T> {
    let location: MountedPath | undefined;
    try {
      location = await this.#locate(source);
      return await work(location);
    } catch (error) {
      const path = location?.path || (toStorageError(error).path ?? '');
      throw failureOf(Class, hrefOf(location && { ...location, path }, source), error);
    }
  }

  async #locate(source: Source): Promise<MountedPath> {
    if (typeof source === 'string') return (await this.#layout()).locate(source);
    if (!(source instanceof DiskFile)) return this.#locateName(source);
    const origin = origins.get(source);
    return origin?.disk === this ? origin : this.#locate(source.href);
  }

  async #locateName(file: File): Promise<MountedPath> {
    return locatePath((await this.#layout()).home, asFile(file).name);
  }

  #fileOf(mount: Mount, stored: StoredFile, signal?: AbortSignal): DiskFile {
    const file = new DiskFile(stored, mount.hrefOf(stored.path), signal);
    origins.set(file, { disk: this, mount, path: stored.path });
    return file;
  }
}

function asFile(source: unknown): File {
  if (typeof (source as File | undefined)?.name === 'string') return source as File;
  throw new StorageError('invalid-path', `A path must be a string or a File, not ${quote(source)}.`);
}

/** Leaves the naming to the storage, where `storeAs` acts. The location's path is empty or ends in a slash. */
async function writeInto(
  { mount: { storage }, path }: MountedPath,
  file: File,
  options: WriteOptions,
): Promise<FileInfo> {
  if (path === '') return storage.write(file, options);
  const info = await storage.scope(path).write(file, options);
  return { ...info, path: path + info.path };
}

/** Other names go through, so that the storage honours or refuses them. */
function toWriteOptions(options: DiskPutOptions | undefined): WriteOptions {
  const { type, ...rest } = options ?? {};
  return { mimeType: type || undefined, ...rest };
}

/** For an error. A path that was refused has no href, and is given back as it came. */
function hrefOf(location: MountedPath | undefined, given: Source): string {
  const text = typeof given === 'string' ? given : String(given?.name);
  try {
    return location ? location.mount.hrefOf(location.path) : text;
  } catch {
    return location?.path ?? text;
  }
}
