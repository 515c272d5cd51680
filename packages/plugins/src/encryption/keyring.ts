import { createSecretKey, type KeyObject, scrypt } from 'node:crypto';
import { types } from 'node:util';
import { badSetting } from '../layers/settings.ts';
import { FileCipher, randomHeader } from './file-cipher.ts';
import { HEADER_LENGTH, KEY_LENGTH, SEGMENT_LENGTH, SMALLEST_STORED } from './layout.ts';

/** These are part of the stored format: with others, a password would give another key. */
const SCRYPT = { N: 2 ** 15, r: 8, p: 3, maxmem: 64 * 1024 * 1024 };
export const DEFAULT_SALT = 'larder-encryption-v1';

/** The key that `encryption({ password, salt })` uses. Put it in `keys` to move from one password to another key. */
export async function keyFromPassword(
  password: string,
  salt: string | Uint8Array = DEFAULT_SALT,
): Promise<Uint8Array> {
  if (!isText(password) || !isTextOrBytes(salt)) {
    throw badSetting(
      'keyFromPassword',
      'the password must be text and the salt text or bytes, and neither empty',
    );
  }
  return new Promise((resolve, reject) => {
    scrypt(password.normalize('NFC'), salt, KEY_LENGTH, SCRYPT, (error, key) =>
      error ? reject(error) : resolve(key),
    );
  });
}

export function isText(value: unknown): boolean {
  return typeof value === 'string' && value !== '' && value.isWellFormed();
}

export function isTextOrBytes(value: unknown): boolean {
  return isText(value) || (types.isUint8Array(value) && value.length > 0);
}

/** The first key writes, and any key reads. */
export class Keyring {
  readonly #keys: readonly KeyObject[];
  readonly #associatedData: Uint8Array;

  constructor(keys: readonly Uint8Array[], associatedData: Uint8Array) {
    this.#keys = keys.map((key) => createSecretKey(key));
    this.#associatedData = associatedData;
  }

  forNewFile(): FileCipher {
    return new FileCipher(this.#keys[0] as KeyObject, randomHeader(), this.#associatedData);
  }

  /** Which key opens a file, given its first `PROBE_LENGTH` bytes, or all of a shorter one. It is -1 if none does. */
  indexOfKeyFor(head: Uint8Array): number {
    if (head.length < SMALLEST_STORED || head[0] !== HEADER_LENGTH) return -1;
    const segment = head.subarray(HEADER_LENGTH, SEGMENT_LENGTH);
    const isLast = head.length <= SEGMENT_LENGTH;
    return [...this.candidatesFor(head)].findIndex((cipher) => cipher.decrypt(0, isLast, segment));
  }

  /** A file does not name its key. The right one is the one that opens a segment. */
  *candidatesFor(header: Uint8Array): Generator<FileCipher> {
    for (const key of this.#keys) yield new FileCipher(key, header, this.#associatedData);
  }
}
