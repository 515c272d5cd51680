import { hasCode, toStorageError } from '@larder/file-storage/adapter';
import { DiskFileNotFoundError } from '../errors.ts';

/** Drivers say that a file is missing with null, with `DiskFileNotFoundError` or with the system's `ENOENT`. */
export async function orNull<T>(answer: Promise<T>): Promise<T | null> {
  try {
    return await answer;
  } catch (error) {
    // The class may be that of minimajs's own package.
    const isNamed =
      error instanceof DiskFileNotFoundError || (error as Error)?.name === 'DiskFileNotFoundError';
    if (isNamed || hasCode(toStorageError(error), 'not-found')) return null;
    throw error;
  }
}
