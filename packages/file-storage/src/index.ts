/**
 * One file API over a disk, memory and the clouds.
 *
 * @module
 */

export type { StorageOpener } from './adapter-kit/storage-opener.ts';
export { Visibility } from './basics/attributes/visibility.ts';
export type { CallOptions } from './basics/call-options.ts';
export type {
  DirectoryInfo,
  FileInfo,
  ListEntry,
  ListedDirectory,
  ListedFile,
  NamedEntry,
  NamedFile,
  StatEntry,
} from './basics/entries.ts';
export * from './basics/errors/operation-errors.ts';
export { CorruptedPathDetected, PathTraversalDetected } from './basics/errors/path-errors.ts';
export {
  type PathFailure,
  StorageError,
  type StorageErrorCode,
  type StorageErrorOptions,
} from './basics/errors/storage-error.ts';
export type { Metadata } from './basics/file-record.ts';
export {
  defaultPathNormalizer,
  type PathNormalizer,
  strictPathNormalizer,
  verbatimPathNormalizer,
} from './basics/paths/path-normalizers.ts';
export { PathPrefixer } from './basics/paths/path-prefixer.ts';
export type { ByteRange } from './contract/byte-range.ts';
export type { Capabilities, Limits } from './contract/capabilities.ts';
export type { UploadPart } from './contract/native-uploads.ts';
export type { PreparedUpload } from './contract/prepared-upload.ts';
export type { StorageAdapter, StoragePlugin } from './contract/storage-adapter.ts';
export { type CopyOptions, type DirectoryOptions, FileStorage, type SyncOptions } from './file-storage.ts';
export { openStorage } from './opening/open-storage.ts';
export { type Href, type Route, StorageRouter } from './opening/storage-router.ts';
export type { TransferOptions } from './operations/copy/copy-options.ts';
export type { DeleteOptions } from './operations/delete/delete-files.ts';
export type { ChecksumOptions } from './operations/inspect/checksum.ts';
export { DirectoryListing } from './operations/list/directory-listing.ts';
export type { ListOptions, ListPage, ListPageOptions } from './operations/list/list-options.ts';
export type {
  BufferedReadOptions,
  ReadOptions,
  ReadProgress,
  TextReadOptions,
} from './operations/read/read-options.ts';
export type { FileLocation, StoredFile } from './operations/read/stored-file.ts';
export type {
  CopyAttributes,
  DirectoryProgress,
  DirectoryReport,
  PathPattern,
} from './operations/sync/directory-options.ts';
export type { ResumableUpload } from './operations/uploads/resumable-upload.ts';
export type {
  CreateUploadOptions,
  PreparePartOptions,
  SendOptions,
} from './operations/uploads/upload-options.ts';
export type { TemporaryUrlOptions, UrlLifetime } from './operations/urls/download-urls.ts';
export type { Expiry } from './operations/urls/expiry.ts';
export type { PrepareUploadOptions } from './operations/urls/prepare-upload.ts';
export type { FileContents } from './operations/write/contents.ts';
export type { CreateDirectoryOptions } from './operations/write/create-directory.ts';
export type { WriteOptions, WriteProgress } from './operations/write/write-options.ts';
export type { FileStorageOptions } from './runtime/storage-options.ts';
export type {
  PreparedUploadStrategy,
  PublicUrlStrategy,
  TemporaryUrlStrategy,
} from './runtime/url-strategies.ts';
