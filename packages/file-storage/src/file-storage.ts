import type { Readable } from 'node:stream';
import type { Visibility } from './basics/attributes/visibility.ts';
import type { CallOptions } from './basics/call-options.ts';
import type { FileInfo, ListEntry, NamedEntry, StatEntry } from './basics/entries.ts';
import { invalidArgument } from './basics/errors/refusals.ts';
import type { Capabilities } from './contract/capabilities.ts';
import type { PreparedUpload } from './contract/prepared-upload.ts';
import type { StorageAdapter } from './contract/storage-adapter.ts';
import { type TargetScope, transferFile } from './operations/copy/copy-file.ts';
import type { TransferOptions } from './operations/copy/copy-options.ts';
import { fromFs } from './operations/copy/from-fs.ts';
import { copyToFs } from './operations/copy/to-fs.ts';
import { deleteDirectory, deleteEverything } from './operations/delete/delete-directory.ts';
import { type DeleteOptions, deleteFile, deleteFiles } from './operations/delete/delete-files.ts';
import { type ChecksumOptions, checksum } from './operations/inspect/checksum.ts';
import { changeVisibility, getVisibility } from './operations/inspect/file-visibility.ts';
import {
  directoryExists,
  fileExists,
  getFile,
  stat,
  statField,
  statFile,
} from './operations/inspect/stat.ts';
import type { DirectoryListing } from './operations/list/directory-listing.ts';
import { list } from './operations/list/list.ts';
import type { ListOptions, ListPage, ListPageOptions } from './operations/list/list-options.ts';
import { listPage } from './operations/list/list-page.ts';
import type { BufferedReadOptions, ReadOptions, TextReadOptions } from './operations/read/read-options.ts';
import { readStream } from './operations/read/read-stream.ts';
import { readToBuffer, readToString, readToUint8Array } from './operations/read/read-whole.ts';
import { type FileLocation, fileOf, type StoredFile } from './operations/read/stored-file.ts';
import type { DirectoryReport, TreeOptions } from './operations/sync/directory-options.ts';
import { transferDirectory } from './operations/sync/transfer-directory.ts';
import { abortExpiredUploads, listUploads } from './operations/uploads/housekeeping.ts';
import { createUpload, resumeUpload } from './operations/uploads/open-upload.ts';
import type { ResumableUpload } from './operations/uploads/resumable-upload.ts';
import type { CreateUploadOptions } from './operations/uploads/upload-options.ts';
import {
  publicUrl,
  type TemporaryUrlOptions,
  temporaryUrl,
  type UrlLifetime,
} from './operations/urls/download-urls.ts';
import { type PrepareUploadOptions, prepareUpload } from './operations/urls/prepare-upload.ts';
import type { FileContents } from './operations/write/contents.ts';
import { type CreateDirectoryOptions, createDirectory } from './operations/write/create-directory.ts';
import { write, writeArguments } from './operations/write/write.ts';
import { writeChunked } from './operations/write/write-chunked.ts';
import type { WriteOptions, WriteProgress } from './operations/write/write-options.ts';
import { createRootScope } from './runtime/plugin-stack.ts';
import type { Scope } from './runtime/scope.ts';
import type { FileStorageOptions } from './runtime/storage-options.ts';

export interface CopyOptions extends TransferOptions {
  /** The storage that holds the target. The default is this one. */
  readonly into?: FileStorage;
}

export interface DirectoryOptions extends TreeOptions {
  /** The storage that holds the target. The default is this one. */
  readonly into?: FileStorage;
}

export interface SyncOptions extends DirectoryOptions {
  /** Also deletes what the source lacks, last, and only if the source exists and was listed and copied whole. */
  readonly delete?: boolean;
}

/** One file API over any adapter. Every failure is a `StorageError`. */
export class FileStorage {
  #scope: Scope;

  constructor(adapter: StorageAdapter, options?: FileStorageOptions);
  constructor(adapter: StorageAdapter, options: FileStorageOptions = {}, ...surplus: unknown[]) {
    this.#scope = createRootScope(adapter, options, surplus);
  }

  /** The adapter as it was given, without plugins or scope. */
  get adapter(): StorageAdapter {
    return this.#scope.base;
  }

  /** What this storage can do, plugins included. Anything else fails with `unsupported`. */
  get capabilities(): Capabilities {
    return this.#scope.capabilities;
  }

