/**
 * One file API over a disk, memory and the clouds.
 *
 * @module
 */
export { Visibility } from './attributes/visibility.ts';
export type { CallOptions } from './calls/call-options.ts';
export type { Capabilities, Limits } from './contract/capabilities.ts';
export type { Metadata } from './contract/file-record.ts';
export type { StorageAdapter, StoragePlugin } from './contract/storage-adapter.ts';
export type { TransferOptions } from './copying/copy-options.ts';
export type { DeleteOptions } from './deleting/delete-files.ts';
export type { CreateDirectoryOptions } from './directories/create-directory.ts';
export type { DirectoryProgress, DirectoryReport } from './directories/directory-options.ts';
export * from './errors/operation-errors.ts';
export { CorruptedPathDetected, PathTraversalDetected } from './errors/path-errors.ts';
export {
  type PathFailure,
  StorageError,
  type StorageErrorCode,
  type StorageErrorOptions,
} from './errors/storage-error.ts';
export { type CopyOptions, type DirectoryOptions, FileStorage, type SyncOptions } from './file-storage.ts';
export type { ChecksumOptions } from './inspecting/checksum.ts';
export { DirectoryListing } from './listing/directory-listing.ts';
export type {
  DirectoryInfo,
  FileInfo,
  ListEntry,
  ListedDirectory,
  ListedFile,
  NamedEntry,
  NamedFile,
  StatEntry,
} from './listing/entries.ts';
export type { ListOptions, ListPage, ListPageOptions } from './listing/list-options.ts';
export { openStorage } from './opening/open-storage.ts';
export type { StorageOpener } from './opening/storage-opener.ts';
export { type Href, type Route, StorageRouter } from './opening/storage-router.ts';
export {
  defaultPathNormalizer,
  type PathNormalizer,
  strictPathNormalizer,
  verbatimPathNormalizer,
} from './paths/path-normalizers.ts';
export { PathPrefixer } from './paths/path-prefixer.ts';
export type { ByteRange } from './reading/byte-range.ts';
export type {
  BufferedReadOptions,
  ReadOptions,
  ReadProgress,
  TextReadOptions,
} from './reading/read-options.ts';
export type { FileLocation, StoredFile } from './reading/stored-file.ts';
export type { FileStorageOptions } from './storage/storage-options.ts';
export type { TemporaryUrlOptions, UrlLifetime } from './urls/download-urls.ts';
export type { Expiry } from './urls/expiry.ts';
export type { PrepareUploadOptions } from './urls/prepare-upload.ts';
export type { PreparedUpload } from './urls/prepared-upload.ts';
export type { PublicUrlStrategy, TemporaryUrlStrategy } from './urls/url-strategies.ts';
export type { FileContents } from './writing/contents.ts';
export type { WriteOptions, WriteProgress } from './writing/write-options.ts';
