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
import type { Action, Conditions, Input, ObjectAddress, ObjectParams, Output } from '../transport/actions.ts';
import type { Bucket } from '../transport/requests.ts';
import { isConflict, isRefusal, mayHaveSucceeded, retryConflicts } from '../transport/retries.ts';
import { type Inherited, inheritedFrom } from './native.ts';
import { bareEtag, quoteEtag, storedRecord, toRecord } from './records.ts';
import { head } from './stat.ts';
import { aclFor } from './visibility.ts';

/** The object that a write or a copy is to make. */
export class Target {
  readonly bucket: Bucket;
  readonly address: ObjectAddress;
  readonly isConditional: boolean;
  readonly #path: string;
  readonly #request: TargetRequest;
  readonly #acl: 'public-read' | undefined;
  readonly #inherited: Inherited;
  #writeId: string | undefined;
  #mayHaveCommitted = false;

  private constructor(
    bucket: Bucket,
    path: string,
    request: TargetRequest,
    acl: 'public-read' | undefined,
    inherited: Inherited,
  ) {
    this.bucket = bucket;
    this.address = bucket.address(path);
    this.isConditional = request.ifNotExists === true || request.ifMatch !== undefined;
    this.#path = path;
    this.#request = request;
    this.#acl = acl;
    this.#inherited = inherited;
  }

  /** Refuses a visibility that the bucket cannot give. `copiesTags` is for a target that CopyObject will make. */
  static async prepare(
    bucket: Bucket,
    path: string,
    request: TargetRequest,
    call: Call,
    copiesTags = false,
  ): Promise<Target> {
    const acl = await aclFor(bucket, path, request, call);
    return new Target(bucket, path, request, acl, await inheritedFrom(request, bucket, copiesTags, call));
  }

  /** The target of a multipart upload that has begun, maybe in another process, and so has its attributes already. */
  static resume(bucket: Bucket, path: string, request: TargetRequest, writeId: string): Target {
    const target = new Target(bucket, path, request, undefined, {});
    target.#writeId = writeId;
    return target;
  }

  /** Set once `objectParams` has stored one. */
  get writeId(): string | undefined {
    return this.#writeId;
  }

  /** Where and how the object is stored. */
  storageParams(): ObjectParams {
    const { storageClass, managedKey, customerKey } = this.bucket.settings;
    return {
      ...this.address,
      ...this.#inherited.params,
      ...managedKey,
      ...customerKey,
      ACL: this.#acl,
      StorageClass: this.#request.pieceOf ? undefined : storageClass,
    };
  }

  /** The new object's headers. A write that is not safe to repeat stores an id, by which `recover` recognises it. */
  objectParams(inParts = false): ObjectParams {
    const { attributes, lastModifiedMs } = this.#request;
    if (inParts || this.isConditional) this.#writeId ??= newWriteId();
    return {
      ...this.storageParams(),
      ContentType: attributes.mimeType,
      CacheControl: attributes.cacheControl,
      ContentDisposition: attributes.contentDisposition,
      ContentEncoding: attributes.contentEncoding,
      ContentLanguage: attributes.contentLanguage,
      ExpiresString: this.#inherited.expires,
      Metadata: encodeMetadata(attributes.metadata, {
        lastModifiedMs,
        writeId: this.#writeId,
        hyphens: !this.bucket.settings.features.underscores,
        source: this.#inherited.metadata,
      }),
    };
  }

  /** The conditions for the request that commits the object. */
  conditions(): Conditions {
    const { ifMatch, ifNotExists } = this.#request;
    return {
      IfMatch: this.bucket.settings.features.quotedEtags ? quoteEtag(ifMatch) : ifMatch,
      IfNoneMatch: ifNotExists ? '*' : undefined,
    };
  }

  record(size: number, etag: string | undefined): FileRecord {
    return storedRecord(this.#path, this.#request, size, etag);
  }

  /** Sends the request that commits, and notes whether any attempt at it may have succeeded. */
  send<A extends Action>(action: A, input: Input<A>, call: Call): Promise<Output<A>> {
    const onAttempt = (error: unknown): void => {
      this.#mayHaveCommitted ||= !isRefusal(error);
    };
    return this.bucket.send(action, input, call.signal, this.isConditional ? { onAttempt } : undefined);
  }

  /** Commits in one request. If a reply is lost, the retry can fail against our own file, so the file is checked. */
  async commit(attempt: () => Promise<FileRecord>, call: Call): Promise<FileRecord> {
    try {
      return await retryConflicts(attempt, call);
    } catch (error) {
      call.throwIfAborted();
      const isUnclear = this.#mayHaveCommitted || mayHaveSucceeded(error) || isConflict(error);
      if (this.isConditional && isUnclear) return this.recover(error, call);
      throw error;
    }
  }

  /** Returns the file if its write id shows that this write stored it in spite of the error. Otherwise throws. */
  async recover(error: unknown, call: Call): Promise<FileRecord> {
    const blamesOtherWriter = hasCode(error, 'precondition-failed', 'not-found') || isConflict(error);
    const failure = this.#mayHaveCommitted && blamesOtherWriter ? outcomeUnknown(error) : error;
    call.keepAlive();
    const found = await head(this.bucket, this.#path, call).catch(() => Promise.reject(failure));
    if (found && this.#writeId && decodeMetadata(found.Metadata).writeId === this.#writeId) {
      return toRecord(this.bucket, this.#path, found);
    }
    if (!this.#mayHaveCommitted) checkWriteConditions(this.#request, found && bareEtag(found.ETag));
    throw failure;
  }
}

/** An earlier attempt may have succeeded and been overwritten since, so the condition cannot be said to have failed. */
function outcomeUnknown(error: unknown): StorageError {
  const message =
    'An attempt got no clear reply, and the file has changed since. It may have been written: read it to see.';
  return new StorageError('unavailable', message, { cause: (error as StorageError).cause });
}
