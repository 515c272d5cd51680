import { pathToFileURL } from 'node:url';
import type { StorageOpener } from '../adapter-kit/storage-opener.ts';
import { describeCause, quote } from '../basics/errors/quote.ts';
import { StorageError } from '../basics/errors/storage-error.ts';
import { FileStorage } from '../file-storage.ts';
import type { FileStorageOptions } from '../runtime/storage-options.ts';

/** Builds a storage from a URL such as `s3://bucket/prefix`, or a path such as `./uploads`. No error repeats the URL, as it may hold a secret. */
export async function openStorage(
  url: string | URL,
  openers: readonly StorageOpener[],
  options: FileStorageOptions = {},
): Promise<FileStorage> {
  if (!Array.isArray(openers) || !openers.every((opener) => typeof opener?.open === 'function')) {
    throw new StorageError(
      'invalid-config',
      'The openers must be an array, such as [localOpener, s3Opener].',
    );
  }
  const known = `The openers take ${openers.map(({ protocol }) => protocol).join(' ') || 'nothing'}`;
  const parsed = parseStorageUrl(url);
  if (!parsed) {
    const forms = 'Write a URL such as s3://bucket, or a path such as ./uploads';
    throw new StorageError(
      'invalid-config',
      `The storage URL is ${url ? 'not a URL' : 'empty'}. ${forms}. ${known}`,
    );
  }
  const opener = (openers as StorageOpener[]).find(({ protocol }) => protocol === parsed.protocol);
  if (!opener)
    throw new StorageError('invalid-config', `No opener takes ${quote(parsed.protocol)} URLs. ${known}`);
  try {
    return new FileStorage(await opener.open(parsed), options);
  } catch (cause) {
    if (cause instanceof StorageError) throw cause;
    throw new StorageError('invalid-config', `The storage could not be opened (${describeCause(cause)}).`, {
      cause,
    });
  }
}

/** A path, and a `file:` URL with no slash after the colon, start from the working directory. */
function parseStorageUrl(url: string | URL): URL | undefined {
  const text = String(url);
  if (/^(?:\.\.?(?:[/\\]|$)|\/(?!\/)|[a-z]:\\)/i.test(text)) return pathToFileURL(text);
  if (/^file:[^/\\?#]/i.test(text)) return new URL(text, pathToFileURL('./'));
  return URL.canParse(text) ? new URL(text) : undefined;
}
