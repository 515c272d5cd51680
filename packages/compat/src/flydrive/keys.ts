import {
  CorruptedPathDetected,
  PathTraversalDetected,
  StorageError,
  strictPathNormalizer,
} from '@larder/file-storage';
import { toDriveError } from './drive-error.ts';
import { E_INVALID_KEY, E_PATH_TRAVERSAL_DETECTED, E_UNALLOWED_CHARACTERS } from './errors.ts';

/** Flydrive reads a directory whose name is three dots or more as `..`. */
const DOTS_DIRECTORY = /(?:^|[/\\])\.{3,}[/\\]/;

/** The key rules of a `Disk`, for code that wants to check a key or know its stored form beforehand. */
export class KeyNormalizer {
  /** Matches a key that has only allowed characters. Assigning another pattern is refused. */
  static get allowedCharacterSet(): RegExp {
    return /^[\w!./\s-]*$/;
  }

  static set allowedCharacterSet(_pattern: RegExp) {
    throw new StorageError('invalid-config', 'The key rules are fixed. A FileStorage takes any character.');
  }

  normalize(key: string): string {
    return normalizeKey(key);
  }
}

/** The result is never empty, so no key can stand for the whole disk. */
export function normalizeKey(key: string): string {
  if (typeof key !== 'string') throw invalidKey(String(key), 'is not a string');
  let normalized: string;
  try {
    if (DOTS_DIRECTORY.test(key.trim())) throw new PathTraversalDetected(key);
    normalized = strictPathNormalizer.normalizePath(key);
  } catch (error) {
    throw toDriveError(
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
  return toDriveError(E_INVALID_KEY, new CorruptedPathDetected(key, fault));
}
