import type { Visibility } from '../../basics/attributes/visibility.ts';
import type { CallOptions } from '../../basics/call-options.ts';
import type { Metadata } from '../../basics/file-record.ts';

/** How to store the file that a write, a copy or a move makes. */
export interface TargetOptions extends CallOptions {
  /** The default is the Blob's type unless that is `application/octet-stream`, else the extension's, else the magic bytes'. */
  readonly mimeType?: string;
  readonly cacheControl?: string;
  /** A file name that is not ASCII is encoded as RFC 8187 asks. */
  readonly contentDisposition?: string;
  /** Stored as a header. Larder neither encodes nor decodes the bytes. */
  readonly contentEncoding?: string;
  readonly contentLanguage?: string;
  /** Comes back as it was given. Up to 2,000 bytes, as encoded. */
  readonly metadata?: Metadata;
  /** A Date or epoch milliseconds. The default is now. */
  readonly lastModified?: Date | number;
  readonly visibility?: Visibility;
  /** For the directories that the call makes, on a store that has real ones. */
  readonly directoryVisibility?: Visibility;
  /** Fails with `already-exists` if the file exists. Of racing writers, one wins. */
  readonly ifNotExists?: boolean;
  /** Fails with `precondition-failed` unless the file exists with this etag. Of racing writers, one wins. */
  readonly ifMatch?: string;
  /** The size of a part in bytes, or the nearest that the store allows. */
  readonly chunkSize?: number;
  /** The most parts in flight. */
  readonly concurrency?: number;
}

export interface WriteOptions extends TargetOptions {
  /** The length in bytes. Contents of another length fail with `invalid-argument`, and nothing is stored. */
  readonly size?: number;
  /** The totals never go back, and the last comes once the file is in place. An error from an earlier call ends the write. */
  readonly onProgress?: (progress: WriteProgress) => void;
}

export interface WriteProgress {
  /** The running total that the store has acknowledged. */
  readonly bytesWritten: number;
  /** Absent while the length is unknown. */
  readonly totalBytes?: number;
  /** From 0 to 1. Absent while the length is unknown. */
  readonly fraction?: number;
}
