import { defaultPathNormalizer, StorageError } from '@larder/file-storage';
import { quote } from '@larder/file-storage/adapter';

/** Ends in a slash, or is empty. */
export function directoryOf(path: string): string {
  return path.slice(0, path.lastIndexOf('/') + 1);
}

export function nameOf(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

/** What a user's function returned, as a path that cannot leave the directory that it is put in. It may be empty. */
export function relativePath(plugin: string, generated: unknown): string {
  if (typeof generated === 'string') return defaultPathNormalizer.normalizePath(generated);
  throw new StorageError(
    'invalid-path',
    `The function given to ${plugin}() must return a string, not ${quote(generated)}.`,
  );
}
