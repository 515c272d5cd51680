import type { BinaryToTextEncoding } from 'node:crypto';
import type { FileStorageOptions } from '@larder/file-storage';

// biome-ignore lint/suspicious/noExplicitAny: code written for Flystorage reads chunks and options without narrowing them.
type Untyped = any;

export type FileContents = Iterable<Untyped> | AsyncIterable<Untyped> | NodeJS.ReadableStream | string;
export type TimestampMs = number;
export type ExpiresAt = Date | TimestampMs;

export interface TimeoutOptions {
  /** In milliseconds. */
  timeout?: number;
}

/** A call also takes the options of Larder's call of the same name, and refuses any other. */
export interface MiscellaneousOptions extends TimeoutOptions {
  abortSignal?: AbortSignal;
  [option: string]: Untyped;
}

export type VisibilityFallback =
  { strategy: 'ignore'; stagedVisibilityResponse?: string } | { strategy: 'error'; errorMessage?: string };

export interface VisibilityOptions extends MiscellaneousOptions {
  visibility?: string;
  directoryVisibility?: string;
  retainVisibility?: boolean;
  /** With `false`, copies and moves set no visibility, and `visibilityFallback` answers the calls about it. */
  useVisibility?: boolean;
  visibilityFallback?: VisibilityFallback;
}

export interface WriteOptions extends VisibilityOptions {
  mimeType?: string;
  size?: number;
  cacheControl?: string;
}

export type CopyFileOptions = VisibilityOptions;
export type MoveFileOptions = VisibilityOptions;

export interface CreateDirectoryOptions extends MiscellaneousOptions {
  directoryVisibility?: string;
}

export interface ListOptions extends MiscellaneousOptions {
  deep?: boolean;
}

export interface MimeTypeOptions extends MiscellaneousOptions {
  /** With `contents`, a file of unknown type is judged by its first bytes. */
  fallbackMethod?: 'contents' | 'path';
  /** Turns `fallbackMethod` off. */
  disallowFallback?: boolean;
}

export interface ChecksumOptions extends MiscellaneousOptions {
  /** `etag`, or any hash of `node:crypto`. The default is `md5`. */
  algo?: string;
  encoding?: BinaryToTextEncoding;
}

export interface PublicUrlOptions extends MiscellaneousOptions {
  /** A URL to put the path under, or a template with `{uri}` and, on S3, `{subdomain}`. */
  baseUrl?: string;
}

export interface TemporaryUrlOptions extends MiscellaneousOptions {
  expiresAt: ExpiresAt;
  responseHeaders?: Record<string, string>;
}

export type UploadRequestHeaders = Record<string, string | readonly string[]>;

export interface UploadRequestOptions extends MiscellaneousOptions {
  expiresAt: ExpiresAt;
  contentType?: string;
  /** More headers for the client to send. Only `Content-Type` is signed. */
  headers?: UploadRequestHeaders;
}

export interface UploadRequest {
  url: string;
  provider?: string;
  method: 'PUT' | 'POST';
  headers: UploadRequestHeaders;
}

export interface PreparedUploadStrategy {
  prepareUpload(path: string, options: UploadRequestOptions): Promise<UploadRequest>;
}

/** Defaults for each kind of call, and the options of a Larder storage that Flystorage has no name for. */
export interface ConfigurationOptions
  extends Omit<FileStorageOptions, 'visibility' | 'timeout' | 'pathNormalizer'> {
  visibility?: VisibilityOptions;
  timeout?: TimeoutOptions;
  writes?: WriteOptions;
  moves?: MoveFileOptions;
  copies?: CopyFileOptions;
  list?: ListOptions;
  checksums?: ChecksumOptions;
  mimeTypes?: MimeTypeOptions;
  publicUrls?: PublicUrlOptions;
  temporaryUrls?: Partial<TemporaryUrlOptions>;
  uploadRequest?: Partial<UploadRequestOptions>;
  preparedUploadStrategy?: PreparedUploadStrategy;
}
