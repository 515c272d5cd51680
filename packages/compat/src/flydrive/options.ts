import type {
  CallOptions,
  WriteOptions as LarderWriteOptions,
  UrlLifetime,
  Visibility,
} from '@larder/file-storage';

export type ObjectVisibility = Visibility;

/** Flydrive's options, and Larder's beside them. */
export interface WriteOptions extends Omit<LarderWriteOptions, 'mimeType' | 'size'> {
  readonly contentType?: string;
  /** Contents of another length are refused, and nothing is stored. */
  readonly contentLength?: number;
}

export interface SignedURLOptions extends CallOptions {
  /** Seconds, or text such as `'30 mins'`, the default. At most seven days. */
  readonly expiresIn?: string | number;
  readonly contentType?: string;
  readonly contentDisposition?: string;
}

export interface ObjectMetaData {
  readonly contentType?: string;
  readonly contentLength: number;
  readonly etag: string;
  readonly lastModified: Date;
}

/** A file's description as plain JSON. */
export interface FileSnapshot extends Omit<ObjectMetaData, 'lastModified'> {
  readonly key: string;
  readonly name: string;
  readonly lastModified: string;
}

/** Other names go through, so that the storage honours or refuses them. */
export function toWriteOptions(options: WriteOptions | undefined): LarderWriteOptions {
  const { contentType, contentLength, ...rest } = options ?? {};
  return { mimeType: contentType, size: contentLength, ...rest };
}

export function toUrlLifetime(options: SignedURLOptions | undefined): UrlLifetime {
  const { contentType, ...rest } = options ?? {};
  return { mimeType: contentType, ...rest };
}
