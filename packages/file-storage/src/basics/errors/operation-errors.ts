import { StorageError } from './storage-error.ts';

export class UnableToWriteFile extends StorageError {
  protected static override readonly kind: string = 'UnableToWriteFile';
}

export class UnableToReadFile extends StorageError {
  protected static override readonly kind: string = 'UnableToReadFile';

  /** Whether `code` is `not-found`. */
  get wasFileNotFound(): boolean {
    return this.code === 'not-found';
  }
}

export class UnableToDeleteFile extends StorageError {
  protected static override readonly kind: string = 'UnableToDeleteFile';
}

export class UnableToCopyFile extends StorageError {
  protected static override readonly kind: string = 'UnableToCopyFile';
}

export class UnableToMoveFile extends StorageError {
  protected static override readonly kind: string = 'UnableToMoveFile';
}

export class UnableToGetStat extends StorageError {
  protected static override readonly kind: string = 'UnableToGetStat';
}

export class UnableToCheckFileExistence extends StorageError {
  protected static override readonly kind: string = 'UnableToCheckFileExistence';
}

export class UnableToCheckDirectoryExistence extends StorageError {
  protected static override readonly kind: string = 'UnableToCheckDirectoryExistence';
}

export class UnableToGetFileSize extends StorageError {
  protected static override readonly kind: string = 'UnableToGetFileSize';
}

export class UnableToGetLastModified extends StorageError {
  protected static override readonly kind: string = 'UnableToGetLastModified';
}

export class UnableToGetMimeType extends StorageError {
  protected static override readonly kind: string = 'UnableToGetMimeType';
}

export class UnableToGetChecksum extends StorageError {
  protected static override readonly kind: string = 'UnableToGetChecksum';
}

export class UnableToGetVisibility extends StorageError {
  protected static override readonly kind: string = 'UnableToGetVisibility';
}

export class UnableToSetVisibility extends StorageError {
  protected static override readonly kind: string = 'UnableToSetVisibility';
}

export class UnableToGetPublicUrl extends StorageError {
  protected static override readonly kind: string = 'UnableToGetPublicUrl';
}

export class UnableToGetTemporaryUrl extends StorageError {
  protected static override readonly kind: string = 'UnableToGetTemporaryUrl';
}

export class UnableToPrepareUploadRequest extends StorageError {
  protected static override readonly kind: string = 'UnableToPrepareUploadRequest';
}

export class UnableToListDirectory extends StorageError {
  protected static override readonly kind: string = 'UnableToListDirectory';
}

export class UnableToCreateDirectory extends StorageError {
  protected static override readonly kind: string = 'UnableToCreateDirectory';
}

export class UnableToDeleteDirectory extends StorageError {
  protected static override readonly kind: string = 'UnableToDeleteDirectory';
}

export class UnableToCopyDirectory extends StorageError {
  protected static override readonly kind: string = 'UnableToCopyDirectory';
}

export class UnableToMoveDirectory extends StorageError {
  protected static override readonly kind: string = 'UnableToMoveDirectory';
}

export class UnableToSyncDirectory extends StorageError {
  protected static override readonly kind: string = 'UnableToSyncDirectory';
}
