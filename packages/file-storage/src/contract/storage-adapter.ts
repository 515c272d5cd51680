import type { Visibility } from '../basics/attributes/visibility.ts';
import type { FileRecord } from '../basics/file-record.ts';
import type { Call } from './call.ts';
import type { Capabilities } from './capabilities.ts';
import type { NativeUploads } from './native-uploads.ts';
import type { PreparedUpload } from './prepared-upload.ts';
import type {
  DeleteFailure,
  DeleteTarget,
  DownloadUrlRequest,
  ListRequest,
  ListResult,
  ReadRequest,
  ReadResult,
  TargetRequest,
  UploadUrlRequest,
  UrlGrant,
  WriteRequest,
} from './requests.ts';

/**
 * What a store must do for `FileStorage`. Six operations are required.
 *
 * A *path* names a file, relative to the adapter's root, and is literal text. A *prefix* names a directory:
 * it ends in a slash, or is empty for the root. Both come normalised, unless the user chose the verbatim
 * normaliser or they come from a listing: refuse with `invalid-path` what the store cannot address safely.
 *
 * Requests come checked against `capabilities`. Honour every field, at every file size, or throw `unsupported`.
 * Throw a `StorageError` whose code names the cause; the core adds the operation and the path. Denied access is
 * never a missing file, and a missing bucket is `invalid-config`.
 */
export interface StorageAdapter {
  readonly capabilities: Capabilities;

  /** The URL of the root, percent-encoded, with a final slash and no secret: `s3://bucket/prefix/`. */
  readonly rootHref: string;

  /** The store's own way to keep or join the parts of a resumable upload, if it has a safe one. */
  readonly uploads?: NativeUploads;

  /**
   * Replaces the file atomically: a reader never sees a part of it. Commits only after the body has ended
   * without an error. When it rejects, the old file stands and its clean-up has finished.
   */
  write(path: string, request: WriteRequest, call: Call): Promise<FileRecord>;

  /** Opens one version of a file, in one request. Rejects with `not-found` if there is none. */
  read(path: string, request: ReadRequest, call: Call): Promise<ReadResult>;

  /** Describes a file without opening its contents. A directory is no file. */
  stat(path: string, call: Call): Promise<FileRecord | undefined>;

  /** Gives one page of the keys under a prefix, in the byte order of their UTF-8. A missing directory is empty. */
  list(prefix: string, request: ListRequest, call: Call): Promise<ListResult>;

  /** Copies inside the store, atomically, at any size. The target may be the source, to replace its attributes. */
  copy(from: string, to: string, request: CopyRequest, call: Call): Promise<FileRecord>;

  /**
   * Deletes from 1 to `limits.deleteBatchSize` keys, and returns those that remain. Deleting what is missing
   * succeeds. A directory comes after its contents.
   */
  delete(targets: readonly DeleteTarget[], call: Call): Promise<DeleteFailure[]>;

  /** Moves in one step. The paths differ. Without it the core copies, then deletes the version that it copied. */
  move?(from: string, to: string, request: CopyRequest, call: Call): Promise<FileRecord>;

  /** Whether `copy` can take its source from that adapter, as `request.sourceAdapter`. */
  canCopyFrom?(source: StorageAdapter): boolean;

  /**
   * Whether `move` can take its source from that adapter, which may be this one. It also promises that `move` is safe
   * between two spellings of one name, such as `a.txt` and `A.txt` on a disk that ignores case.
   */
  canMoveFrom?(source: StorageAdapter): boolean;

  /**
   * Gives a free name to a directory (both keys are prefixes), a link or a special file, just as it is. The source's
   * adapter is one that `canMoveFrom` has accepted. Gives false, and changes nothing, if that cannot be done.
   */
  rename?(source: KeyInAdapter, to: string, call: Call): Promise<boolean>;

  /** For a store that has symbolic links: whether one has this name, even a broken one. */
  isLink?(pathOrPrefix: string, call: Call): Promise<boolean>;

  /**
   * Names the physical location of a path or a prefix, alike for any two adapters that share it, so that the core can
   * detect a move onto itself. The location of a file starts with that of its directory. The default is the href.
   */
  locate?(pathOrPrefix: string): Promise<string>;

  /**
   * Makes an empty directory, or the marker that stands for one. Needed unless `directories` is `implied`. In a move
   * that `canMoveFrom` has accepted, a new directory takes the permissions of its `original`.
   */
  createDirectory?(
    prefix: string,
    visibility: Visibility | undefined,
    call: Call,
    original?: KeyInAdapter,
  ): Promise<void>;

  /** Without it the core lists one entry. */
  directoryExists?(prefix: string, call: Call): Promise<boolean>;

  /** Removes a tree and returns what remains. The root is emptied and kept. Without it the core lists and deletes. */
  deleteDirectory?(prefix: string, call: Call): Promise<DeleteFailure[]>;

  /**
   * Needed unless `capabilities.visibility` is `none`. Rejects with `not-found` for a missing file. With `exists`, the
   * caller has just seen the file, so no request need be spent on checking that.
   */
  visibility?(path: string, call: Call, known?: { readonly exists: boolean }): Promise<Visibility>;

  /** As `visibility`. Where it is fixed for the store, asking for what holds succeeds and the opposite is `unsupported`. */
  changeVisibility?(path: string, visibility: Visibility, call: Call): Promise<void>;

  /** The store's own digest, only if it is that hash (`md5`, `sha256`, …) of the whole file, as it is now. */
  storedChecksum?(path: string, algo: string, call: Call): Promise<Uint8Array | undefined>;

  /** Does not check that the file exists or is public. */
  publicUrl?(path: string, call: Call): Promise<string>;

  /** Signs a download. Does not check that the file exists. */
  temporaryUrl?(path: string, request: DownloadUrlRequest, call: Call): Promise<string>;

  /** Signs an upload. */
  prepareUpload?(path: string, request: UploadUrlRequest, call: Call): Promise<PreparedUpload>;

  /**
   * Only for a store whose URLs the application answers: see `ServedUrls`. Gives nothing for a URL that is not the
   * store's. Rejects a changed or expired one with `permission-denied`, and a message that anyone may see.
   */
  verifyUrl?(method: 'GET' | 'PUT', url: URL): Promise<UrlGrant | undefined>;
}

/** A path or a prefix, and the adapter that it is relative to. */
export interface KeyInAdapter {
  readonly adapter: StorageAdapter;
  readonly key: string;
}

export interface CopyRequest extends TargetRequest {
  /** The version to copy. If the source is another by now, fail with `precondition-failed` or `not-found`. */
  readonly source: FileRecord;
  /** Where the source is, if not in this adapter: one that `canCopyFrom` has accepted. */
  readonly sourceAdapter?: StorageAdapter;
  /** Takes the running total of the bytes copied, from a store that can tell, as a disk can. */
  readonly onProgress?: (bytesWritten: number) => void;
}

/** Wraps one adapter in another. Of a storage's `plugins`, the first is the outermost: it sees a write first. */
export type StoragePlugin = (inner: StorageAdapter) => StorageAdapter;
