/** A file's mark is `<algorithm>-<digest in base64>`, as in Subresource Integrity. This is a stored format. */
import { createHash, type Hash } from 'node:crypto';
import { setImmediate } from 'node:timers/promises';
import { StorageError } from '@larder/file-storage';
import { type Body, type Call, chunksOf, quote } from '@larder/file-storage/adapter';

export type ChecksumAlgorithm = 'sha256' | 'sha384' | 'sha512' | 'sha1' | 'md5';

export const MARK_KEY = 'larder-checksum';
export const ALGORITHMS: readonly ChecksumAlgorithm[] = ['sha256', 'sha384', 'sha512', 'sha1', 'md5'];
export const LONGEST_MARK: string = `sha512-${'A'.repeat(88)}`;

/** The most that is hashed before other work gets a turn. */
const SLICE = 4 * 1024 * 1024;

export class Digest {
  readonly #algorithm: ChecksumAlgorithm;
  readonly #hash: Hash;

  constructor(algorithm: ChecksumAlgorithm) {
    this.#algorithm = algorithm;
    this.#hash = createHash(algorithm);
  }

  /** A fresh digest of the kind that made a mark. */
  static forMark(mark: string): Digest {
    const algorithm = ALGORITHMS.find((name) => mark.startsWith(`${name}-`));
    if (algorithm) return new Digest(algorithm);
    throw new StorageError('integrity', `Its checksum, ${quote(mark)}, is damaged or of an unknown kind.`);
  }

  async add(bytes: Uint8Array, call: Call): Promise<void> {
    for (let start = 0; start < bytes.length; start += SLICE) {
      if (start > 0) await setImmediate();
      call.throwIfAborted();
      this.#hash.update(bytes.subarray(start, start + SLICE));
    }
  }

  /** Hashes a body as it passes. */
  async *watch(body: Body, call: Call): AsyncGenerator<Uint8Array> {
    for await (const chunk of chunksOf(body)) {
      await this.add(chunk, call);
      yield chunk;
    }
  }

  /** Returns the mark for the bytes so far. No more bytes can be added afterwards. */
  toMark(): string {
    return `${this.#algorithm}-${this.#hash.digest('base64')}`;
  }

  /** Ends the digest, and fails with `advice` unless it is the one in the mark. */
  verify(mark: string, advice: string): void {
    if (this.toMark() === mark) return;
    throw new StorageError(
      'integrity',
      `Its bytes do not match the checksum that was stored with them. ${advice}`,
    );
  }
}
