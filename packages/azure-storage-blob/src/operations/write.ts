import { type Call, type FileRecord, uploadInParts, type WriteRequest } from '@larder/file-storage/adapter';
import { digestOptions } from '../transport/digests.ts';
import type { TargetBlob } from './target-blob.ts';
import { BLOCK_LIMITS, beginBlockUpload } from './uploads.ts';

/** `contentMD5` is stored with a blob that is made of blocks. For any other, Azure computes it. */
export function write(
  target: TargetBlob,
  request: WriteRequest,
  call: Call,
  contentMD5?: Uint8Array,
): Promise<FileRecord> {
  return uploadInParts(
    {
      limits: BLOCK_LIMITS,
      defaultConcurrency: 4,
      async putWhole(bytes) {
        const digest = await digestOptions(bytes);
        return target.commit(
          bytes.length,
          (blob, options) => blob.upload(bytes, bytes.length, { ...options, ...digest }),
          call,
        );
      },
      begin: async () => beginBlockUpload(target, call, contentMD5),
    },
    request,
    call,
  );
}
