import { describeCause, quote } from '@larder/file-storage/adapter';

/** The base of the drive's exceptions. */
export class DriveException extends Error {
  protected static readonly code: string = 'E_DRIVE';
  /** Completes "Cannot …", before the location. */
  protected static readonly verb: string = 'use';

  readonly code: string;
  /** The HTTP status that AdonisJS answers with. */
  readonly status: number = 500;
  readonly location: string;
  /** The failure underneath, which is also the `cause`. From `Driver`, it is Larder's error with its own `code`. */
  readonly original: unknown;

  constructor(location: string, original?: unknown) {
    const reason = original instanceof Error ? original.message : describeCause(original);
    const message = `${new.target.code}: Cannot ${new.target.verb} ${quote(location)}.`;
    super(
      original === undefined ? message : `${message} ${reason}`,
      original === undefined ? {} : { cause: original },
    );
    this.name = new.target.name;
    this.code = new.target.code;
    this.location = location;
    this.original = original;
  }
}

/** The failure of a call on one location. */
export class LocationException extends DriveException {
  static invoke(location: string, original?: unknown): DriveException {
    return new this(location, original);
  }
}

/** The failure of a copy or a move. */
export class TransferException extends DriveException {
  readonly source: string;
  readonly destination: string;

  constructor(source: string, destination: string, original?: unknown) {
    super(source, original);
    this.source = source;
    this.destination = destination;
  }

  static invoke(source: string, destination: string, original?: unknown): TransferException {
    return new this(source, destination, original);
  }
}
