import { randomUUID } from 'node:crypto';
import { type Call, type FileRecord, hasCode, type PartLimits } from '@larder/file-storage/adapter';
import { classify } from '../transport/errors.ts';
import type { Target } from './target-blob.ts';

export const MIB: number = 1024 * 1024;

export const BLOCK_LIMITS: PartLimits = {
  minPartSize: 1,
  defaultPartSize: 8 * MIB,
  maxPartSize: 4000 * MIB,
  maxParts: 50_000,
};

/** Every committed blob is newer than this, so a request with this condition cannot touch one. */
const BEFORE_ANY_COMMIT = new Date('2000-01-01T00:00:00Z');

/** The blocks of one upload or copy. Nobody sees them until they are committed. */
export class Blocks {
  readonly #target: Target;
  readonly #owner = randomUUID();

  constructor(target: Target) {
    this.#target = target;
  }

  /** All the ids of a blob must have one length. These have the SDK's, 48 bytes, so its leftovers do no harm. */
  idOf(number: number): string {
    return btoa(this.#owner + String(number).padStart(12, '0'));
  }

  commit(count: number, size: number, call: Call): Promise<FileRecord> {
    const ids = Array.from({ length: count }, (_, index) => this.idOf(index + 1));
    return this.#target.commit(size, (blob, options) => blob.commitBlockList(ids, options), call);
  }

  /**
   * Azure can drop staged blocks only all at once, by replacing or deleting the blob. So they stay, for its own
   * clean-up, beside an existing file or the blocks of another upload.
   */
  async discard(call: Call): Promise<void> {
    const { blob } = this.#target;
    try {
      const { uncommittedBlocks = [] } = await blob.getBlockList('uncommitted', { abortSignal: call.signal });
      const alone = uncommittedBlocks.every(({ name }) => atob(name).startsWith(this.#owner));
      if (uncommittedBlocks.length === 0 || !alone || (await blob.exists({ abortSignal: call.signal })))
        return;
      await blob.delete({ conditions: { ifUnmodifiedSince: BEFORE_ANY_COMMIT }, abortSignal: call.signal });
    } catch (cause) {
      const error = classify(cause);
      if (!hasCode(error, 'not-found', 'precondition-failed', 'invalid-config')) throw error;
    }
  }
}
