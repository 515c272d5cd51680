import { createHash } from 'node:crypto';
import { StorageError } from '@larder/file-storage';
import {
  type Call,
  decodeMetadata,
  type FileRecord,
  hasCode,
  type MultipartUploads,
  type NativeUpload,
  type PartLimits,
  type UploadPart,
} from '@larder/file-storage/adapter';
import type { CompletedPart, PartAddress, PartReceipt, UploadAddress } from '../transport/actions.ts';
import { withMd5IfRequired } from '../transport/digests.ts';
import { incompleteReply, nameOf } from '../transport/errors.ts';
import type { Bucket } from '../transport/requests.ts';
import { isConflict, mayHaveSucceeded } from '../transport/retries.ts';
import { bareEtag, quoteEtag, toRecord } from './records.ts';
import { head } from './stat.ts';
import { Target } from './target.ts';
import { classified, secondsUntil } from './urls.ts';

export const PART_LIMITS: PartLimits = {
  minPartSize: 5 * 1024 ** 2,
  maxPartSize: 5 * 1024 ** 3,
  defaultPartSize: 8 * 1024 ** 2,
  maxParts: 10_000,
};

/** For the stall timeout, work inside the store is assumed to be this many times faster than a transfer. */
export const SERVER_SPEEDUP = 16;

/** One multipart upload, of sent or copied parts, that ends as a file or leaves nothing. */
export class MultipartUpload {
  readonly #target: Target;
  readonly #address: UploadAddress;
  readonly #checksum: 'CRC32' | undefined;
  readonly #parts: CompletedPart[] = [];
  #partsInDoubt = 0;
  #aborting: Promise<void> | undefined;

  private constructor(target: Target, UploadId: string, checksum: 'CRC32' | undefined) {
    this.#target = target;
    this.#address = { ...target.address, UploadId };
    this.#checksum = checksum;
  }

  /** Starts an upload. A cancelled call still waits briefly for the reply, because aborting needs the upload's id. */
  static async begin(target: Target, checksum: 'CRC32' | undefined, call: Call): Promise<MultipartUpload> {
    call.throwIfAborted();
    const creation = new AbortController();
    const onCancel = (): void =>
      call.forCleanUp().signal.addEventListener('abort', () => creation.abort(call.signal.reason));
    call.signal.addEventListener('abort', onCancel);
    try {
      const input = { ...target.objectParams(true), ChecksumAlgorithm: checksum };
      const { UploadId } = await target.bucket.send('CreateMultipartUpload', input, creation.signal);
      if (!UploadId) throw incompleteReply('upload ID');
      return new MultipartUpload(target, UploadId, checksum);
    } finally {
      call.signal.removeEventListener('abort', onCancel);
    }
  }

  get id(): string {
    return this.#address.UploadId;
  }

