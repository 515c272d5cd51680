import type { FileRecord } from '../basics/file-record.ts';
import type { Call } from './call.ts';
import type { PreparedUpload } from './prepared-upload.ts';
import type { TargetRequest } from './requests.ts';

/**
 * What a store itself can do for resumable uploads. Without it, the core keeps the parts as hidden files, and joins
 * them with one `write`. It does that under any plugin too, so that no byte goes round one.
 */
export type NativeUploads = MultipartUploads | ComposedUploads;

/** A part that the store holds whole. */
export interface UploadPart {
  /** From 1. */
  readonly number: number;
  readonly size: number;
  /** Names this copy of the part. It is opaque. */
  readonly tag: string;
}

/** A store's rules for the parts of an upload. */
export interface PartLimits {
  readonly minPartSize: number;
  readonly maxPartSize: number;
  readonly defaultPartSize: number;
  /** Every part but the last is a multiple of this. */
  readonly partSizeStep?: number;
  readonly maxParts: number;
}

/** The core keeps the parts as hidden files, and the store joins them with no download. */
export interface ComposedUploads {
  readonly kind: 'compose';
  /** Refuses, before any part is sent, a request that `compose` would refuse, such as a visibility. */
  check(path: string, request: TargetRequest, call: Call): Promise<void>;
  /**
   * Replaces the file atomically, as `write` does, and leaves the parts as they are. Gives nothing if the store turns
   * out not to be able to, and the core then joins them.
   */
  compose(path: string, request: ComposeRequest, call: Call): Promise<FileRecord | undefined>;
}

export interface ComposeRequest extends TargetRequest {
  /** One or more, in order. Fail with `unavailable` rather than join another version of one. */
  readonly parts: readonly Pick<FileRecord, 'path' | 'size' | 'etag'>[];
  /** A hidden prefix for intermediate files, which the core empties. */
  readonly scratch: string;
}

/** The store keeps the parts itself. Once an upload has ended in either way, calls for it reject with `not-found`. */
export interface MultipartUploads {
  readonly kind: 'multipart';
  readonly limits: PartLimits;
  /** `complete` honours `ifMatch` and `ifNotExists`. Otherwise the core keeps the parts of a conditional upload. */
  readonly conditional: boolean;

  /** Gives the upload's `handle`. */
  begin(path: string, request: TargetRequest, call: Call): Promise<string>;
  /** Gives the part's tag. A part that is cut short is never listed. The bytes are lent until the promise settles. */
  writePart(upload: NativeUpload, number: number, bytes: Uint8Array, call: Call): Promise<string>;
  /** Signs a request that stores a part of exactly that size. Leave it out if the store would list one that was cut. */
  preparePart?(upload: NativeUpload, part: PartUrlRequest, call: Call): Promise<PreparedUpload>;
  listParts(upload: NativeUpload, call: Call): Promise<UploadPart[]>;
  /** Replaces the file atomically with one or more parts. After a failure the parts stay. */
  complete(upload: NativeUpload, parts: readonly UploadPart[], call: Call): Promise<FileRecord>;
  /** The file at the upload's path, if this very upload stored it. */
  findCompleted(upload: NativeUpload, call: Call): Promise<FileRecord | undefined>;
  /** Succeeds for an upload that has ended already. */
  abort(upload: NativeUpload, call: Call): Promise<void>;
}

export interface NativeUpload {
  readonly path: string;
  /** As it was given to `begin`. */
  readonly request: TargetRequest;
  /** Text by which the adapter finds the upload again, in any process and in later versions. */
  readonly handle: string;
}

export interface PartUrlRequest {
  readonly number: number;
  readonly size: number;
  /** Epoch milliseconds: in the future, and at most seven days away. */
  readonly expiresAt: number;
}
