import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { quote } from '../errors/quote.ts';
import { StorageError } from '../errors/storage-error.ts';

/** The absolute form of a path or a `file:` URL of this machine. */
export function toFsPath(location: unknown): string {
  try {
    if (location instanceof URL || /^file:/i.test(location as string))
      return fileURLToPath(location as string);
    if (location !== '' && !(location as string).includes('\0')) return resolve(location as string);
  } catch {}
  throw new StorageError(
    'invalid-path',
    `A local file must be named by a path or a file: URL, not ${quote(location)}.`,
  );
}