  async addPart(
    PartNumber: number,
    send: (address: PartAddress) => Promise<PartReceipt | undefined>,
  ): Promise<void> {
    this.#partsInDoubt += 1;
    const receipt = await send({ ...this.#address, ...this.#target.bucket.settings.customerKey, PartNumber });
    if (!receipt?.ETag) throw incompleteReply('etag');
    this.#partsInDoubt -= 1;
    const ChecksumCRC32 = this.#checksum && receipt.ChecksumCRC32;
    this.#parts[PartNumber - 1] = { PartNumber, ETag: receipt.ETag, ChecksumCRC32 };
  }

  async complete(size: number, call: Call): Promise<FileRecord> {
    const target = this.#target;
    const input = {
      ...this.#address,
      ...target.bucket.settings.customerKey,
      ...target.conditions(),
      MultipartUpload: { Parts: this.#parts },
    };
    call.keepAlive(size / SERVER_SPEEDUP);
    try {
      const { ETag, Bucket } = await target.send('CompleteMultipartUpload', input, call);
      return target.record(size, ETag || (Bucket && etagOfParts(this.#parts)));
    } catch (error) {
      if (!mayHaveSucceeded(error) && !isConflict(error)) throw error;
      // Once the upload is aborted no attempt can land any more, so what is found then is final.
      const cleanUp = call.forCleanUp();
      await this.abort(cleanUp).catch(() => {});
      return target.recover(error, cleanUp);
    }
  }

  abort(call: Call): Promise<void> {
    this.#aborting ??= this.#remove(call);
    return this.#aborting;
  }

  async #remove(call: Call): Promise<void> {
    try {
      await this.#target.bucket.send('AbortMultipartUpload', this.#address, call.signal);
      // A part that the store was still taking in can outlive the first abort.
      if (this.#partsInDoubt > 0)
        await this.#target.bucket.send('AbortMultipartUpload', this.#address, call.signal);
    } catch (error) {
      if (nameOf(error) !== 'NoSuchUpload' && !hasCode(error, 'not-found')) throw error;
    }
  }
}

/** Ceph leaves the etag out of its reply, and makes it as S3 does. */
function etagOfParts(parts: readonly CompletedPart[]): string {
  const hash = createHash('md5');
  for (const { ETag } of parts) hash.update(bareEtag(ETag), 'hex');
  return `${hash.digest('hex')}-${parts.length}`;
}

/**
 * A resumable upload is a multipart upload that outlives its process. It asks for no checksum of its parts, since a
 * browser's could not be signed in advance. Its handle is the write id and the upload id. This is a stored format.
 */
export function multipartUploads(bucket: Bucket): MultipartUploads {
  const { features, customerKey } = bucket.settings;
  const signsParts = features.dropsCutParts && customerKey.SSECustomerKey === undefined;
  return {
    kind: 'multipart',
    limits: PART_LIMITS,
    conditional: features.conditionalMultipart,

    async begin(path, request, call) {
      const target = await Target.prepare(bucket, path, request, call);
      const { id } = await MultipartUpload.begin(target, undefined, call);
      return `${target.writeId} ${id}`;
    },

    async writePart(upload, PartNumber, Body, call) {
      const address = { ...addressOf(bucket, upload), ...customerKey, PartNumber };
      const { ETag } = await withMd5IfRequired(bucket, Body, (ContentMD5) =>
        bucket.send('UploadPart', { ...address, Body, ContentMD5 }, call.signal),
      ).catch(explainEnded);
      if (!ETag) throw incompleteReply('etag');
      return bareEtag(ETag);
    },

    preparePart: signsParts
      ? async (upload, { number: PartNumber, size, expiresAt }) => {
          const input = { ...addressOf(bucket, upload), PartNumber };
          // A browser sets this header itself, and allows no script to.
          const options = { expiresIn: secondsUntil(expiresAt), headers: { 'content-length': String(size) } };
          const url = await classified(bucket.transport.presign('UploadPart', input, options));
          return { url, method: 'PUT', headers: {} };
        }
      : undefined,

    listParts: (upload, call) => listParts(bucket, upload, call).catch(explainEnded),
    complete: (upload, parts, call) => complete(bucket, upload, parts, call).catch(explainEnded),
    findCompleted: (upload, call) => findCompleted(bucket, upload, call),

    async abort(upload, call) {
      try {
        await bucket.send('AbortMultipartUpload', addressOf(bucket, upload), call.signal);
      } catch (error) {
        if (nameOf(error) !== 'NoSuchUpload' && !hasCode(error, 'not-found')) throw error;
      }
    },
  };
}

function parseHandle({ handle }: NativeUpload): { writeId: string; UploadId: string } {
  const space = handle.indexOf(' ');
  return { writeId: handle.slice(0, space), UploadId: handle.slice(space + 1) };
}

function addressOf(bucket: Bucket, upload: NativeUpload): UploadAddress {
  return { ...bucket.address(upload.path), UploadId: parseHandle(upload).UploadId };
}

async function listParts(bucket: Bucket, upload: NativeUpload, call: Call): Promise<UploadPart[]> {
  const address = { ...addressOf(bucket, upload), ...bucket.settings.customerKey };
  const parts: UploadPart[] = [];
  for (let PartNumberMarker: string | undefined; ; ) {
    const page = await bucket.send('ListParts', { ...address, PartNumberMarker }, call.signal);
    call.keepAlive();
    for (const { PartNumber, Size, ETag } of page.Parts ?? []) {
      if (PartNumber && Size !== undefined && ETag)
        parts.push({ number: PartNumber, size: Size, tag: bareEtag(ETag) });
    }
    if (!page.IsTruncated) return parts;
    if (!page.NextPartNumberMarker || page.NextPartNumberMarker === PartNumberMarker)
      throw incompleteReply('next part number');
    PartNumberMarker = page.NextPartNumberMarker;
  }
}

async function complete(
  bucket: Bucket,
  upload: NativeUpload,
  parts: readonly UploadPart[],
  call: Call,
): Promise<FileRecord> {
  const target = Target.resume(bucket, upload.path, upload.request, parseHandle(upload).writeId);
  const Parts = parts.map(({ number, tag }) => ({ PartNumber: number, ETag: quoteEtag(tag) }));
  const size = parts.reduce((sum, part) => sum + part.size, 0);
  const input = {
    ...addressOf(bucket, upload),
    ...bucket.settings.customerKey,
    ...target.conditions(),
    MultipartUpload: { Parts },
  };
  const stored = await target.commit(async () => {
    call.keepAlive(size / SERVER_SPEEDUP);
    const { ETag, Bucket } = await target.send('CompleteMultipartUpload', input, call);
    return target.record(size, ETag || (Bucket && etagOfParts(Parts)));
  }, call);
  // S3 dates the file from the start of its upload, which may be days ago, and the reply does not say so.
  return (await findCompleted(bucket, upload, call).catch(() => undefined)) ?? stored;
}

async function findCompleted(
  bucket: Bucket,
  upload: NativeUpload,
  call: Call,
): Promise<FileRecord | undefined> {
  const found = await head(bucket, upload.path, call);
  const isOwn = found && decodeMetadata(found.Metadata).writeId === parseHandle(upload).writeId;
  return isOwn ? toRecord(bucket, upload.path, found) : undefined;
}

function explainEnded(error: unknown): never {
  if (nameOf(error) !== 'NoSuchUpload') throw error;
  const message = 'The store no longer has the upload. It may have been aborted, by a lifecycle rule too.';
  throw new StorageError('not-found', message, { cause: (error as StorageError).cause });
}
