import { StorageError } from '../errors/storage-error.ts';

/** The prefix of a directory's contents: its path and a slash, or nothing for the root. */
export function prefixOf(directory: string): string {
  return directory === '' ? '' : `${directory}/`;
}

export function baseName(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

/** Percent-encodes each segment of a path and keeps the slashes between them. */
export function encodePath(path: string): string {
  return encodeURIComponent(path).replaceAll('%2F', '/');
}

export function decodePath(encoded: string): string {
  try {
    return decodeURIComponent(encoded);
  } catch {
    throw new StorageError('invalid-path', 'The href is not percent-encoded. Write "%" as %25.');
  }
}

export function isDirectoryKey(key: string): boolean {
  return key.endsWith('/');
}

/** Of `a/b/c`, these are `a/` and `a/b/`. */
export function parentsOf(path: string): string[] {
  return Array.from(path.slice(0, -1).matchAll(/\//g), ({ index }) => path.slice(0, index + 1));
}
