import { randomUUID } from 'node:crypto';
import { StorageError } from '@larder/file-storage';
import {
  type Call,
  type ComposedUploads,
  type ComposeRequest,
  type FileRecord,
  forEachConcurrently,
  hasCode,
  type PartLimits,
  type PartSession,
} from '@larder/file-storage/adapter';
import { digestOptions } from '../transport/digests.ts';
import { azureCodeOf, classify, rethrow, statusOf } from '../transport/errors.ts';
import type { Container } from '../transport/requests.ts';
import type { Signer } from '../transport/signer.ts';
import { stat } from './stat.ts';
import { TargetBlob } from './target-blob.ts';
import type { AccessLevel } from './visibility.ts';

export const MIB: number = 1024 * 1024;

export const BLOCK_LIMITS: PartLimits = {
  minPartSize: 1,
  defaultPartSize: 8 * MIB,
  maxPartSize: 4000 * MIB,
  maxParts: 50_000,
};

/** The service cannot fetch the source, or the source has a wrong Content-MD5, which an upload replaces. */
const NEEDS_CLIENT = ['CannotVerifyCopySource', 'Md5Mismatch'];
const BLOCKS_AT_ONCE = 8;
const MOST_JOINS = 4;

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

/** Whether a copy on the server failed in such a way that one through the client may succeed. */
export function needsClient(container: Container, error: unknown): boolean {
  if (statusOf(error) !== 501) return NEEDS_CLIENT.includes(azureCodeOf(error) ?? '');
  container.missingFeatures.add('copies');
  return true;
}

/**
 * The parts of a resumable upload are hidden blobs, which the service copies into blocks at the end. They cannot wait
 * as blocks of the file itself, because any write to a blob discards all its uncommitted blocks.
 */
export function composedUploads(
  container: Container,
  signer: Signer,
  accessLevel: AccessLevel,
): ComposedUploads {
  return {
    kind: 'compose',
    async check(path, request, call) {
      container.newBlob(path);
      await accessLevel.require(request, call);
    },
    async compose(path, request, call) {
      if (container.missingFeatures.has('copies')) return undefined;
      await accessLevel.require(request, call);
      for (let attempt = 1; ; attempt += 1) {
        const target = new TargetBlob(container, path, request, 'copy');
        try {
          return await joinAsBlocks(container, signer, target, request, call);
        } catch (error) {
          if (needsClient(container, error)) return undefined;
          const wasDiscarded = azureCodeOf(error) === 'InvalidBlockList';
          if (!wasDiscarded || attempt === MOST_JOINS) throw error;
        }
      }
    },
  };
}

async function joinAsBlocks(
  container: Container,
  signer: Signer,
  target: TargetBlob,
  { parts }: ComposeRequest,
  call: Call,
): Promise<FileRecord> {
  const blocks = new StagedBlocks(target);
  try {
    await forEachConcurrently(parts.entries(), BLOCKS_AT_ONCE, async ([index, { path, size, etag }]) => {
      const { url, ...access } = await signer.copySource(path);
      const options = { ...access, ...target.encryption, abortSignal: call.signal };
      call.keepAlive(size);
      await target.blob.stageBlockFromURL(blocks.idOf(index + 1), url, 0, size, options).catch(rethrow);
      // The SDK cannot pin a block to a version of its source, and Azure never reuses an etag.
      if ((await stat(container, path, call))?.etag !== etag)
        throw new StorageError(
          'unavailable',
          'A part changed while the upload was being completed. Try again.',
        );
    });
    return await blocks.commit(
      parts.length,
      parts.reduce((sum, { size }) => sum + size, 0),
      call,
    );
  } catch (error) {
    // The first error is the one to report, and Azure drops what remains within a week.
    await blocks.discard(call.forCleanUp()).catch(() => {});
    throw error;
  }
}
