import { createHash, getFips } from 'node:crypto';
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Storage } from '@google-cloud/storage';

const SLICE = 256 * 1024;

/**
 * The digest of an upload, which the service checks before it commits. It is an MD5, which Node computes natively.
 * FIPS mode forbids MD5, so there it is the SDK's CRC32C, which is slower.
 */
export class Digest {
  readonly algorithm: 'md5' | 'crc32c' = getFips() ? 'crc32c' : 'md5';
  readonly #update: (bytes: Buffer) => void;
  /** Gives the digest in base64. Call it once, after the last bytes. */
  readonly finish: () => string;

  constructor(storage: Storage) {
    const hash = this.algorithm === 'md5' ? createHash('md5') : storage.crc32cGenerator();
    this.#update = (bytes) => hash.update(bytes);
    this.finish = () => ('digest' in hash ? hash.digest('base64') : hash.toString());
  }

  /** Hashes in slices, so that the event loop can serve sockets in between. */
  async add(bytes: Uint8Array): Promise<void> {
    for (let start = 0; start < bytes.length; start += SLICE) {
      if (start > 0) await nextTurn();
      this.#update(
        Buffer.from(bytes.buffer, bytes.byteOffset + start, Math.min(SLICE, bytes.length - start)),
      );
    }
  }
}
