/**
 * Copies use Put Blob From URL and Put Block From URL, which change the target in one step or not at all. Azure's
 * asynchronous Copy Blob would empty the target at once, and leave it empty if it failed.
 */
import {
  type Call,
  type CopyRequest,
  choosePartSize,
  type FileRecord,
  forEachConcurrently,
  versionMismatch,
} from '@larder/file-storage/adapter';
import { rethrow, statusOf } from '../transport/errors.ts';
import type { Container } from '../transport/requests.ts';
import type { Signer } from '../transport/signer.ts';
import { read } from './read.ts';
import { quoted } from './records.ts';
import { contentMD5Of } from './source-attributes.ts';
import { requireFile } from './stat.ts';
import { TargetBlob } from './target-blob.ts';
import { BLOCK_LIMITS, MIB, needsClient, StagedBlocks } from './uploads.ts';
import { write } from './write.ts';

const COPY_LIMITS = { ...BLOCK_LIMITS, defaultPartSize: 64 * MIB };
const DEFAULT_CONCURRENCY = 8;
/** Azure takes a source URL of 2 KiB, signature included. A name of 200 Chinese characters exceeds that when encoded. */
const MAX_SOURCE_URL_LENGTH = 2048 - 256;

export interface CopySource {
  readonly container: Container;
  readonly signer: Signer;
  readonly path: string;
}

interface Copy {
  readonly from: CopySource;
  readonly target: TargetBlob;
  readonly request: CopyRequest;
  readonly call: Call;
}

export async function copy(
  from: CopySource,
  container: Container,
  path: string,
  request: CopyRequest,
  call: Call,
): Promise<FileRecord> {
  const ontoItself =
    from.container.url === container.url && from.container.nameOf(from.path) === container.nameOf(path);
  // A copy onto itself must not undo a write that comes in between.
  const ifMatch = request.ifMatch ?? (ontoItself && !request.ifNotExists ? request.source.etag : undefined);
  const job = {
    from,
    target: new TargetBlob(container, path, { ...request, ifMatch }, 'copy'),
    request,
    call,
  };
  if (request.isMove || ontoItself) await job.target.keepAllOfSource(call);
  const tooLong = from.container.blob(from.path).url.length > MAX_SOURCE_URL_LENGTH;
  if (tooLong || container.missingFeatures.has('copies')) return copyThroughClient(job);

  const blockSize = choosePartSize(COPY_LIMITS, request.chunkSize, request.source.size);
  try {
    return await (request.source.size <= blockSize ? copyWhole(job) : copyInBlocks(job, blockSize));
  } catch (error) {
    if (!needsClient(container, error)) throw error;
    return copyThroughClient(job);
  }
}

async function copyWhole({ from, target, request, call }: Copy): Promise<FileRecord> {
  const { size, etag } = request.source;
  const { url, ...access } = await from.signer.copySource(from.path);
  const source = { ...access, sourceConditions: { ifMatch: quoted(etag) }, copySourceBlobProperties: false };
  // Azure checks the digest against the bytes, so that `storedMd5` can trust the one that the copy stores.
  const sourceContentMD5 = contentMD5Of(request.source);
  call.keepAlive(size);
  return target.commit(
    size,
    (blob, options) => {
      const blobHTTPHeaders = { ...options.blobHTTPHeaders, blobContentMD5: sourceContentMD5 };
      return blob.syncUploadFromURL(url, { ...options, ...source, sourceContentMD5, blobHTTPHeaders });
    },
    call,
  );
}

async function copyInBlocks({ from, target, request, call }: Copy, blockSize: number): Promise<FileRecord> {
  const { size, etag } = request.source;
  const blocks = new StagedBlocks(target);
  const offsets = Array.from({ length: Math.ceil(size / blockSize) }, (_, index) => index * blockSize);
  // The SDK cannot pin a block to a version of the source. Azure never reuses an etag, so if the source has the same
  // etag after the last block, all blocks came from that version.
  const checkSource = async (): Promise<void> => {
    if ((await requireFile(from.container, from.path, call)).etag !== etag) throw versionMismatch();
  };
  const stage = async (offset: number): Promise<void> => {
    const { url, ...access } = await from.signer.copySource(from.path);
    const options = { ...access, ...target.encryption, abortSignal: call.signal };
    const id = blocks.idOf(offset / blockSize + 1);
    call.keepAlive(blockSize);
    await target.blob
      .stageBlockFromURL(id, url, offset, Math.min(blockSize, size - offset), options)
      .catch(rethrow);
    call.keepAlive(blockSize);
  };

  try {
    await forEachConcurrently(offsets, request.concurrency ?? DEFAULT_CONCURRENCY, stage);
    await checkSource();
    return await blocks.commit(offsets.length, size, call, contentMD5Of(request.source));
  } catch (error) {
    // The first error is the one to report, and Azure drops what remains within a week.
    await blocks.discard(call.forCleanUp()).catch(() => {});
    if (statusOf(error) === 416) await checkSource();
    throw error;
  }
}

/** For a source that the service cannot fetch, as behind a firewall. If it is gone or has changed, the read says so. */
async function copyThroughClient({ from, target, request, call }: Copy): Promise<FileRecord> {
  const { size, etag } = request.source;
  const { body, close } = await read(from.container, from.path, { ifMatch: etag }, call);
  try {
    return await write(
      target,
      { ...request, body: keepingAlive(body as AsyncIterable<Uint8Array>, call), size },
      call,
      contentMD5Of(request.source),
    );
  } finally {
    close?.();
  }
}

async function* keepingAlive(
  chunks: AsyncIterable<Uint8Array>,
  call: Call,
): AsyncGenerator<Uint8Array, void> {
  for await (const chunk of chunks) {
    call.keepAlive();
    yield chunk;
  }
}
