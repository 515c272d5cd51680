/**
 * The API of Flystorage on a Larder adapter.
 *
 * @module
 */

export { type PathNormalizer, type StorageAdapter, Visibility } from '@larder/file-storage';
export { DirectoryListing } from './flystorage/directory-listing.ts';
export * from './flystorage/entries.ts';
export * from './flystorage/errors.ts';
export { FileStorage } from './flystorage/file-storage.ts';
export { type ErrorContext, errorToMessage, FlystorageError } from './flystorage/flystorage-error.ts';
export * from './flystorage/helpers.ts';
export type * from './flystorage/options.ts';
export * from './flystorage/paths.ts';
export { PreparedUploadsAreNotSupported } from './flystorage/uploads.ts';
