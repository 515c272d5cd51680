// The library words its errors for programmers. These put them in the terms that the user has typed.
import { StorageError } from '@larder/file-storage';
import { quote } from '@larder/file-storage/adapter';
import type { Location } from '../locations/location.ts';

const FLAG_OF_OPTION: Readonly<Record<string, string>> = {
  cacheControl: '--cache-control',
  downloadAs: '--download-as',
  expiresIn: '--expires-in',
  ifNotExists: '--no-clobber',
  maxDelete: '--max-delete',
  maxSize: '--max-size',
  mimeType: '--content-type',
  stallTimeout: '--stall-timeout',
};
const QUOTED = String.raw`"(?:[^"\\]|\\.)*"`;
/** The first two choices match the user's own text, so that it is passed over: a quoted value, and a system's path. */
const OPTION = new RegExp(`${QUOTED}|'/[^']*'|\\b(?:${Object.keys(FLAG_OF_OPTION).join('|')})\\b`, 'g');
const OPENING = new RegExp(`^Unable to [a-z ]+${QUOTED}: `);

export function withFlagNames(message: string): string {
  return message.replace(OPTION, (text) => FLAG_OF_OPTION[text] ?? text);
}

/** For `catch`. The library names a path inside a storage, which for a local directory is empty. */
export function namingOperands(
  verb: string,
  source: Pick<Location, 'label'>,
  target: Pick<Location, 'label'>,
): (error: unknown) => never {
  return (error) => {
    if (!(error instanceof StorageError)) throw error;
    const opening = `Unable to ${verb} ${quote(source.label)} to ${quote(target.label)}: `;
    throw new StorageError(error.code, opening + error.message.replace(OPENING, ''), error);
  };
}
