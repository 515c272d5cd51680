import type { FileContents, StorageAdapter } from '@larder/file-storage';

export type DiskData = FileContents;

export type Driver = StorageAdapter | DiskDriver;

export interface PutOptions {
  /** The default is the Blob's type, else the extension's, else that of the magic bytes. */
  readonly type?: string;
  readonly metadata?: Record<string, string>;
  readonly lastModified?: Date;
  readonly cacheControl?: string;
  /** The length in bytes, where it is known. */
  readonly size?: number;
  readonly signal?: AbortSignal;
}

export interface ListOptions {
  /** The most files in all. */
  readonly limit?: number;
}

export interface UrlOptions {
  /** Asks for a signed URL that lasts so many seconds, at most seven days. */
  readonly expiresIn?: number;
}

export interface FileMetadata {
  readonly href: string;
  readonly size: number;
  readonly type?: string;
  /** Epoch milliseconds. */
  readonly lastModified: number;
  readonly metadata?: Record<string, string>;
}

/** A store written for minimajs. */
export interface DiskDriver {
  /** With `metadata: false`, metadata and `lastModified` are refused before the driver is called. */
  readonly capabilities?: { readonly metadata?: boolean };
  put(href: string, stream: ReadableStream<Uint8Array>, options?: PutOptions): Promise<FileMetadata>;
  get(href: string): Promise<[ReadableStream<Uint8Array>, FileMetadata] | null>;
  delete(href: string): Promise<void>;
  exists(href: string): Promise<boolean>;
  copy(from: string, to: string): Promise<void>;
  move(from: string, to: string): Promise<void>;
  /** Gives every file under the prefix, at any depth, in any order. */
  list(prefix?: string, options?: ListOptions): AsyncIterable<FileMetadata>;
  metadata(href: string): Promise<FileMetadata | null>;
  url(href: string, options?: UrlOptions): Promise<string>;
}
