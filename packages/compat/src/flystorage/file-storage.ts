import type { Readable } from 'node:stream';
import { types } from 'node:util';
import * as larder from '@larder/file-storage';
import { releaseContents } from '@larder/file-storage/adapter';
import { type Section, storageOptionsOf, withDefaults } from './configuration.ts';
import { DirectoryListing } from './directory-listing.ts';
import type { FileInfo, StatEntry } from './entries.ts';
import * as errors from './errors.ts';
import { type ErrorClass, type ErrorContext, wrapped } from './flystorage-error.ts';
import { mimeType, withVisibility } from './inspect.ts';
import type {
  ChecksumOptions,
  ConfigurationOptions,
  CopyFileOptions,
  CreateDirectoryOptions,
  ExpiresAt,
  FileContents,
  ListOptions,
  MimeTypeOptions,
  MiscellaneousOptions,
  MoveFileOptions,
  PublicUrlOptions,
  TemporaryUrlOptions,
  UploadRequest,
  UploadRequestOptions,
  VisibilityOptions,
  WriteOptions,
} from './options.ts';
import { PathNormalizerV1 } from './paths.ts';
import { toCallOptions, toCopyOptions, toWriteOptions, visibilityFallbackOf } from './translate.ts';
import { prepareUpload } from './uploads.ts';
import { toPublicUrlStrategy, toTemporaryUrlOptions } from './urls.ts';

/** Flystorage's `FileStorage` on a Larder adapter. */
export class FileStorage {
  /** Larder's own API over the same files, with the same path rules. */
  readonly storage: larder.FileStorage;
  readonly #normalizer: larder.PathNormalizer;
  readonly #configuration: ConfigurationOptions;
  readonly #storageOptions: larder.FileStorageOptions;

  constructor(
    adapter: larder.StorageAdapter,
    pathNormalizer: larder.PathNormalizer = new PathNormalizerV1(),
    options: ConfigurationOptions = {},
  ) {
    this.#storageOptions = { ...storageOptionsOf(options), pathNormalizer };
    this.storage = new larder.FileStorage(adapter, this.#storageOptions);
    this.#normalizer = pathNormalizer;
    this.#configuration = options;
  }

  async write(path: string, contents: FileContents, options?: WriteOptions): Promise<void> {
    try {
      await this.#call(errors.UnableToWriteFile, { path }, ['visibility', 'writes'], options, (all) =>
        this.storage.write(path, contents, toWriteOptions(all)),
      );
    } catch (error) {
      releaseContents(contents);
      throw error;
    }
  }

  /** Writes while it is iterated, and yields the running total. Leaving the loop early stores nothing. */
  async *writeChunked(
    path: string,
    contents: FileContents,
    options?: WriteOptions,
  ): AsyncGenerator<larder.WriteProgress, void> {
    try {
      const all = withDefaults(this.#configuration, ['visibility', 'writes'], options);
      yield* this.storage.writeChunked(path, contents, toWriteOptions(all));
    } catch (error) {
      releaseContents(contents);
      throw wrapped(errors.UnableToWriteFile, error, { path });
    }
  }

  read(path: string, options?: MiscellaneousOptions): Promise<Readable> {
    return this.#call(errors.UnableToReadFile, { path }, [], options, (all) => this.storage.read(path, all));
  }

  /** Bytes that are not UTF-8 become U+FFFD. */
  async readToString(path: string, options?: MiscellaneousOptions): Promise<string> {
    return new TextDecoder().decode(await this.readToBuffer(path, options));
  }

  readToUint8Array(path: string, options?: MiscellaneousOptions): Promise<Uint8Array> {
    return this.#call(errors.UnableToReadFile, { path }, [], options, (all) =>
      this.storage.readToUint8Array(path, all),
    );
  }

