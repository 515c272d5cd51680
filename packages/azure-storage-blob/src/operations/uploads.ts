import { randomUUID } from 'node:crypto';
import {
  type Call,
  type FileRecord,
  hasCode,
  type PartLimits,
  type PartSession,
} from '@larder/file-storage/adapter';
import { digestOptions } from '../transport/digests.ts';
import { classify, rethrow } from '../transport/errors.ts';
import type { TargetBlob } from './target-blob.ts';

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
export class StagedBlocks {
  readonly #target: TargetBlob;
  readonly #uploadId = randomUUID();

  constructor(target: TargetBlob) {
    this.#target = target;
  }

  /** Azure needs all block ids of a blob to be equally long. The SDK's have 48 bytes, so ours can coexist with them. */
  idOf(number: number): string {
    return btoa(this.#uploadId + String(number).padStart(12, '0'));
  }

  commit(count: number, size: number, call: Call, blobContentMD5?: Uint8Array): Promise<FileRecord> {
    const ids = Array.from({ length: count }, (_, index) => this.idOf(index + 1));
    return this.#target.commit(
      size,
      (blob, options) =>
        blob.commitBlockList(ids, {
          ...options,
          blobHTTPHeaders: { ...options.blobHTTPHeaders, blobContentMD5 },
        }),
      call,
    );
  }

  /**
   * Removes the staged blocks where that is safe. Azure can only drop all of them, by deleting the blob. So if a file
   * or another upload's blocks have the same name, ours stay until Azure expires them.
   */
  async discard(call: Call): Promise<void> {
    const { blob } = this.#target;
    try {
      const { uncommittedBlocks = [] } = await blob.getBlockList('uncommitted', { abortSignal: call.signal });
      const alone = uncommittedBlocks.every(({ name }) => atob(name).startsWith(this.#uploadId));
      if (uncommittedBlocks.length === 0 || !alone || (await blob.exists({ abortSignal: call.signal })))
        return;
      await blob.delete({ conditions: { ifUnmodifiedSince: BEFORE_ANY_COMMIT }, abortSignal: call.signal });
    } catch (cause) {
      const error = classify(cause);
      if (!hasCode(error, 'not-found', 'precondition-failed', 'invalid-config')) throw error;
    }
  }
}

export function beginBlockUpload(target: TargetBlob, call: Call, contentMD5?: Uint8Array): PartSession {
  const blocks = new StagedBlocks(target);
  return {
    async putPart({ number, bytes }, abortSignal) {
      const options = { ...target.encryption, ...(await digestOptions(bytes)), abortSignal };
      await target.blob.stageBlock(blocks.idOf(number), bytes, bytes.length, options).catch(rethrow);
    },
    commit: (last) => blocks.commit(last.number, last.offset + last.bytes.length, call, contentMD5),
    abort: (cleanUp) => blocks.discard(cleanUp),
  };
}
