import { createHash, getFips, type Hash } from 'node:crypto';
import { setImmediate as nextTurn } from 'node:timers/promises';

const SLICE = 256 * 1024;

/**
 * The MD5 of an upload, which the service checks before it commits. Node has no native CRC32C, and in FIPS mode no
 * MD5 either: there the upload goes without.
 */
export class Digest {
  readonly #hash: Hash | undefined = getFips() ? undefined : createHash('md5');

  /** Works in slices, so that sockets are served meanwhile. */
  async add(bytes: Uint8Array): Promise<void> {
    for (let start = 0; start < bytes.length; start += SLICE) {
      if (start > 0) await nextTurn();
      this.#hash?.update(bytes.subarray(start, start + SLICE));
    }
  }

  finish(): string | undefined {
    return this.#hash?.digest('base64');
  }
}
