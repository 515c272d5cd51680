/**
 * Flydrive's `Disk` and `DriveManager`, on any Larder adapter.
 *
 * @module
 */
export type { DiskOptions, UrlBuilder } from './flydrive/backend.ts';
export { Disk } from './flydrive/disk.ts';
export { DriveDirectory } from './flydrive/drive-directory.ts';
export { DriveFile } from './flydrive/drive-file.ts';
export { DriveManager, type DriveManagerOptions } from './flydrive/drive-manager.ts';
export * as errors from './flydrive/errors.ts';
export type { FakeDisk, FakesOptions } from './flydrive/fake-disk.ts';
export { KeyNormalizer } from './flydrive/keys.ts';
export type { ListAllOptions, ListAllResult } from './flydrive/list-all.ts';
export type {
  FileSnapshot,
  ObjectMetaData,
  ObjectVisibility,
  SignedURLOptions,
  UploadSignedURLOptions,
  WriteOptions,
} from './flydrive/options.ts';
