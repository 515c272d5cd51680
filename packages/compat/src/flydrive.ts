/**
 * Flydrive's `Disk`, on any Larder adapter.
 *
 * @module
 */
export { Disk, type DiskOptions } from './flydrive/disk.ts';
export { DriveDirectory } from './flydrive/drive-directory.ts';
export { DriveFile } from './flydrive/drive-file.ts';
export * as errors from './flydrive/errors.ts';
export type { ListAllOptions, ListAllResult } from './flydrive/list-all.ts';
export type {
  FileSnapshot,
  ObjectMetaData,
  ObjectVisibility,
  SignedURLOptions,
  WriteOptions,
} from './flydrive/options.ts';
