import { randomUUID } from 'node:crypto';
import type {
  Call,
  FileRecord,
  PartLimits,
  PartSession,
  PartUploader,
  WriteRequest,
} from '@larder/file-storage/adapter';
import { asMissingBucket } from '../transport/errors.ts';
import { type ApiRequest, jsonBody, type Reply } from '../transport/messages.ts';
import { parseJson } from '../transport/requests.ts';
import { WriteCondition } from './conditions.ts';
import type { BucketContext } from './context.ts';
import { Digest } from './digest.ts';
import type { AclSource } from './object-acl.ts';
import { type ObjectResource, toRecord, toResource } from './records.ts';
import { ResumableSession } from './resumable-session.ts';
import type { AccessControl } from './visibility.ts';

const KiB = 1024;
const MiB = 1024 * KiB;

/** One write: a multipart request if it fits one chunk, and otherwise a resumable session. */
export class Upload implements PartUploader {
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
  readonly #kmsKeyName: string | undefined;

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
    const { storageClass, kmsKeyName } = context.storageSettings(path, request);
    this.#kmsKeyName = kmsKeyName;
    this.#resource = {
      ...toResource(request, this.#condition.writeId),
      name: context.objectName(path),
      storageClass,
    };
  }

  async putWhole(bytes: Uint8Array): Promise<FileRecord> {
    const digest = new Digest(this.#context.bucket.storage);
    await digest.add(bytes);
    const hash = { [digest.algorithm === 'md5' ? 'md5Hash' : 'crc32c']: digest.finish() };
    const boundary = randomUUID();
    const opening = (type: string): string => `--${boundary}\r\nContent-Type: ${type}\r\n\r\n`;
    const sending = this.#post('multipart', (resource) => {
      const json = JSON.stringify({ ...resource, ...hash });
      const head = `${opening('application/json; charset=UTF-8')}${json}\r\n${opening(this.#request.attributes.mimeType)}`;
      return {
        headers: { ...this.#context.keyHeaders(), 'content-type': `multipart/related; boundary=${boundary}` },
        body: [Buffer.from(head), bytes, Buffer.from(`\r\n--${boundary}--`)],
        onRetry: this.#condition.onRetry,
      };
    });
    return this.#committed(sending);
  }

  async begin(): Promise<PartSession> {
    const headers = {
      ...this.#context.keyHeaders(),
      'x-upload-content-type': this.#request.attributes.mimeType,
    };
    const opened = await this.#post('resumable', (resource) => jsonBody(resource, headers)).catch(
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

  #post(
    uploadType: string,
    messageFor: (resource: object) => Pick<ApiRequest, 'headers' | 'body' | 'onRetry'>,
  ): Promise<Reply> {
    const { connection, bucket, bucketPath } = this.#context;
    const { ifGenerationMatch } = this.#condition;
    const { visibility, inheritsVisibility } = this.#request;
    const target = { path: this.#path, visibility, inheritsVisibility, source: this.#aclSource() };
    return this.#access.withAcl(target, this.#call, async (acl) => {
      const message = messageFor({ ...this.#resource, acl: acl.entries });
      const query = {
        uploadType,
        ifGenerationMatch,
        predefinedAcl: acl.predefined,
        kmsKeyName: this.#kmsKeyName,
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

  /** A private file that is streamed to another name in its bucket, as between two clients, keeps its ACL. */
  #aclSource(): AclSource | undefined {
    const name = this.#request.visibility === 'private' && this.#context.sourceInBucket(this.#request)?.name;
    if (!name) return undefined;
    return { objectPath: `${this.#context.bucketPath}/o/${encodeURIComponent(name)}`, inSameBucket: true };
  }

  async #committed(commit: Promise<Reply>): Promise<FileRecord> {
    const stored = await commit.then(parseJson<ObjectResource>, (error: unknown) =>
      this.#condition.recover(error, this.#context, this.#path, this.#call),
    );
    return toRecord(this.#path, stored);
  }
}
