import { StorageError } from '@larder/file-storage';
import { quote } from '@larder/file-storage/adapter';
import type { DiskDriver } from '../types.ts';

export interface DiskDriverOptions {
  /** A URL with a final slash, put before each path that the driver is given. By default it gets plain paths. */
  readonly root?: string;
  /** Vouches that `put` shows nothing until its stream has ended well. Otherwise `atomicWrite()` stages each file. */
  readonly atomicWrites?: boolean;
}

const METHODS = ['put', 'get', 'delete', 'copy', 'move', 'list', 'metadata'] as const;

export function isDiskDriver(driver: unknown): driver is DiskDriver {
  return typeof (driver as DiskDriver | undefined)?.put === 'function';
}

export function checkSettings(driver: DiskDriver, options: DiskDriverOptions): void {
  const { root, atomicWrites = false, ...unknown } = { ...options };
  const missing = METHODS.filter((method) => typeof driver?.[method] !== 'function');
  const [misspelt] = Object.keys(unknown);
  if (missing.length > 0) refuse(`The driver is no DiskDriver: it lacks ${missing.join(', ')}.`);
  if (misspelt !== undefined) refuse(`There is no option ${quote(misspelt)}.`);
  if (typeof atomicWrites !== 'boolean') refuse('atomicWrites must be true or false.');
  if (root !== undefined && !/^[a-z][a-z0-9+.-]*:\/\/(?:[^?#@]*\/)?$/i.test(root)) {
    refuse('root must be a URL with a final slash, and with no query or password.');
  }
}

function refuse(message: string): never {
  throw new StorageError('invalid-config', message);
}
