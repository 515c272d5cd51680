export type Metadata = Readonly<Record<string, string>>;

/** What a file keeps besides its bytes. Headers are printable ASCII; metadata is any well-formed text. */
export interface FileAttributes {
  readonly mimeType: string;
  readonly cacheControl?: string;
  readonly contentDisposition?: string;
  readonly contentEncoding?: string;
  readonly contentLanguage?: string;
  readonly metadata: Metadata;
}

/** One version of a file, as an adapter describes it. */
export interface FileRecord extends FileAttributes {
  readonly path: string;
  /** The size of the whole file, also where only a range was read. */
  readonly size: number;
  /** Whole milliseconds since the epoch. */
  readonly lastModifiedMs: number;
  /** Names this version, alike in `write`, `read`, `stat` and `list`. Opaque, printable ASCII, with no quotes. */
  readonly etag: string;
}
