import { createHmac, timingSafeEqual } from 'node:crypto';
import { StorageError } from '../../basics/errors/storage-error.ts';

const SHORTEST_SECRET = 32;

/** HMAC-SHA256 under secrets that can rotate: the first signs, and any verifies. */
export class Keyring {
  readonly #secrets: readonly string[];

  constructor(secret: unknown) {
    const secrets: unknown[] = Array.isArray(secret) ? [...secret] : [secret];
    if (secrets.length === 0 || !secrets.every(isLongEnough)) {
      throw new StorageError(
        'invalid-config',
        `secret must be a string of at least ${SHORTEST_SECRET} characters, or an array of such. ` +
          'Make one with `openssl rand -base64 32`.',
      );
    }
    this.#secrets = secrets;
  }

  sign(message: string): string {
    return digest(this.#secrets[0] as string, message);
  }

  /** Its time does not tell how much of the signature is right. */
  verifies(message: string, signature: string): boolean {
    const given = Buffer.from(signature);
    return this.#secrets.some((secret) => {
      const expected = Buffer.from(digest(secret, message));
      return given.length === expected.length && timingSafeEqual(given, expected);
    });
  }
}

function isLongEnough(secret: unknown): secret is string {
  return typeof secret === 'string' && secret.length >= SHORTEST_SECRET;
}

function digest(secret: string, message: string): string {
  return createHmac('sha256', secret).update(message).digest('base64url');
}
