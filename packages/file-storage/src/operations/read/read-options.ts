import type { CallOptions } from '../../basics/call-options.ts';
import type { ByteRange } from '../../contract/byte-range.ts';

export interface ReadOptions extends CallOptions {
  /** An end past the file's is clamped. A range that holds no byte of the file fails with `invalid-range`. */
  readonly range?: ByteRange;
  /** Fails with `precondition-failed` if the file has another etag. */
  readonly ifMatch?: string;
  /** Fails with `not-modified` if the file has this etag. */
  readonly ifNoneMatch?: string;
  /** The most ranges fetched at once. The default is 1 for a stream, and 8 for a whole file from a remote store. */
  readonly concurrency?: number;
  readonly onProgress?: (progress: ReadProgress) => void;
}

export interface BufferedReadOptions extends ReadOptions {
  /** Fails with `too-large` rather than hold more bytes than this. */
  readonly maxBytes?: number;
}

export interface TextReadOptions extends BufferedReadOptions {
  /** A label of the WHATWG Encoding Standard. The default is the byte-order mark, else the type's charset, else UTF-8. */
  readonly encoding?: string;
}

export interface ReadProgress {
  readonly bytesRead: number;
  /** The length of the file, or of the range. */
  readonly totalBytes: number;
  readonly fraction: number;
}
