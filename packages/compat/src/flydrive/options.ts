import type { CallOptions, WriteOptions as LarderWriteOptions, Visibility } from '@larder/file-storage';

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

export interface UploadSignedURLOptions extends CallOptions {
  /** Seconds, or text such as `'30 mins'`, the default. At most seven days. */
  readonly expiresIn?: string | number;
  /** The `Content-Type` that the upload must send. The default is that of the key's extension. */
  readonly contentType?: string;
  /** The most bytes that the upload may have. It is refused where a URL alone cannot enforce it, as on S3. */
  readonly contentSize?: number;
}

export interface ObjectMetaData {
  readonly contentType?: string;
  readonly contentLength: number;
  /** In double quotes, as an `ETag` header has it. */
  readonly etag: string;
  readonly lastModified: Date;
}

/** A file's description as plain JSON. */
export interface FileSnapshot extends Omit<ObjectMetaData, 'lastModified'> {
  readonly key: string;
  readonly name: string;
  readonly lastModified: string;
}

/** Renames Flydrive's options. Any other is passed on, so that the storage honours or refuses it. */
export function toWriteOptions(options: WriteOptions | undefined): LarderWriteOptions {
  const { contentType, contentLength, ...rest } = options ?? {};
  return { mimeType: contentType || undefined, size: contentLength, ...rest };
}
