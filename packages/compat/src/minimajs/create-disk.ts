import { StorageError, type StoragePlugin } from '@larder/file-storage';
import { quote } from '@larder/file-storage/adapter';
import { Disk } from './disk.ts';
import { configuring } from './failures.ts';
import { byProtocol, oneDriver } from './locators.ts';
import type { Driver } from './types.ts';

export interface DiskOptions {
  /** A Larder adapter or a custom `DiskDriver`. */
  readonly driver: Driver;
}

export interface ProtoDiskOptions {
  /** Drivers by URL prefix, such as `file://` or `s3://images/`. The longest match of whole segments wins. */
  readonly protocols: Readonly<Record<string, Driver>>;
  /** The prefix whose driver takes plain paths. The default is `file://`, if that is one. */
  readonly defaultProtocol?: string;
}

/** The first plugin sees a write first. */
export function createDisk(options: DiskOptions, ...plugins: StoragePlugin[]): Disk {
  return configuring(() => {
    const { driver, ...unknown } = { ...options };
    refuse(unknown);
    return new Disk(oneDriver(driver, plugins));
  });
}

/** A disk that sends each href to a driver, and copies and moves between them. The plugins go around each driver. */
export function createProtoDisk(options: ProtoDiskOptions, ...plugins: StoragePlugin[]): Disk {
  return configuring(() => {
    const { protocols = {}, defaultProtocol, ...unknown } = { ...options };
    refuse(unknown);
    return new Disk(byProtocol(protocols, defaultProtocol, plugins));
  });
}

function refuse(unknown: object): void {
  const [name] = Object.keys(unknown);
  if (name !== undefined) throw new StorageError('invalid-config', `There is no option ${quote(name)}.`);
}
