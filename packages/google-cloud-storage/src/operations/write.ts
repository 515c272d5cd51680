import { randomUUID } from 'node:crypto';
import type { Visibility } from '@larder/file-storage';
import {
  type Call,
  type FileRecord,
  hasCode,
  type PartLimits,
  type PartSession,
  type PartUploader,
  uploadInParts,
  type WriteRequest,
} from '@larder/file-storage/adapter';
import { asMissingBucket } from '../transport/errors.ts';
import { type ApiRequest, jsonBody, type Reply } from '../transport/messages.ts';
import { parseJson } from '../transport/requests.ts';
import { WriteCondition } from './conditions.ts';
import type { BucketContext } from './context.ts';
import { Digest } from './digest.ts';
import { type ObjectResource, toRecord, toResource } from './records.ts';
import { findObject } from './stat.ts';
import { ResumableSession } from './uploads.ts';
import type { AccessControl } from './visibility.ts';

const KiB = 1024;
const MiB = 1024 * KiB;
const DIRECTORY_MARKER: WriteRequest = {
  attributes: { mimeType: 'application/x-directory', metadata: {} },
  body: new Uint8Array(0),
  ifNotExists: true,
};

export async function write(
  context: BucketContext,
  access: AccessControl,
  path: string,
  request: WriteRequest,
  call: Call,
): Promise<FileRecord> {
  return uploadInParts(new Upload(context, access, path, request, call), request, call);
}

/** Stores an empty object whose name ends in a slash, which is how Google's own tools mark an empty directory. */
export async function createDirectory(
  context: BucketContext,
  access: AccessControl,
  prefix: string,
  visibility: Visibility | undefined,
  call: Call,
): Promise<void> {
  try {
    await write(context, access, prefix, { ...DIRECTORY_MARKER, visibility }, call);
  } catch (error) {
    if (hasCode(error, 'already-exists')) return;
    // After a lost reply, the directory exists if there is a marker, whoever wrote it.
    if (!hasCode(error, 'unavailable') || !(await findObject(context, prefix, call))) throw error;
  }
}

/** One write: a multipart request if it fits one chunk, and otherwise a resumable session. */
class Upload implements PartUploader {
  readonly limits: PartLimits = {
    minPartSize: 256 * KiB,
    partSizeStep: 256 * KiB,
    defaultPartSize: 16 * MiB,
    maxPartSize: 1024 * MiB,
    maxParts: Number.MAX_SAFE_INTEGER,
  };
  readonly defaultConcurrency = 1;
  readonly sequential = true;

  readonly #context: BucketContext;
  readonly #access: AccessControl;
  readonly #path: string;
  readonly #request: WriteRequest;
  readonly #call: Call;
  readonly #condition: WriteCondition;
  readonly #resource: ObjectResource;

  constructor(
    context: BucketContext,
    access: AccessControl,
    path: string,
    request: WriteRequest,
    call: Call,
  ) {
    this.#context = context;
    this.#access = access;
    this.#path = path;
    this.#request = request;
    this.#call = call;
    this.#condition = new WriteCondition(request);
    this.#resource = {
      ...toResource(request, this.#condition.writeId),
      name: context.objectName(path),
      storageClass: context.options.storageClass,
    };
  }

  async putWhole(bytes: Uint8Array): Promise<FileRecord> {
    const digest = new Digest();
    await digest.add(bytes);
    const resource = JSON.stringify({ ...this.#resource, md5Hash: digest.finish() });
    const boundary = randomUUID();
    const opening = (type: string): string => `--${boundary}\r\nContent-Type: ${type}\r\n\r\n`;
    const head = `${opening('application/json; charset=UTF-8')}${resource}\r\n${opening(this.#request.attributes.mimeType)}`;
    const sending = this.#post('multipart', {
      headers: { ...this.#context.keyHeaders(), 'content-type': `multipart/related; boundary=${boundary}` },
      body: [Buffer.from(head), bytes, Buffer.from(`\r\n--${boundary}--`)],
      onRetry: this.#condition.onRetry,
    });
    return this.#committed(sending);
  }

  async begin(): Promise<PartSession> {
    const headers = {
      ...this.#context.keyHeaders(),
      'x-upload-content-type': this.#request.attributes.mimeType,
    };
    const opened = await this.#post('resumable', jsonBody(this.#resource, headers)).catch(
      (error: unknown) => {
        throw this.#condition.explain(error);
      },
    );
    const session = new ResumableSession(this.#context, opened.headers.location, this.#call);
    return {
      putPart: (part, signal) => session.put(part, signal),
      commit: (last) => this.#committed(session.finish(last, this.#condition.onRetry)),
      abort: (call) => session.cancel(call),
    };
  }

  #post(uploadType: string, message: Pick<ApiRequest, 'headers' | 'body' | 'onRetry'>): Promise<Reply> {
    const { connection, bucket, bucketPath, kmsKeyName } = this.#context;
    const { ifGenerationMatch } = this.#condition;
    return this.#access.withAcl(this.#request.visibility, this.#call, async (predefinedAcl) => {
      const query = {
        uploadType,
        ifGenerationMatch,
        predefinedAcl,
        kmsKeyName,
        prettyPrint: 'false',
      };
      try {
        return await connection.send(
          { ...message, method: 'POST', path: `/upload${bucketPath}/o`, query },
          this.#call,
        );
      } catch (error) {
        throw asMissingBucket(error, bucket.name);
      }
    });
  }

  async #committed(commit: Promise<Reply>): Promise<FileRecord> {
    const stored = await commit.then(parseJson<ObjectResource>, (error: unknown) =>
      this.#condition.recover(error, this.#context, this.#path, this.#call),
    );
    return toRecord(this.#path, stored);
  }
}
