import { createHash } from 'node:crypto';
import { type Call, type FileRecord, hasCode, type PartLimits } from '@larder/file-storage/adapter';
import type { CompletedPart, PartAddress, PartReceipt, UploadAddress } from '../transport/actions.ts';
import { incompleteReply, nameOf } from '../transport/errors.ts';
import { isConflict, mayHaveSucceeded } from '../transport/retries.ts';
import { bareEtag } from './records.ts';
import type { Target } from './target.ts';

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
      return target.record(size, ETag || (Bucket && this.#etagOfParts()));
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

  /** Ceph leaves the etag out of its reply, and makes it as S3 does. */
  #etagOfParts(): string {
    const hash = createHash('md5');
    for (const { ETag } of this.#parts) hash.update(bareEtag(ETag), 'hex');
    return `${hash.digest('hex')}-${this.#parts.length}`;
  }
}
