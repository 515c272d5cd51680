import { hasCode, quote } from '@larder/file-storage/adapter';
import { type ErrorContext, type ErrorDetails, FlystorageError, OperationError } from './flystorage-error.ts';

export class UnableToWriteFile extends OperationError {
  override readonly code = 'flystorage.unable_to_write_file';
}

export class UnableToDeleteFile extends OperationError {
  override readonly code = 'flystorage.unable_to_delete_file';
}

export class UnableToCopyFile extends OperationError {
  override readonly code = 'flystorage.unable_to_copy_file';
}

export class UnableToMoveFile extends OperationError {
  override readonly code = 'flystorage.unable_to_move_file';
}

export class UnableToCheckFileExistence extends OperationError {
  override readonly code = 'flystorage.unable_to_check_file_existence';
}

export class UnableToCheckDirectoryExistence extends OperationError {
  override readonly code = 'flystorage.unable_to_check_directory_existence';
}

export class UnableToCreateDirectory extends OperationError {
  override readonly code = 'flystorage.unable_to_create_directory';
}

export class UnableToDeleteDirectory extends OperationError {
  override readonly code = 'flystorage.unable_to_delete_directory';
}

export class UnableToListDirectory extends OperationError {
  override readonly code = 'flystorage.unable_to_list_directory_contents';
}

export class UnableToGetFileSize extends OperationError {
  override readonly code = 'flystorage.unable_to_get_file_size';
}

export class UnableToGetLastModified extends OperationError {
  override readonly code = 'flystorage.unable_to_get_last_modified';
}

export class UnableToGetMimeType extends OperationError {
  override readonly code = 'flystorage.unable_to_get_mimetype';
}

export class UnableToGetChecksum extends OperationError {
  override readonly code = 'flystorage.unable_to_get_checksum';
}

export class UnableToGetVisibility extends OperationError {
  override readonly code = 'flystorage.unable_to_get_visibility';
}

export class UnableToSetVisibility extends OperationError {
  override readonly code = 'flystorage.unable_to_set_visibility';
}

export class UnableToGetPublicUrl extends OperationError {
  override readonly code = 'flystorage.unable_to_get_public_url';
}

export class UnableToGetTemporaryUrl extends OperationError {
  override readonly code = 'flystorage.unable_to_get_temporary_url';
}

export class UnableToPrepareUploadRequest extends OperationError {
  override readonly code = 'flystorage.unable_to_prepare_upload_request';
}

export class UnableToGetStat extends OperationError {
  override readonly code = 'flystorage.unable_to_get_stat';

  static noFileStatResolved({ context, cause }: ErrorDetails = {}): UnableToGetStat {
    return new UnableToGetStat('The path names a directory, not a file.', context, cause);
  }
}

export class UnableToReadFile extends FlystorageError {
  override readonly code = 'flystorage.unable_to_read_file';
  readonly wasFileNotFound: boolean;

  constructor(wasFileNotFound: boolean, message: string, context?: ErrorContext, cause?: unknown) {
    super(message, context, cause);
    this.wasFileNotFound = wasFileNotFound;
  }

  static because(reason: string, { context, cause }: ErrorDetails = {}): UnableToReadFile {
    return new UnableToReadFile(isFileWasNotFound(cause), reason, context, cause);
  }

  static becauseFileWasNotFound(error: FileWasNotFound): UnableToReadFile {
    return new UnableToReadFile(true, error.message, error.context, error);
  }
}

export class FileWasNotFound extends FlystorageError {
  override readonly code = 'flystorage.file_was_not_found';

  static atLocation(path: string, { context, cause }: ErrorDetails = {}): FileWasNotFound {
    return new FileWasNotFound(`There is no file at ${quote(path)}.`, context, cause);
  }
}

/** Also true for Larder's `not-found`, which is the `cause` of any call's failure to find a file. */
export function isFileWasNotFound(error: unknown): boolean {
  return error instanceof FileWasNotFound || hasCode(error, 'not-found');
}

export class ChecksumIsNotAvailable extends FlystorageError {
  override readonly code = 'flystorage.checksum_not_supported';
  readonly algo: string;

  constructor(message: string, algo: string, context?: ErrorContext, cause?: unknown) {
    super(message, context, cause);
    this.algo = algo;
  }

  static checksumNotSupported(algo: string, { context, cause }: ErrorDetails = {}): ChecksumIsNotAvailable {
    return new ChecksumIsNotAvailable(
      `The store has no ${quote(algo)} checksum.`,
      algo,
      { ...context, algo },
      cause,
    );
  }

  static isErrorOfType(error: unknown): error is ChecksumIsNotAvailable {
    return error instanceof ChecksumIsNotAvailable;
  }
}
