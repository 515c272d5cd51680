import {
  type Call,
  type FileRecord,
  type PartSession,
  uploadInParts,
  type WriteRequest,
} from '@larder/file-storage/adapter';
import { rethrow } from '../transport/errors.ts';
import type { Target } from './target-blob.ts';
import { BLOCK_LIMITS, Blocks } from './uploads.ts';

export function upload(target: Target, request: WriteRequest, call: Call): Promise<FileRecord> {
  return uploadInParts(
    {
      limits: BLOCK_LIMITS,
      defaultConcurrency: 4,
      putWhole: (bytes) =>
        target.commit(bytes.length, (blob, options) => blob.upload(bytes, bytes.length, options), call),
      begin: async () => inBlocks(target, call),
    },
    request,
    call,
  );
}

function inBlocks(target: Target, call: Call): PartSession {
  const blocks = new Blocks(target);
  return {
    async putPart({ number, bytes }, abortSignal) {
      const options = { ...target.container.encryption, abortSignal };
      await target.blob.stageBlock(blocks.idOf(number), bytes, bytes.length, options).catch(rethrow);
    },
    commit: (last) => blocks.commit(last.number, last.offset + last.bytes.length, call),
    abort: (cleanUp) => blocks.discard(cleanUp),
  };
}
