import { stat } from 'node:fs/promises';
import { join } from 'node:path';
import type { Readable } from 'node:stream';
import { fileURLToPath } from 'node:url';
import {
  FileStorage,
  type FileStorageOptions,
  type StorageAdapter,
  StorageError,
  type Visibility,
} from '@larder/file-storage';
import { hasCode, releaseContents } from '@larder/file-storage/adapter';
import { DirectoryListing } from './directory-listing.ts';
import {
  CannotCopyFileException,
  CannotDeleteFileException,
  CannotGenerateUrlException,
  CannotGetMetaDataException,
  CannotListDirectoryException,
  CannotMoveFileException,
  CannotReadFileException,
  CannotSetVisibilityException,
  CannotWriteFileException,
} from './exceptions.ts';
import { isOnDisk, listItems } from './list-items.ts';
import { type SignedUrlOptions, toUrlOptions, toWriteOptions, type WriteOptions } from './options.ts';
import { PathPrefixer } from './path-prefixer.ts';

export interface DriveFileStats {
  readonly isFile: boolean;
  /** 0 for a directory. */
  readonly size: number;
  /** Only a disk keeps a directory's time. Elsewhere it is the start of 1970. */
  readonly modified: Date;
  /** In quotes, as in an HTTP header. A directory has none. */
  readonly etag?: string;
}

const ROOT = new PathPrefixer();

/** A driver of AdonisJS 5's drive on a Larder adapter. */
export class Driver {
  readonly name: string = 'larder';
  readonly adapter: StorageAdapter;
  /** Larder's own API over the same files. */
  readonly storage: FileStorage;

  constructor(adapter: StorageAdapter, options?: FileStorageOptions) {
    this.storage = new FileStorage(adapter, options);
    this.adapter = adapter;
  }

  /** The absolute path of a location. Only a disk has one. */
  makePath(location: string): string {
    if (isOnDisk(this.storage))
      return join(fileURLToPath(this.adapter.rootHref), ROOT.normalizePath(location));
    throw new StorageError(
      'unsupported',
      'Only a file on a disk has a path. Call getStream, or storage.href.',
    );
  }

  /** A location outside the root throws at once. Other failures come from the iteration. */
  list(location: string): DirectoryListing<this> {
    ROOT.normalizePath(location);
    return new DirectoryListing(this, async function* () {
      try {
        yield* listItems(this.storage, location);
      } catch (error) {
        throw CannotListDirectoryException.invoke(location, error);
      }
    });
  }

  /** As in AdonisJS, a directory counts on a disk, and not in a bucket. */
  exists(location: string): Promise<boolean> {
    return attempt(
      async () => (await this.#isLocalDirectory(location)) || this.storage.fileExists(location),
      (error) => CannotGetMetaDataException.invoke(location, 'exists', error),
    );
  }

  get(location: string): Promise<Buffer> {
    return attempt(
      () => this.storage.readToBuffer(location),
      (error) => CannotReadFileException.invoke(location, error),
    );
  }

  getStream(location: string): Promise<Readable> {
    return attempt(
      () => this.storage.read(location),
      (error) => CannotReadFileException.invoke(location, error),
    );
  }

  getStats(location: string): Promise<DriveFileStats> {
    return attempt(
      () => this.#stats(location),
      (error) => CannotGetMetaDataException.invoke(location, 'stats', error),
    );
  }

  getVisibility(location: string): Promise<Visibility> {
    return attempt(
      () => this.storage.visibility(location),
      (error) => CannotGetMetaDataException.invoke(location, 'visibility', error),
    );
  }

  setVisibility(location: string, visibility: Visibility): Promise<void> {
    return attempt(
      () => this.storage.changeVisibility(location, visibility),
      (error) => CannotSetVisibilityException.invoke(location, error),
    );
  }

  getUrl(location: string): Promise<string> {
    return attempt(
      () => this.storage.publicUrl(location),
      (error) => CannotGenerateUrlException.invoke(location, error),
    );
  }

  getSignedUrl(location: string, options?: SignedUrlOptions): Promise<string> {
    return attempt(
      () => this.storage.temporaryUrl(location, toUrlOptions(options)),
      (error) => CannotGenerateUrlException.invoke(location, error),
    );
  }

  put(location: string, contents: Uint8Array | string, options?: WriteOptions): Promise<void> {
    return this.#write(location, contents, options);
  }

  putStream(location: string, contents: NodeJS.ReadableStream, options?: WriteOptions): Promise<void> {
    return this.#write(location, contents, options);
  }

  /** As in AdonisJS, it deletes a whole directory on a disk, and only ever one file in a bucket. It refuses the root. */
  delete(location: string): Promise<void> {
    return attempt(
      async () =>
        (await this.#isLocalDirectory(location))
          ? this.storage.deleteDirectory(location)
          : this.storage.deleteFile(location),
      (error) => CannotDeleteFileException.invoke(location, error),
    );
  }

  async copy(source: string, destination: string, options?: WriteOptions): Promise<void> {
    await attempt(
      () => this.storage.copyFile(source, destination, toWriteOptions(options)),
      (error) => CannotCopyFileException.invoke(source, destination, error),
    );
  }

  async move(source: string, destination: string, options?: WriteOptions): Promise<void> {
    await attempt(
      () => this.storage.moveFile(source, destination, toWriteOptions(options)),
      (error) => CannotMoveFileException.invoke(source, destination, error),
    );
  }

  async #write(
    location: string,
    contents: Uint8Array | string | NodeJS.ReadableStream,
    options?: WriteOptions,
  ): Promise<void> {
    try {
      await this.storage.write(location, contents, toWriteOptions(options));
    } catch (error) {
      releaseContents(contents);
      throw CannotWriteFileException.invoke(location, error);
    }
  }

  async #stats(location: string): Promise<DriveFileStats> {
    const entry = await this.storage.stat(location);
    if (entry.isFile)
      return {
        isFile: true,
        size: entry.size,
        modified: new Date(entry.lastModifiedMs),
        etag: `"${entry.etag}"`,
      };
    const modified = isOnDisk(this.storage)
      ? (await stat(new URL(this.storage.href(location)))).mtime
      : new Date(0);
    return { isFile: false, size: 0, modified };
  }

  /** In memory a file can share its name with a directory, and then the location means the file. */
  async #isLocalDirectory(location: string): Promise<boolean> {
    if (this.storage.capabilities.remote) return false;
    return this.storage.stat(location).then(
      (entry) => entry.isDirectory,
      (error: unknown) => (hasCode(error, 'not-found') ? false : Promise.reject(error)),
    );
  }
}

async function attempt<T>(work: () => Promise<T>, wrap: (error: unknown) => Error): Promise<T> {
  try {
    return await work();
  } catch (error) {
    throw wrap(error);
  }
}
