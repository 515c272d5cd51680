import { PathTraversalDetected, StorageError } from '@larder/file-storage';
import { hasCode } from '@larder/file-storage/adapter';

/** The base of the disk's errors. Larder's own error, with its `code`, is the `cause`. */
export class DiskError extends Error {
  override readonly name: string = 'DiskError';
}

export class DiskConfigError extends DiskError {
  override readonly name: string = 'DiskConfigError';
}

class FileError extends DiskError {
  readonly href: string;

  constructor(href: string, message: string = href, options?: ErrorOptions) {
    super(message, options);
    this.href = href;
  }
}

class TransferError extends FileError {
  readonly from: string;
  readonly to: string;

  constructor(from: string, to: string, message?: string, options?: ErrorOptions) {
    super(from, message, options);
    this.from = from;
    this.to = to;
  }
}

export class DiskReadError extends FileError {
  override readonly name: string = 'DiskReadError';
}

export class DiskWriteError extends FileError {
  override readonly name: string = 'DiskWriteError';
}

export class DiskFileNotFoundError extends FileError {
  override readonly name: string = 'DiskFileNotFoundError';
}

export class DiskDeleteError extends FileError {
  override readonly name: string = 'DiskDeleteError';
}

export class DiskUrlError extends FileError {
  override readonly name: string = 'DiskUrlError';
}

export class DiskMetadataError extends FileError {
  override readonly name: string = 'DiskMetadataError';
}

export class DiskCopyError extends TransferError {
  override readonly name: string = 'DiskCopyError';
}

export class DiskMoveError extends TransferError {
  override readonly name: string = 'DiskMoveError';
}

/** A path or an href leads out of the disk. The error has the class of its call, and is an instance of this one too. */
export class DiskAccessError extends FileError {
  override readonly name: string = 'DiskAccessError';

  static override [Symbol.hasInstance](error: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: `this` may be a subclass.
    return hasClassOrCause(error, this, DiskAccessError, leavesRoot);
  }
}

/** A write with `ifNotExists` met a file. The error is a `DiskWriteError`, and an instance of this class too. */
export class DiskFileExistsError extends FileError {
  override readonly name: string = 'DiskFileExistsError';

  static override [Symbol.hasInstance](error: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: `this` may be a subclass.
    return hasClassOrCause(error, this, DiskFileExistsError, (cause) => hasCode(cause, 'already-exists'));
  }
}

/** An href that belongs to none of a disk's drivers. */
export class ForeignHref extends StorageError {
  constructor(message: string) {
    super('invalid-path', message);
  }
}

/** `Asked` stands after `instanceof`. If that is a user's subclass of `Own`, only its own instances count. */
function hasClassOrCause(
  error: unknown,
  Asked: object,
  Own: object,
  isCause: (cause: unknown) => boolean,
): boolean {
  if (Function.prototype[Symbol.hasInstance].call(Asked, error)) return true;
  return Asked === Own && error instanceof DiskError && isCause(error.cause);
}

/** A driver's own `DiskAccessError` comes from minimajs's package, so only its name tells it. */
function leavesRoot(cause: unknown): boolean {
  if (cause instanceof PathTraversalDetected || cause instanceof ForeignHref) return true;
  return cause instanceof Error && (cause.name === 'DiskAccessError' || leavesRoot(cause.cause));
}
