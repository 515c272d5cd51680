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
  /**
   * The metadata that the file had before another program changed its bytes, on a store that can tell. It does not
   * describe this version, and users never see it. `checksum()` finds its digest there, and so reports the change.
   */
  readonly previousMetadata?: Metadata;
  /** What a copy needs in order to keep all that other tools stored. Users never see it. */
  readonly native?: NativeAttributes;
}

/** A file's attributes in the form that its store keeps them. An adapter extends this with fields of its own. */
export interface NativeAttributes {
  /** Names the kind of store, such as `s3`. An adapter ignores the attributes of any other kind. */
  readonly format: string;
  /** The metadata entries before `decodeMetadata`. */
  readonly metadata?: Readonly<Record<string, unknown>>;
}
