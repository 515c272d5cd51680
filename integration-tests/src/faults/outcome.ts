import { StorageError } from '@larder/file-storage';

export type Outcome<T> =
  | { readonly value: T; readonly error?: undefined }
  | { readonly value?: undefined; readonly error: StorageError };

/** Any error but a `StorageError` fails the test. */
export async function outcomeOf<T>(work: Promise<T>): Promise<Outcome<T>> {
  try {
    return { value: await work };
  } catch (error) {
    if (error instanceof StorageError) return { error };
    throw error;
  }
}
