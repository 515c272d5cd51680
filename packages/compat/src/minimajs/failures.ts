import { toStorageError } from '@larder/file-storage/adapter';
import { DiskConfigError, type DiskError, DiskFileNotFoundError, DiskWriteError } from './errors.ts';

export type FileErrorClass = new (href: string, message?: string, options?: ErrorOptions) => DiskError;

export function failureOf(Class: FileErrorClass, href: string, error: unknown): DiskError {
  const cause = toStorageError(error);
  // What a write cannot find is its source, not the file at `href`.
  const missing = cause.code === 'not-found' && Class !== DiskWriteError;
  return new (missing ? DiskFileNotFoundError : Class)(href, cause.message, { cause });
}

export function configuring<T>(build: () => T): T {
  try {
    return build();
  } catch (error) {
    const cause = toStorageError(error);
    throw new DiskConfigError(cause.message, { cause });
  }
}
