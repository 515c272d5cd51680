import type { Visibility } from '../basics/attributes/visibility.ts';
import type { StorageError } from '../basics/errors/storage-error.ts';
import type { FileAttributes, FileRecord, NativeAttributes } from '../basics/file-record.ts';
import type { ByteRange } from './byte-range.ts';

/** Bytes, all at once or as they come. */
export type Body = Uint8Array | AsyncIterable<Uint8Array>;

/** How to store the file that a write, a copy or a move makes. */
export interface TargetRequest {
  /** All of the new file's attributes: it has no others. */
  readonly attributes: FileAttributes;
  /** In a copy or a move, also a streamed one, the `native` attributes of the source. Keep those that still apply. */
  readonly sourceNative?: NativeAttributes;
  /** The source will be deleted, so fail rather than lose a part of `sourceNative` that a plain copy may leave out. */
  readonly isMove?: boolean;
  /** The time that `stat` and `read` must report. The default is now. */
  readonly lastModifiedMs?: number;
  /** The default is the store's own, which is private unless the user has set the store up otherwise. */
  readonly visibility?: Visibility;
  /**
   * Nobody asked for `visibility`: a copy took it from its source. A store that cannot tell whether its files are
   * public takes such a file as it takes a plain write, where it would refuse a visibility that was asked for.
   */
  readonly inheritsVisibility?: boolean;
  /** For the real directories that the call makes, if any. */
  readonly directoryVisibility?: Visibility;
  /** Fail with `already-exists` if the target exists at the moment of the commit. */
  readonly ifNotExists?: boolean;
  /** Fail with `precondition-failed` unless the target has this etag at the moment of the commit. */
  readonly ifMatch?: string;
  /** The wanted size of a part. Take the nearest that the store allows. */
  readonly chunkSize?: number;
  /** The most parts in flight. */
  readonly concurrency?: number;
  /**
   * The file is a hidden piece of the resumable upload that will make the file described here. It is soon read and
   * deleted, so it belongs in no cold storage class. A plugin sees the whole file later, in a write of its own.
   */
  readonly pieceOf?: { readonly path: string; readonly mimeType: string };
}

export interface WriteRequest extends TargetRequest {
  /**
   * Can be iterated once. It throws if the source fails, has the wrong size or stalls, or the call is cancelled:
   * let that error through. A chunk is lent until the next is asked for, so copy what must last longer.
   */
  readonly body: Body;
  /** The body's length, where it is known. */
  readonly size?: number;
  /** Where the file will end up, if a plugin is staging it under a hidden name. */
  readonly stagedFor?: string;
  /** The `File` that gave the path, in `write(file)`. */
  readonly namedBy?: File;
  /**
   * For a plugin that stores the file elsewhere: normalises a path by the storage's rules, and throws if it breaks
   * them or leaves the scope. A copy, a move or a sync has none, as its file must land where it was sent.
   */
  readonly checkOtherPath?: (path: string) => string;
  /** Takes the running total of the bytes that the store has acknowledged. */
  readonly onProgress?: (bytesWritten: number) => void;
  /** Await this after the last `onProgress` that precedes the commit, and commit only if it resolves. */
  readonly beforeCommit?: () => Promise<void>;
}

export interface ReadRequest {
  /** An end past the file's is clamped. A range that holds no byte of the file is `invalid-range`. */
  readonly range?: ByteRange;
  /** Fail with `precondition-failed` if the file has another etag. */
  readonly ifMatch?: string;
  /** Fail with `not-modified` if the file has this etag. */
  readonly ifNoneMatch?: string;
  /** The caller will hold it all in memory if it is no larger than this, so one `Uint8Array` serves best. A hint. */
  readonly bufferUpTo?: number;
  /** How many ranges to fetch at once. The core does that beneath the plugins: an adapter ignores it. */
  readonly concurrency?: number;
  /** Takes the bytes fetched so far, while the core fills one buffer from parallel ranges. An adapter ignores it. */
  readonly onProgress?: (bytesRead: number, totalBytes: number) => void;
}

export interface ReadResult {
  readonly file: FileRecord;
  /** The stored bytes, never decoded. They belong to the receiver, so no buffer is used again. */
  readonly body: Body;
  /**
   * Frees the connection or the descriptor. The receiver always calls it: after the last chunk, before the first, or
   * while it waits for one, and maybe twice. It never throws.
   */
  readonly close?: () => void;
}

export interface ListRequest {
  /** Lists the whole tree. Directories that their contents imply may be left out: the core adds them. */
  readonly deep: boolean;
  /** Size, time and etag are not needed. */
  readonly namesOnly: boolean;
  /** The wanted length of the page. It may be shorter, even empty, or longer. */
  readonly limit?: number;
  /** From the previous page, by way of an untrusted client: it must never lead outside the prefix. */
  readonly cursor?: string;
}

export interface ListResult {
  readonly entries: readonly ListedKey[];
  /** Absent on the last page alone. It stays good while files come and go. */
  readonly cursor?: string;
  /** On the first page of a shallow listing: the paths of broken links and special files, which are no entries. */
  readonly omitted?: readonly string[];
}

export interface ListedKey {
  /** A file's path or a directory's prefix, just as it is stored. The listed prefix's own marker may be among them. */
  readonly key: string;
  readonly size?: number;
  readonly lastModifiedMs?: number;
  readonly etag?: string;
  /**
   * The file's attributes, if the listing has them all. `lastModifiedMs` must then be the time that `stat` reports.
   * This and the next two fields are optional, and save a sync a request for each file.
   */
  readonly attributes?: FileAttributes;
  /** In lower-case hex: the MD5 of this version's stored bytes, or else a value that is the MD5 of no known file. */
  readonly md5?: string;
  /** When the store last changed the file, by its own clock and whatever time the file was given. */
  readonly storedAtMs?: number;
  /** The key is a symbolic link, which breaks if what it leads to is moved first. */
  readonly isLink?: boolean;
  /** The provider's own item. */
  readonly original?: unknown;
}

export interface DeleteTarget {
  /** A path, or a prefix to remove its marker or empty directory. One that is not empty stays, with no failure. */
  readonly key: string;
  /** Fail with `precondition-failed` if the file has another etag. */
  readonly ifMatch?: string;
}

export interface DeleteFailure {
  readonly key: string;
  readonly error: StorageError;
}

export interface DownloadUrlRequest {
  /** Epoch milliseconds: in the future, and at most seven days away. */
  readonly expiresAt: number;
  readonly mimeType?: string;
  readonly contentDisposition?: string;
  /** This and the next two come only if the adapter declares `responseHeaders`. */
  readonly cacheControl?: string;
  readonly contentEncoding?: string;
  readonly contentLanguage?: string;
}

export interface UploadUrlRequest extends Pick<TargetRequest, 'pieceOf'> {
  /** Epoch milliseconds: in the future, and at most seven days away. */
  readonly expiresAt: number;
  readonly mimeType: string;
  readonly maxSize?: number;
  readonly visibility?: Visibility;
}

/** What a URL lets its holder do. The path of an unsigned one is a stranger's text, and its file may be private. */
export type UrlGrant = { readonly path: string } & (
  | { readonly kind: 'unsigned' }
  | ({ readonly kind: 'download' } & DownloadUrlRequest)
  | ({ readonly kind: 'upload' } & UploadUrlRequest)
);
