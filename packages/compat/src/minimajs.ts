/**
 * The API of minimajs disk, on any Larder adapter or a custom `DiskDriver`.
 *
 * @module
 */
export {
  atomicWrite,
  checksum,
  compression,
  downloadProgress,
  encryption,
  partition,
  storeAs,
  uploadProgress,
} from '@larder/plugins';
export {
  type AzureBlobDriverOptions,
  type CloudDriver,
  createAzureBlobDriver,
  createS3Driver,
  type S3DriverOptions,
} from './minimajs/cloud-drivers.ts';
export {
  createDisk,
  createProtoDisk,
  createTempDisk,
  type DiskOptions,
  type ProtoDiskOptions,
} from './minimajs/create-disk.ts';
export type { Disk } from './minimajs/disk.ts';
export { DiskFile } from './minimajs/disk-file.ts';
export { DiskDriverAdapter } from './minimajs/driver/disk-driver-adapter.ts';
export type { DiskDriverOptions } from './minimajs/driver/settings.ts';
export { createFsDriver, createMemoryDriver, type FsDriverOptions } from './minimajs/drivers.ts';
export {
  DiskAccessError,
  DiskConfigError,
  DiskCopyError,
  DiskDeleteError,
  DiskError,
  DiskFileExistsError,
  DiskFileNotFoundError,
  DiskMetadataError,
  DiskMoveError,
  DiskReadError,
  DiskUrlError,
  DiskWriteError,
} from './minimajs/errors.ts';
export { type RestoreOptions, restore } from './minimajs/snapshots/restore.ts';
export { type SnapshotOptions, snapshot } from './minimajs/snapshots/snapshot.ts';
export type {
  DiskData,
  DiskDriver,
  FileMetadata,
  ListOptions,
  PutOptions,
  UrlOptions,
} from './minimajs/types.ts';
