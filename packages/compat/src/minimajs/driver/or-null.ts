import { hasCode, toStorageError } from '@larder/file-storage/adapter';
import { DiskFileNotFoundError } from '../errors.ts';

/** Drivers say that a file is missing with null, with `DiskFileNotFoundError` or with the system's `ENOENT`. */
export async function orNull<T>(answer: Promise<T>): Promise<T | null> {
  try {
    return await answer;
  } catch (error) {
    if (error instanceof DiskFileNotFoundError || hasCode(toStorageError(error), 'not-found')) return null;
    throw error;
  }
}