  readToBuffer(path: string, options?: MiscellaneousOptions): Promise<Buffer> {
    return this.#call(errors.UnableToReadFile, { path }, [], options, (all) =>
      this.storage.readToBuffer(path, all),
    );
  }

  deleteFile(path: string, options?: MiscellaneousOptions): Promise<void> {
    return this.#call(errors.UnableToDeleteFile, { path }, [], options, (all) =>
      this.storage.deleteFile(path, all),
    );
  }

  createDirectory(path: string, options?: CreateDirectoryOptions): Promise<void> {
    return this.#call(errors.UnableToCreateDirectory, { path }, ['visibility'], options, (all) =>
      this.storage.createDirectory(path, {
        ...toCallOptions(all),
        directoryVisibility: all.directoryVisibility,
      }),
    );
  }

  /** It refuses the root. `storage.deleteEverything()` empties that. */
  deleteDirectory(path: string, options?: MiscellaneousOptions): Promise<void> {
    return this.#call(errors.UnableToDeleteDirectory, { path }, [], options, (all) =>
      this.storage.deleteDirectory(path, all),
    );
  }

  stat(path: string, options?: MiscellaneousOptions): Promise<StatEntry> {
    return this.#call(errors.UnableToGetStat, { path }, [], options, async (all) =>
      withVisibility(this.storage, path, await this.storage.stat(path, all), all),
    );
  }

  statFile(path: string, options?: MiscellaneousOptions): Promise<FileInfo> {
    return this.#call(errors.UnableToGetStat, { path }, [], options, async (all) =>
      withVisibility(this.storage, path, await this.storage.statFile(path, all), all),
    );
  }

  async moveFile(from: string, to: string, options?: MoveFileOptions): Promise<void> {
    await this.#call(errors.UnableToMoveFile, { from, to }, ['visibility', 'moves'], options, (all) =>
      this.storage.moveFile(from, to, toCopyOptions(all)),
    );
  }

  async copyFile(from: string, to: string, options?: CopyFileOptions): Promise<void> {
    await this.#call(errors.UnableToCopyFile, { from, to }, ['visibility', 'copies'], options, (all) =>
      this.storage.copyFile(from, to, toCopyOptions(all)),
    );
  }

  /** As in Flystorage, only the call's own `useVisibility` turns it off, never the storage's. */
  changeVisibility(path: string, visibility: string, options?: VisibilityOptions): Promise<void> {
    return this.#call(errors.UnableToSetVisibility, { path, visibility }, [], options, async (all) => {
      if (visibilityFallbackOf(all)) return;
      await this.storage.changeVisibility(path, visibility as larder.Visibility, toCallOptions(all));
    });
  }

  visibility(path: string, options?: VisibilityOptions): Promise<string> {
    return this.#call(errors.UnableToGetVisibility, { path }, ['visibility'], options, async (all) => {
      const fallback = visibilityFallbackOf(all);
      if (fallback) return fallback.stagedVisibilityResponse ?? 'unknown';
      return this.storage.visibility(path, toCallOptions(all));
    });
  }

  fileExists(path: string, options?: MiscellaneousOptions): Promise<boolean> {
    return this.#call(errors.UnableToCheckFileExistence, { path }, [], options, (all) =>
      this.storage.fileExists(path, all),
    );
  }

  directoryExists(path: string, options?: MiscellaneousOptions): Promise<boolean> {
    return this.#call(errors.UnableToCheckDirectoryExistence, { path }, [], options, (all) =>
      this.storage.directoryExists(path, all),
    );
  }

  /** As in Flystorage, a refused path and an aborted signal throw at once. Other failures come from the iteration. */
  list(path: string, options?: ListOptions): DirectoryListing {
    const all = withDefaults(this.#configuration, ['list'], options);
    if (all.abortSignal?.aborted) throw all.abortSignal.reason;
    this.#normalizer.normalizePath(path);
    return new DirectoryListing(this.storage.list(path, all), path, all.deep ?? false);
  }

  publicUrl(path: string, options?: PublicUrlOptions): Promise<string> {
    return this.#call(
      errors.UnableToGetPublicUrl,
      { path },
      ['publicUrls'],
      options,
      ({ baseUrl, ...rest }) => {
        if (baseUrl === undefined) return this.storage.publicUrl(path, rest);
        const { adapter } = this.storage;
        const publicUrl = toPublicUrlStrategy(baseUrl, adapter.rootHref);
        return new larder.FileStorage(adapter, { ...this.#storageOptions, publicUrl }).publicUrl(path, rest);
      },
    );
  }

  temporaryUrl(path: string, options?: TemporaryUrlOptions | ExpiresAt): Promise<string> {
    const given = typeof options === 'number' || types.isDate(options) ? { expiresAt: options } : options;
    return this.#call(errors.UnableToGetTemporaryUrl, { path }, ['temporaryUrls'], given, (all) =>
      this.storage.temporaryUrl(path, toTemporaryUrlOptions(all)),
    );
  }

  prepareUpload(path: string, options: UploadRequestOptions): Promise<UploadRequest> {
    const strategy = this.#configuration.preparedUploadStrategy;
    return this.#call(errors.UnableToPrepareUploadRequest, { path }, ['uploadRequest'], options, (all) =>
      strategy
        ? strategy.prepareUpload(this.#normalizer.normalizePath(path), all as UploadRequestOptions)
        : prepareUpload(this.storage, path, all),
    );
  }

  checksum(path: string, options?: ChecksumOptions): Promise<string> {
    return this.#call(errors.UnableToGetChecksum, { path }, ['checksums'], options, (all) =>
      this.storage.checksum(path, { ...all, algo: all.algo ?? 'md5' }),
    );
  }

  mimeType(path: string, options?: MimeTypeOptions): Promise<string> {
    return this.#call(errors.UnableToGetMimeType, { path }, ['mimeTypes'], options, (all) =>
      mimeType(this.storage, path, all),
    );
  }

  lastModified(path: string, options?: MiscellaneousOptions): Promise<number> {
    return this.#call(errors.UnableToGetLastModified, { path }, [], options, (all) =>
      this.storage.lastModified(path, all),
    );
  }

  fileSize(path: string, options?: MiscellaneousOptions): Promise<number> {
    return this.#call(errors.UnableToGetFileSize, { path }, [], options, (all) =>
      this.storage.fileSize(path, all),
    );
  }

  /** As in Flystorage, a signal that has already fired rejects with its own reason. Any other failure is a `Class`. */
  async #call<T>(
    Class: ErrorClass,
    context: ErrorContext,
    sections: readonly Section[],
    options: MiscellaneousOptions | undefined,
    work: (all: MiscellaneousOptions) => Promise<T>,
  ): Promise<T> {
    if (options?.abortSignal?.aborted) throw options.abortSignal.reason;
    try {
      return await work(withDefaults(this.#configuration, sections, options));
    } catch (error) {
      throw wrapped(Class, error, context);
    }
  }
}
