import { randomUUID } from 'node:crypto';
import { StorageError } from '@larder/file-storage';
import {
  type Call,
  type ComposedUploads,
  type ComposeRequest,
  type FileRecord,
  forEachConcurrently,
  hasCode,
  type PartLimits,
  type PartSession,
  type PartUploader,
  UNKNOWN_MIME_TYPE,
  type WriteRequest,
} from '@larder/file-storage/adapter';
import { asMissingBucket } from '../transport/errors.ts';
import { type ApiRequest, jsonBody, type Reply } from '../transport/messages.ts';
import { parseJson } from '../transport/requests.ts';
import { toGeneration, WriteCondition } from './conditions.ts';
import type { BucketContext } from './context.ts';
import { copy } from './copy.ts';
import { Digest } from './digest.ts';
import type { AclSource } from './object-acl.ts';
import { type ObjectResource, toRecord, toResource } from './records.ts';
import { ResumableSession } from './resumable-session.ts';
import type { AccessControl } from './visibility.ts';

const KiB = 1024;
const MiB = 1024 * KiB;
/** The most objects that one compose request joins. */
const MOST_SOURCES = 32;
const COMPOSES_AT_ONCE = 8;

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

/**
 * The parts of a resumable upload are hidden objects, composed into one more, which is then copied into place with its
 * attributes and conditions. The service's other ways do not serve: an XML multipart upload takes no conditions, and a
 * resumable session takes its parts in order and commits itself at the last byte.
 */
export function composedUploads(context: BucketContext, access: AccessControl): ComposedUploads {
  return {
    kind: 'compose',
    async check(path, { visibility }, call) {
      context.objectName(path);
      await access.withAcl({ path, visibility }, call, async () => {});
    },
    async compose(path, request, call) {
      const source = await composeAll({ context, access, request, call }, request.parts, 0);
      return copy({ context, path: source.path }, { context, path }, access, { ...request, source }, call);
    },
  };
}

interface Composition {
  readonly context: BucketContext;
  readonly access: AccessControl;
  readonly request: ComposeRequest;
  readonly call: Call;
}

/** Joins the sources in groups, and then the results, until one object is left. */
async function composeAll(
  job: Composition,
  sources: ComposeRequest['parts'],
  round: number,
): Promise<FileRecord> {
  const groups = Array.from({ length: Math.ceil(sources.length / MOST_SOURCES) }, (_, index) => index);
  const joined: FileRecord[] = [];
  await forEachConcurrently(groups, COMPOSES_AT_ONCE, async (index) => {
    const group = sources.slice(index * MOST_SOURCES, (index + 1) * MOST_SOURCES);
    joined[index] = await composeGroup(job, group, `${job.request.scratch}${round}-${index}`);
  });
  return joined.length === 1 ? (joined[0] as FileRecord) : composeAll(job, joined, round + 1);
}

async function composeGroup(
  { context, access, request, call }: Composition,
  sources: ComposeRequest['parts'],
  path: string,
): Promise<FileRecord> {
  const size = sources.reduce((sum, source) => sum + source.size, 0);
  const sourceObjects = sources.map((source) => ({
    name: context.objectName(source.path),
    objectPreconditions: { ifGenerationMatch: toGeneration(source.etag) },
  }));
  const visibility = request.visibility === 'private' ? 'private' : undefined;
  const stored = await access
    .withAcl({ path, visibility }, call, (acl) =>
      context.connection.json<ObjectResource>(
        {
          ...jsonBody(
            { sourceObjects, destination: { contentType: UNKNOWN_MIME_TYPE } },
            context.keyHeaders(),
          ),
          method: 'POST',
          path: `${context.objectPath(path)}/compose`,
          query: { destinationPredefinedAcl: acl.predefined, kmsKeyName: context.kmsKeyName },
        },
        call,
      ),
    )
    .catch((error: unknown) => {
      throw hasCode(error, 'not-found', 'precondition-failed') ? partChanged(error.cause) : error;
    });
  call.keepAlive();
  const record = toRecord(path, stored);
  if (record.size !== size) throw partChanged();
  return record;
}

function partChanged(cause?: unknown): StorageError {
  return new StorageError('unavailable', 'A part changed while the upload was being completed. Try again.', {
    cause,
  });
}
