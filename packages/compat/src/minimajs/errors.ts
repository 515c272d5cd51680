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
