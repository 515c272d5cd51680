import { CorruptedPathDetected, PathTraversalDetected, strictPathNormalizer } from '@larder/file-storage';
import { wrapped } from './drive-error.ts';
import { E_INVALID_KEY, E_PATH_TRAVERSAL_DETECTED, E_UNALLOWED_CHARACTERS } from './errors.ts';

/** Never empty, so that no odd key names the root. */
export function normalizeKey(key: string): string {
  if (typeof key !== 'string') throw invalidKey(String(key), 'is not a string');
  let normalized: string;
  try {
    normalized = strictPathNormalizer.normalizePath(key);
  } catch (error) {
    throw wrapped(
      error instanceof PathTraversalDetected ? E_PATH_TRAVERSAL_DETECTED : E_UNALLOWED_CHARACTERS,
      error,
    );
  }
  if (normalized === '') throw invalidKey(key, 'is empty once its spaces, dots and slashes are gone');
  return normalized;
}

export function lastSegment(key: string): string {
  return key.slice(key.lastIndexOf('/') + 1);
}

function invalidKey(key: string, fault: string): Error {
  return wrapped(E_INVALID_KEY, new CorruptedPathDetected(key, fault));
}
