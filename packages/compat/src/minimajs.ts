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
  createDisk,
  createProtoDisk,
  type DiskOptions,
  type ProtoDiskOptions,
} from './minimajs/create-disk.ts';
export type { Disk } from './minimajs/disk.ts';
export { DiskFile } from './minimajs/disk-file.ts';
export { DiskDriverAdapter } from './minimajs/driver/disk-driver-adapter.ts';
export type { DiskDriverOptions } from './minimajs/driver/settings.ts';
export { createFsDriver, createMemoryDriver, type FsDriverOptions } from './minimajs/drivers.ts';
export * from './minimajs/errors.ts';
export type {
  DiskData,
  DiskDriver,
  FileMetadata,
  ListOptions,
  PutOptions,
  UrlOptions,
} from './minimajs/types.ts';
