import { isDeepStrictEqual } from 'node:util';
import {
  abandonUpload,
  type Call,
  type CopyRequest,
  choosePartSize,
  encodePath,
  type FileRecord,
  forEachConcurrently,
  versionMismatch,
} from '@larder/file-storage/adapter';
import type { SourceParams } from '../transport/actions.ts';
import type { Bucket } from '../transport/requests.ts';
import { keepsAllHeaders } from './native.ts';
import { read } from './read.ts';
import { quoteEtag } from './records.ts';
import { stat } from './stat.ts';
import { Target } from './target.ts';
import { MultipartUpload, PART_LIMITS, SERVER_SPEEDUP } from './uploads.ts';
import { write } from './write.ts';

const COPIED_PART_SIZE = 256 * 1024 ** 2;
const PARTS_AT_ONCE = 8;

export interface ObjectLocation {
  readonly bucket: Bucket;
  readonly path: string;
}

interface Copy {
  readonly from: ObjectLocation;
  readonly target: Target;
  readonly request: CopyRequest;
  readonly call: Call;
}

export async function copy(
  from: ObjectLocation,
  to: ObjectLocation,
  request: CopyRequest,
  call: Call,
): Promise<FileRecord> {
  const { maxCopySize, pinnedCopies } = to.bucket.settings.features;
  const inParts = request.source.size > maxCopySize;
  // Ceph percent-decodes a part's source twice, so it could copy another file, and no condition would stop it.
  if (inParts && !pinnedCopies && from.bucket.address(from.path).Key.includes('%')) {
    return copyByStream(from, to, request, call);
  }
  const target = await Target.prepare(to.bucket, to.path, request, call, !inParts);
  const job = { from, target, request, call };
  await checkUnpinnedSource(job);
  return inParts ? copyInParts(job) : copyWhole(job);
}

async function copyWhole(job: Copy): Promise<FileRecord> {
  const { target, request, call } = job;
  // S3 refuses a verbatim copy onto itself, and a conditional copy has to store its write id.
  const isVerbatim = !target.isConditional && !isOntoItself(job) && keepsAllHeaders(request, target.bucket);
  const record = await target.commit(async () => {
    const input = {
      ...(isVerbatim ? target.storageParams() : target.objectParams()),
      ...target.conditions(),
      ...sourceParams(job),
      MetadataDirective: isVerbatim ? 'COPY' : 'REPLACE',
    } as const;
    call.keepAlive(request.source.size / SERVER_SPEEDUP);
    const { CopyObjectResult } = await target.send('CopyObject', input, call);
    return target.record(request.source.size, CopyObjectResult?.ETag);
  }, call);
  if (record.etag !== request.source.etag) await checkUnpinnedSource(job, record.etag);
  return record;
}

async function copyInParts(job: Copy): Promise<FileRecord> {
  const { target, request, call } = job;
  const { size } = request.source;
  const { maxCopySize, pinnedCopies } = target.bucket.settings.features;
  // R2 takes a condition on the source of a whole copy, but does not implement one on a part's.
  const source = { ...sourceParams(job), ...(!pinnedCopies && { CopySourceIfMatch: undefined }) };
  const defaultPartSize = Math.min(COPIED_PART_SIZE, maxCopySize);
  const partSize = choosePartSize({ ...PART_LIMITS, defaultPartSize }, request.chunkSize, size);
  const starts = Array.from({ length: Math.ceil(size / partSize) }, (_, index) => index * partSize);

  const upload = await MultipartUpload.begin(target, undefined, call);
  const copyPart = (start: number): Promise<void> =>
    upload.addPart(start / partSize + 1, async (address) => {
      const CopySourceRange = `bytes=${start}-${Math.min(start + partSize, size) - 1}`;
      const input = { ...address, ...source, CopySourceRange };
      call.keepAlive(partSize / SERVER_SPEEDUP);
      return (await target.bucket.send('UploadPartCopy', input, call.signal)).CopyPartResult;
    });
  try {
    await forEachConcurrently(starts, request.concurrency ?? PARTS_AT_ONCE, copyPart);
    await checkUnpinnedSource(job);
    return await upload.complete(size, call);
  } catch (error) {
    throw await abandonUpload(upload, error, call);
  }
}

async function copyByStream(
  from: ObjectLocation,
  to: ObjectLocation,
  request: CopyRequest,
  call: Call,
): Promise<FileRecord> {
  const { etag, size } = request.source;
  const { body, close } = await read(from.bucket, from.path, { ifMatch: etag }, call);
  try {
    return await write(to.bucket, to.path, { ...request, body, size }, call);
  } finally {
    close?.();
  }
}

function isOntoItself({ from, target }: Copy): boolean {
  return isDeepStrictEqual(from.bucket.address(from.path), target.address);
}

function sourceParams({ from, request }: Copy): SourceParams {
  const { Bucket, Key } = from.bucket.address(from.path);
  const { SSECustomerAlgorithm, SSECustomerKey } = from.bucket.settings.customerKey;
  return {
    CopySource: `${Bucket}${Bucket.startsWith('arn:') ? '/object' : ''}/${encodePath(Key)}`,
    CopySourceIfMatch: quoteEtag(request.source.etag),
    CopySourceSSECustomerAlgorithm: SSECustomerAlgorithm,
    CopySourceSSECustomerKey: SSECustomerKey,
  };
}

/** On a store that takes no condition on a copy's source, fails if the source has changed. The core then retries. */
async function checkUnpinnedSource(
  { from, target, request, call }: Copy,
  copiedEtag?: string,
): Promise<void> {
  if (target.bucket.settings.features.pinnedCopies) return;
  call.keepAlive();
  const current = await stat(from.bucket, from.path, call);
  // A finished copy stands if its source has only been deleted since.
  if (!current && copiedEtag !== undefined) return;
  if (current?.etag !== request.source.etag) throw versionMismatch();
}
