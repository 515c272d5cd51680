import { StorageError } from '@larder/file-storage';
import type { Settings } from './settings.ts';

const MAX_KEY_BYTES = 1024;
const DOT_SEGMENT = /(?:^|\/)\.\.?(?:\/|$)/;
const EMPTY_SEGMENT = /^\/|\/\//;

/** The key of a path, to send in a query or a body. Refuses a key that this store might take for another. */
export function literalKey({ prefix, features }: Settings, path: string): string {
  const key = prefix + path;
  if (!features.literalKeys && (DOT_SEGMENT.test(key) || EMPTY_SEGMENT.test(key))) {
    const advice = 'If it keeps keys as they are, declare features.literalKeys.';
    throw badKey(`This store may take a key with an empty, "." or ".." segment for another. ${advice}`);
  }
  if (key.length * 3 > MAX_KEY_BYTES && Buffer.byteLength(key) > MAX_KEY_BYTES) {
    throw badKey(`With the prefix, the key is longer than ${MAX_KEY_BYTES} bytes.`);
  }
  return key;
}

/** The key of a path, to send in a URL's path. Refuses `.` and `..`, which a proxy or a browser would resolve. */
export function urlKey(settings: Settings, path: string): string {
  if (!fitsUrl(path)) throw badKey('A key with a "." or ".." segment cannot be put in a URL safely.');
  if (path === '') throw badKey('The root is not a file.');
  return literalKey(settings, path);
}

export function fitsUrl(path: string): boolean {
  return !DOT_SEGMENT.test(path);
}

export function badKey(message: string): StorageError {
  return new StorageError('invalid-path', message);
}
