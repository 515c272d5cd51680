import { resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { quote } from '../../basics/errors/quote.ts';
import { StorageError } from '../../basics/errors/storage-error.ts';
import { isUrl } from '../../basics/option-rules.ts';

/** The absolute form of a path or a `file:` URL of this machine. */
export function toFsPath(location: unknown): string {
  const path = absolutePath(location);
  if (![sep, '/'].some((slash) => String(location).endsWith(slash))) return path;
  throw new StorageError(
    'invalid-path',
    "The local path ends in a slash, so it names a directory. Add the file's name.",
  );
}

function absolutePath(location: unknown): string {
  try {
    if (isUrl(location) || /^file:/i.test(location as string)) return fileURLToPath(String(location));
    if (location !== '' && !(location as string).includes('\0')) return resolve(location as string);
  } catch {}
  throw new StorageError(
    'invalid-path',
    `A local file must be named by a path or a file: URL, not ${quote(location)}.`,
  );
}
