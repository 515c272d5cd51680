import type {
  CreateMultipartUploadRequest,
  PutObjectRequest,
  ServiceInputTypes,
  ServiceOutputTypes,
} from '@aws-sdk/client-s3';
import { StorageError } from '@larder/file-storage';
import {
  type Call,
  checkWriteConditions,
  decodeMetadata,
  encodeMetadata,
  type FileRecord,
  hasCode,
  newWriteId,
  type TargetRequest,
} from '@larder/file-storage/adapter';
import { type Command, watchAttempts } from '../transport/middleware.ts';
import type { Bucket, ObjectAddress } from '../transport/requests.ts';
import { isConflict, isRefusal, mayHaveLanded } from '../transport/retries.ts';
import { bareEtag, quoteEtag, storedRecord, toRecord } from './records.ts';
import { head } from './stat.ts';

/** How often a request is sent again after S3 has dropped it for a rival's. */
const MOST_CONFLICTS = 4;

type Creation = Omit<CreateMultipartUploadRequest, 'ChecksumType'>;

/** The object that a write or a copy is to make. */
export class Target {
  readonly bucket: Bucket;
  readonly address: ObjectAddress;
  readonly isConditional: boolean;
  readonly #path: string;
  readonly #request: TargetRequest;
  readonly #acl: 'public-read' | undefined;
  #writeId: string | undefined;
  #mayHaveWon = false;

  constructor(bucket: Bucket, path: string, request: TargetRequest, acl: 'public-read' | undefined) {
    this.bucket = bucket;
    this.address = bucket.address(path);
    this.isConditional = request.ifNotExists === true || request.ifMatch !== undefined;
    this.#path = path;
    this.#request = request;
    this.#acl = acl;
  }

  /** For the request that makes the object. One that cannot simply be repeated is marked, so that `find` knows it. */
  creation(inParts = false): Creation {
    const { storageClass, managedKey, customerKey, features } = this.bucket.settings;
    const { attributes, lastModifiedMs } = this.#request;
    if (inParts || this.isConditional) this.#writeId ??= newWriteId();
    return {
      ...this.address,
      ...managedKey,
      ...customerKey,
      ACL: this.#acl,
      StorageClass: storageClass,
      ContentType: attributes.mimeType,
      CacheControl: attributes.cacheControl,
      ContentDisposition: attributes.contentDisposition,
      ContentEncoding: attributes.contentEncoding,
      ContentLanguage: attributes.contentLanguage,
      Metadata: encodeMetadata(attributes.metadata, {
        lastModifiedMs,
        writeId: this.#writeId,
        hyphens: !features.underscores,
      }),
    };
  }

  /** For the request that commits it. */
  conditions(): Pick<PutObjectRequest, 'IfMatch' | 'IfNoneMatch'> {
    const { ifMatch, ifNotExists } = this.#request;
    return {
      IfMatch: this.bucket.settings.features.quotedEtags ? quoteEtag(ifMatch) : ifMatch,
      IfNoneMatch: ifNotExists ? '*' : undefined,
    };
  }

  record(size: number, etag: string | undefined): FileRecord {
    return storedRecord(this.#path, this.#request, size, etag);
  }

  /** Sends the request that commits, and notes whether any attempt at it may have won. */
  send<Input extends ServiceInputTypes, Output extends ServiceOutputTypes>(
    command: Command<Input, Output>,
    call: Call,
  ): Promise<Output> {
    if (this.isConditional) {
      watchAttempts(command, (error) => {
        this.#mayHaveWon ||= !isRefusal(error);
      });
    }
    return this.bucket.send(command, call.signal);
  }

  /** Runs a commit of one request. A retry may fail against an attempt whose reply was lost. */
  async commit(attempt: () => Promise<FileRecord>, call: Call): Promise<FileRecord> {
    for (let conflicts = 0; ; conflicts += 1) {
      try {
        return await attempt();
      } catch (error) {
        call.throwIfAborted();
        if (isConflict(error) && conflicts < MOST_CONFLICTS) continue;
        const isUnclear = this.#mayHaveWon || mayHaveLanded(error) || isConflict(error);
        if (this.isConditional && isUnclear) return this.find(error, call);
        throw error;
      }
    }
  }

  /** Gives the file if this very write made it, in spite of the error. Equal bytes would not prove that. */
  async find(error: unknown, call: Call): Promise<FileRecord> {
    const blamesRival = hasCode(error, 'precondition-failed', 'not-found') || isConflict(error);
    const failure = this.#mayHaveWon && blamesRival ? outcomeUnknown(error) : error;
    call.keepAlive();
    const found = await head(this.bucket, this.#path, call).catch(() => Promise.reject(failure));
    if (found && this.#writeId && decodeMetadata(found.Metadata).writeId === this.#writeId) {
      return toRecord(this.#path, found, found.ContentLength);
    }
    if (!this.#mayHaveWon) checkWriteConditions(this.#request, found && bareEtag(found.ETag));
    throw failure;
  }
}

/** The first attempt may have won and been replaced since, so no conflict can be claimed. */
function outcomeUnknown(error: unknown): StorageError {
  const message =
    'An attempt got no clear reply, and the file has changed since. It may have been written: read it to see.';
  return new StorageError('unavailable', message, { cause: (error as StorageError).cause });
}
