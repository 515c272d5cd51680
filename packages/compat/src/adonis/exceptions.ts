import { DriveException, LocationException, TransferException } from './drive-exception.ts';

export class CannotListDirectoryException extends LocationException {
  protected static override readonly code: string = 'E_CANNOT_LIST_DIRECTORY';
  protected static override readonly verb: string = 'list';
}

export class CannotReadFileException extends LocationException {
  protected static override readonly code: string = 'E_CANNOT_READ_FILE';
  protected static override readonly verb: string = 'read';
}

export class CannotWriteFileException extends LocationException {
  protected static override readonly code: string = 'E_CANNOT_WRITE_FILE';
  protected static override readonly verb: string = 'write';
}

export class CannotDeleteFileException extends LocationException {
  protected static override readonly code: string = 'E_CANNOT_DELETE_FILE';
  protected static override readonly verb: string = 'delete';
}

export class CannotCopyFileException extends TransferException {
  protected static override readonly code: string = 'E_CANNOT_COPY_FILE';
  protected static override readonly verb: string = 'copy';
}

export class CannotMoveFileException extends TransferException {
  protected static override readonly code: string = 'E_CANNOT_MOVE_FILE';
  protected static override readonly verb: string = 'move';
}

export class CannotSetVisibilityException extends LocationException {
  protected static override readonly code: string = 'E_CANNOT_SET_VISIBILITY';
  protected static override readonly verb: string = 'set the visibility of';
}

export class CannotGenerateUrlException extends LocationException {
  protected static override readonly code: string = 'E_CANNOT_GENERATE_URL';
  protected static override readonly verb: string = 'make a URL for';
}

export class PathTraversalDetectedException extends LocationException {
  protected static override readonly code: string = 'E_PATH_TRAVERSAL_DETECTED';
  protected static override readonly verb: string = 'leave the root through';
}

export class CannotGetMetaDataException extends DriveException {
  protected static override readonly code: string = 'E_CANNOT_GET_METADATA';
  protected static override readonly verb: string = 'inspect';

  /** What was asked: `exists`, `stats` or `visibility`. */
  readonly operation: string;

  constructor(location: string, operation: string, original?: unknown) {
    super(location, original);
    this.operation = operation;
  }

  static invoke(location: string, operation: string, original?: unknown): CannotGetMetaDataException {
    return new CannotGetMetaDataException(location, operation, original);
  }
}
