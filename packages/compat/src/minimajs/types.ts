import type { FileContents, StorageAdapter } from '@larder/file-storage';
import type { CloudDriver } from './cloud-drivers.ts';

export type DiskData = FileContents;

export type Driver = StorageAdapter | DiskDriver | CloudDriver;

export interface PutOptions {
  /** The default is the Blob's type, else the extension's, else that of the magic bytes. */
  readonly type?: string;
  readonly metadata?: Record<string, string>;
  readonly lastModified?: Date;
  readonly cacheControl?: string;
  /** The length in bytes, where it is known. */
  readonly size?: number;
  /** Fails with a `DiskFileExistsError` if the file exists. A custom driver refuses it. */
  readonly ifNotExists?: boolean;
  readonly signal?: AbortSignal;
}

/** A disk also takes `lastModified` in epoch milliseconds. A driver is always given a `Date`. */
export type DiskPutOptions = Omit<PutOptions, 'lastModified'> & { readonly lastModified?: Date | number };

export interface ListOptions {
  /** The most files in all. */
  readonly limit?: number;
  /** False leaves out the files of subdirectories. */
  readonly recursive?: boolean;
  readonly signal?: AbortSignal;
}

export interface UrlOptions {
  /** Asks for a signed URL that lasts so many seconds, at most seven days. */
  readonly expiresIn?: number;
  /** Makes a signed URL a download, under this name if it is a string. */
  readonly download?: boolean | string;
}

export interface FileMetadata {
  readonly href: string;
  readonly size: number;
  readonly type?: string;
  /** Epoch milliseconds. */
  readonly lastModified: number;
  readonly metadata?: Record<string, string>;
}

interface DriverOptions {
  readonly signal?: AbortSignal;
}

/** A store written for minimajs. Every call is given an options object. */
export interface DiskDriver {
  readonly name?: string;
  /** With `metadata: false`, metadata and `lastModified` are refused before the driver is called. */
  readonly capabilities?: { readonly metadata?: boolean };
  put(href: string, stream: ReadableStream<Uint8Array>, options?: PutOptions): Promise<FileMetadata>;
  get(href: string, options?: DriverOptions): Promise<[ReadableStream<Uint8Array>, FileMetadata] | null>;
  delete(href: string, options?: DriverOptions): Promise<void>;
  exists(href: string, options?: DriverOptions): Promise<boolean>;
  copy(from: string, to: string, options?: DriverOptions): Promise<void>;
  move(from: string, to: string, options?: DriverOptions): Promise<void>;
  /** Gives every file under the prefix, in any order. It is always asked for `recursive: true`. */
  list(prefix?: string, options?: ListOptions): AsyncIterable<FileMetadata>;
  metadata(href: string, options?: DriverOptions): Promise<FileMetadata | null>;
  url(href: string, options?: UrlOptions): Promise<string>;
}
