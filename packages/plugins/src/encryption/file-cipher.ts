import {
  createCipheriv,
  createDecipheriv,
  createSecretKey,
  hkdfSync,
  type KeyObject,
  randomFillSync,
} from 'node:crypto';
import { HEADER_LENGTH, KEY_LENGTH, NONCE_PREFIX_LENGTH, SALT_LENGTH, TAG_LENGTH } from './layout.ts';

export function randomHeader(): Uint8Array {
  const header = randomFillSync(new Uint8Array(HEADER_LENGTH));
  header[0] = HEADER_LENGTH;
  return header;
}

/** Encrypts and decrypts the segments of one file, with a key that is derived for that file alone. */
export class FileCipher {
  readonly header: Uint8Array;
  readonly #key: KeyObject;
  readonly #nonce = Buffer.alloc(NONCE_PREFIX_LENGTH + 5);

  constructor(key: KeyObject, header: Uint8Array, associatedData: Uint8Array) {
    const salt = header.subarray(1, 1 + SALT_LENGTH);
    this.header = header;
    this.#key = createSecretKey(new Uint8Array(hkdfSync('sha256', key, salt, associatedData, KEY_LENGTH)));
    this.#nonce.set(header.subarray(1 + SALT_LENGTH, HEADER_LENGTH));
  }

  /** Gives the ciphertext and the tag apart, as joining them would cost a copy. */
  encrypt(segment: number, isLast: boolean, plain: Uint8Array): [Uint8Array, Uint8Array] {
    const cipher = createCipheriv('aes-256-gcm', this.#key, this.#nonceOf(segment, isLast));
    const ciphertext = cipher.update(plain);
    cipher.final();
    return [ciphertext, cipher.getAuthTag()];
  }

  /** Returns `undefined` if the tag does not match, which means a wrong key or damaged bytes. */
  decrypt(segment: number, isLast: boolean, stored: Uint8Array): Uint8Array | undefined {
    if (stored.length < TAG_LENGTH) return undefined;
    const decipher = createDecipheriv('aes-256-gcm', this.#key, this.#nonceOf(segment, isLast));
    decipher.setAuthTag(stored.subarray(-TAG_LENGTH));
    const plain = decipher.update(stored.subarray(0, -TAG_LENGTH));
    try {
      decipher.final();
      return plain;
    } catch {
      return undefined;
    }
  }

  #nonceOf(segment: number, isLast: boolean): Buffer {
    this.#nonce.writeUInt32BE(segment, NONCE_PREFIX_LENGTH);
    this.#nonce[NONCE_PREFIX_LENGTH + 4] = isLast ? 1 : 0;
    return this.#nonce;
  }
}