  /** A storage with the same settings whose root is a directory of this one. It cannot reach outside it. */
  scope(prefix: string | NamedEntry): FileStorage {
    const scoped = new FileStorage(this.#scope.base);
    scoped.#scope = this.#scope.narrow(prefix);
    return scoped;
  }

  /** The URL that identifies a path, such as `s3://bucket/a%20b.txt`. It is not for browsers. */
  href(path: FileLocation = ''): string {
    return this.#scope.hrefOf(this.#scope.keyOf(path));
  }

  /** Replaces the file atomically. If it rejects, the old file stands, clean-up is done and the source is released. */
  write(path: string | NamedEntry, contents: FileContents, options?: WriteOptions): Promise<FileInfo>;
  /** Stores a `File` under its own name and type. */
  write(file: File, options?: WriteOptions): Promise<FileInfo>;
  write(
    pathOrFile: string | NamedEntry | File,
    contentsOrOptions?: unknown,
    options?: WriteOptions,
  ): Promise<FileInfo> {
    return write(this.#scope, writeArguments(pathOrFile, contentsOrOptions, options));
  }

  /** Writes while it is iterated, and yields what the store has acknowledged. Leaving the loop early stores nothing. */
  writeChunked(
    path: string,
    contents: FileContents,
    options?: WriteOptions,
  ): AsyncGenerator<WriteProgress, void> {
    return writeChunked(this.#scope, writeArguments(path, contents, options));
  }

  /** Gives all the bytes of one version, or an error. A missing file rejects the call. Read the stream or destroy it. */
  read(path: FileLocation, options: ReadOptions = {}): Promise<Readable> {
    return readStream(this.#scope, path, options);
  }

  /** Bytes that do not decode fail with `invalid-argument`. */
  readToString(path: FileLocation, options: TextReadOptions = {}): Promise<string> {
    return readToString(this.#scope, path, options);
  }

  readToBuffer(path: FileLocation, options: BufferedReadOptions = {}): Promise<Buffer> {
    return readToBuffer(this.#scope, path, options);
  }

  readToUint8Array(path: FileLocation, options: BufferedReadOptions = {}): Promise<Uint8Array<ArrayBuffer>> {
    return readToUint8Array(this.#scope, path, options);
  }

  /** The file as it is now, not yet read, or null if there is none. */
  get(path: FileLocation, options: CallOptions = {}): Promise<StoredFile | null> {
    return getFile(this.#scope, path, options);
  }

  /** The version that a write, a copy or a stat of this storage described, with no request to the store. */
  fileOf(info: FileInfo): StoredFile {
    return fileOf(this.#scope, info);
  }

  /** Describes a file or a directory. */
  stat(path: FileLocation, options: CallOptions = {}): Promise<StatEntry> {
    return stat(this.#scope, path, options);
  }

  /** Describes a file. A directory is `not-found`. */
  statFile(path: FileLocation, options: CallOptions = {}): Promise<FileInfo> {
    return statFile(this.#scope, path, options);
  }

  /** False only if the store says so: denied access rejects. */
  fileExists(path: FileLocation, options: CallOptions = {}): Promise<boolean> {
    return fileExists(this.#scope, path, options);
  }

  /** The root always exists. */
  directoryExists(path: string | NamedEntry, options: CallOptions = {}): Promise<boolean> {
    return directoryExists(this.#scope, path, options);
  }

  fileSize(path: FileLocation, options: CallOptions = {}): Promise<number> {
    return statField(this.#scope, 'size', path, options);
  }

  /** In epoch milliseconds. */
  lastModified(path: FileLocation, options: CallOptions = {}): Promise<number> {
    return statField(this.#scope, 'lastModifiedMs', path, options);
  }

  mimeType(path: FileLocation, options: CallOptions = {}): Promise<string> {
    return statField(this.#scope, 'mimeType', path, options);
  }

  /** A hash has the same value on every adapter. It reads the file unless the store has that very hash. */
  checksum(path: FileLocation, options: ChecksumOptions = {}): Promise<string> {
    return checksum(this.#scope, path, options);
  }

  /** Keeps attributes and visibility unless the options say otherwise. The bytes stay on the server where they can. */
  copyFile(from: FileLocation, to: string, options: CopyOptions = {}): Promise<FileInfo> {
    return transferFile('copy', [this.#scope, from], [this.#into(options), to], options);
  }

  /** As `copyFile`. The source goes last, and never if it is the target. */
  moveFile(from: FileLocation, to: string, options: CopyOptions = {}): Promise<FileInfo> {
    return transferFile('move', [this.#scope, from], [this.#into(options), to], options);
  }

  /** Stores a file of this machine, named by a path or a `file:` URL. */
  copyFromFs(from: string | URL, to: string, options: WriteOptions = {}): Promise<FileInfo> {
    return fromFs('copy', this.#scope, from, to, options);
  }

  /** As `copyFromFs`, and deletes the local file last. */
  moveFromFs(from: string | URL, to: string, options: WriteOptions = {}): Promise<FileInfo> {
    return fromFs('move', this.#scope, from, to, options);
  }

  /** Replaces a file of this machine atomically, and makes its directories. */
  copyToFs(from: FileLocation, to: string | URL, options: ReadOptions = {}): Promise<FileInfo> {
    return copyToFs(this.#scope, from, to, options);
  }

  /** Deleting what is missing succeeds. */
  deleteFile(path: FileLocation, options: DeleteOptions = {}): Promise<void> {
    return deleteFile(this.#scope, path, options);
  }

  /** If some files remain, it rejects and lists them in the error's `failures`. */
  deleteFiles(
    paths: Iterable<FileLocation> | AsyncIterable<FileLocation>,
    options: CallOptions = {},
  ): Promise<void> {
    return deleteFiles(this.#scope, paths, options);
  }

  /** Deletes a directory and all in it. It refuses the root, however that is spelt. */
  deleteDirectory(path: string | NamedEntry, options: CallOptions = {}): Promise<void> {
    return deleteDirectory(this.#scope, path, options);
  }

  /** Empties the root, and aborts the resumable uploads to paths in it. */
  deleteEverything(options: CallOptions = {}): Promise<void> {
    return deleteEverything(this.#scope, options);
  }

  /** Does nothing where a directory cannot be empty. Writes need no directory made first. */
  createDirectory(path: string, options: CreateDirectoryOptions = {}): Promise<void> {
    return createDirectory(this.#scope, path, options);
  }

  /** Copies the contents of `from` into `to`. If some files fail, it rejects; running it again finishes the job. */
  copyDirectory(
    from: string | NamedEntry,
    to: string,
    options: DirectoryOptions = {},
  ): Promise<DirectoryReport> {
    return transferDirectory('copy', [this.#scope, from], [this.#into(options), to], options);
  }

  /** As `copyDirectory`, file by file. At any moment each file is in at least one of the two places. */
  moveDirectory(
    from: string | NamedEntry,
    to: string,
    options: DirectoryOptions = {},
  ): Promise<DirectoryReport> {
    return transferDirectory('move', [this.#scope, from], [this.#into(options), to], options);
  }

  /** As `copyDirectory`, but keeps times, and skips a file whose size and time are the same on both sides. */
  syncDirectory(from: string | NamedEntry, to: string, options: SyncOptions = {}): Promise<DirectoryReport> {
    return transferDirectory('sync', [this.#scope, from], [this.#into(options), to], options);
  }

  /** A lazy listing, in the byte order of the keys. A missing directory is empty. Deleting while listing is safe. */
  list(
    path?: string | NamedEntry,
    options?: ListOptions & { namesOnly?: false },
  ): DirectoryListing<ListEntry, FileStorage>;
  list(path: string | NamedEntry, options: ListOptions): DirectoryListing<NamedEntry, FileStorage>;
  list(path: string | NamedEntry = '', options: ListOptions = {}): DirectoryListing<NamedEntry, FileStorage> {
    return list<FileStorage>(this, this.#scope, path, options);
  }

  /** One page of a listing. The cursor is safe to give to a client and to take back. */
  listPage(path: string | NamedEntry = '', options: ListPageOptions = {}): Promise<ListPage> {
    return listPage(this.#scope, path, options);
  }

  visibility(path: FileLocation, options: CallOptions = {}): Promise<Visibility> {
    return getVisibility(this.#scope, path, options);
  }

  /** Where visibility is fixed for the store, asking for what holds succeeds and the opposite is `unsupported`. */
  changeVisibility(path: FileLocation, visibility: Visibility, options: CallOptions = {}): Promise<void> {
    return changeVisibility(this.#scope, path, visibility, options);
  }

  /** Does not check that the file exists or is public. */
  publicUrl(path: FileLocation, options: CallOptions = {}): Promise<string> {
    return publicUrl(this.#scope, path, options);
  }

  /** A signed URL that lets anyone download the file until it expires. It does not check that the file exists. */
  temporaryUrl(
    path: FileLocation,
    when: UrlLifetime = {},
    options: TemporaryUrlOptions = {},
  ): Promise<string> {
    return temporaryUrl(this.#scope, path, when, options);
  }

  /** A signed request by which a browser uploads one file straight to the store. */
  prepareUpload(path: string, options: PrepareUploadOptions = {}): Promise<PreparedUpload> {
    return prepareUpload(this.#scope, path, options);
  }

  /** Starts an upload in parts that outlives this process. The old file stands until the upload is completed. */
  createUpload(path: string, options: CreateUploadOptions = {}): Promise<ResumableUpload> {
    return createUpload(this.#scope, path, options);
  }

  /** Opens an upload in any process. One that is unknown, aborted, expired or outside this scope is `not-found`. */
  resumeUpload(id: string, options: CallOptions = {}): Promise<ResumableUpload> {
    return resumeUpload(this.#scope, id, options);
  }

  /** The unfinished uploads of this storage and its scopes, expired ones too, in the order in which they expire. */
  listUploads(options: CallOptions = {}): Promise<ResumableUpload[]> {
    return listUploads(this.#scope, options);
  }

  /** Removes all that expired uploads have left, and gives the number of those that were unfinished. */
  abortExpiredUploads(options: CallOptions = {}): Promise<number> {
    return abortExpiredUploads(this.#scope, options);
  }

  #into(options: { readonly into?: FileStorage }): TargetScope {
    return () => {
      const { into = this } = options;
      if (#scope in into) return into.#scope;
      throw invalidArgument('into', 'a FileStorage from the same copy of this package', into);
    };
  }
}
