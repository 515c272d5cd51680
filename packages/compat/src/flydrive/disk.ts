import type { Readable } from 'node:stream';
import type { FileStorage, StorageAdapter } from '@larder/file-storage';
import { releaseContents } from '@larder/file-storage/adapter';
import { Backend, type DiskOptions } from './backend.ts';
import { failingAs } from './drive-error.ts';
import { DriveFile } from './drive-file.ts';
import {
  E_CANNOT_COPY_FILE,
  E_CANNOT_DELETE_DIRECTORY,
  E_CANNOT_DELETE_FILE,
  E_CANNOT_MOVE_FILE,
  E_CANNOT_SET_VISIBILITY,
  E_CANNOT_WRITE_FILE,
} from './errors.ts';
import { normalizeKey } from './keys.ts';
import { type ListAllOptions, type ListAllResult, listAll } from './list-all.ts';
import {
  type FileSnapshot,
  type ObjectMetaData,
  type ObjectVisibility,
  type SignedURLOptions,
  toWriteOptions,
  type UploadSignedURLOptions,
  type WriteOptions,
} from './options.ts';

/** Flydrive's `Disk` on a Larder adapter. Every call fails with one of `errors`. */
export class Disk {
  readonly driver: StorageAdapter;
  readonly #backend: Backend;
  readonly #storage: FileStorage;

  constructor(driver: StorageAdapter, options?: DiskOptions) {
    this.driver = driver;
    this.#backend = new Backend(driver, options);
    this.#storage = this.#backend.storage;
  }

  file(key: string): DriveFile {
    return new DriveFile(normalizeKey(key), this.#backend);
  }

  fromSnapshot({ key, contentType, contentLength, etag, lastModified }: FileSnapshot): DriveFile {
    const metaData = { contentType, contentLength, etag, lastModified: new Date(lastModified) };
    return new DriveFile(normalizeKey(key), this.#backend, metaData);
  }

  async exists(key: string): Promise<boolean> {
    return this.file(key).exists();
  }

  async get(key: string): Promise<string> {
    return this.file(key).get();
  }

  async getStream(key: string): Promise<Readable> {
    return this.file(key).getStream();
  }

  async getBytes(key: string): Promise<Uint8Array> {
    return this.file(key).getBytes();
  }

  /** @deprecated Use `getBytes`, which gives the same. */
  async getArrayBuffer(key: string): Promise<Uint8Array> {
    return this.getBytes(key);
  }

  async getMetaData(key: string): Promise<ObjectMetaData> {
    return this.file(key).getMetaData();
  }

  async getVisibility(key: string): Promise<ObjectVisibility> {
    return this.file(key).getVisibility();
  }

  async getUrl(key: string): Promise<string> {
    return this.file(key).getUrl();
  }

  async getSignedUrl(key: string, options?: SignedURLOptions): Promise<string> {
    return this.file(key).getSignedUrl(options);
  }

  async getSignedUploadUrl(key: string, options?: UploadSignedURLOptions): Promise<string> {
    return this.file(key).getSignedUploadUrl(options);
  }

  async setVisibility(key: string, visibility: ObjectVisibility): Promise<void> {
    await failingAs(E_CANNOT_SET_VISIBILITY, this.#storage.changeVisibility(normalizeKey(key), visibility));
  }

  async put(key: string, contents: string | Uint8Array, options?: WriteOptions): Promise<void> {
    await failingAs(
      E_CANNOT_WRITE_FILE,
      this.#storage.write(normalizeKey(key), contents, toWriteOptions(options)),
    );
  }

  async putStream(key: string, contents: Readable, options?: WriteOptions): Promise<void> {
    try {
      await failingAs(
        E_CANNOT_WRITE_FILE,
        this.#storage.write(normalizeKey(key), contents, toWriteOptions(options)),
      );
    } catch (error) {
      releaseContents(contents);
      throw error;
    }
  }

  async copy(source: string, destination: string, options?: WriteOptions): Promise<void> {
    const [from, to] = [normalizeKey(source), normalizeKey(destination)];
    await failingAs(E_CANNOT_COPY_FILE, this.#storage.copyFile(from, to, toWriteOptions(options)));
  }

  async move(source: string, destination: string, options?: WriteOptions): Promise<void> {
    const [from, to] = [normalizeKey(source), normalizeKey(destination)];
    await failingAs(E_CANNOT_MOVE_FILE, this.#storage.moveFile(from, to, toWriteOptions(options)));
  }

  async copyFromFs(source: string | URL, destination: string, options?: WriteOptions): Promise<void> {
    const to = normalizeKey(destination);
    await failingAs(E_CANNOT_WRITE_FILE, this.#storage.copyFromFs(source, to, toWriteOptions(options)));
  }

  async moveFromFs(source: string | URL, destination: string, options?: WriteOptions): Promise<void> {
    const to = normalizeKey(destination);
    await failingAs(E_CANNOT_WRITE_FILE, this.#storage.moveFromFs(source, to, toWriteOptions(options)));
  }

  async delete(key: string): Promise<void> {
    await failingAs(E_CANNOT_DELETE_FILE, this.#storage.deleteFile(normalizeKey(key)));
  }

  /** No argument, or `'/'`, empties the disk. An empty or undefined one is more likely a mistake, and is refused. */
  async deleteAll(...args: [] | [prefix: string]): Promise<void> {
    const prefix = args.length === 0 ? '/' : args[0];
    await failingAs(
      E_CANNOT_DELETE_DIRECTORY,
      prefix === '/' ? this.#storage.deleteEverything() : this.#storage.deleteDirectory(normalizeKey(prefix)),
    );
  }

  listAll(
    prefix: string | undefined,
    options: ListAllOptions & { recursive: true },
  ): Promise<ListAllResult<DriveFile>>;
  listAll(prefix?: string, options?: ListAllOptions): Promise<ListAllResult>;
  listAll(prefix?: string, options?: ListAllOptions): Promise<ListAllResult> {
    return listAll(this.#backend, prefix, options ?? {});
  }
}
