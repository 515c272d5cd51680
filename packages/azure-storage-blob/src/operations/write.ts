import { type Call, type FileRecord, uploadInParts, type WriteRequest } from '@larder/file-storage/adapter';
import type { TargetBlob } from './target-blob.ts';
import { BLOCK_LIMITS, beginBlockUpload } from './uploads.ts';

export function write(target: TargetBlob, request: WriteRequest, call: Call): Promise<FileRecord> {
  return uploadInParts(
    {
      limits: BLOCK_LIMITS,
      defaultConcurrency: 4,
      putWhole: (bytes) =>
        target.commit(bytes.length, (blob, options) => blob.upload(bytes, bytes.length, options), call),
      begin: async () => beginBlockUpload(target, call),
    },
    request,
    call,
  );
}
