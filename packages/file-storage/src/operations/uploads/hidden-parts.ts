import { createHash, randomUUID } from 'node:crypto';
import { chunksOf } from '../../adapter-kit/chunks.ts';
import { hasCode } from '../../basics/errors/classify.ts';
import { StorageError } from '../../basics/errors/storage-error.ts';
import type { FileRecord } from '../../basics/file-record.ts';
import type {
  ComposedUploads,
  PartLimits,
  PartUrlRequest,
  UploadPart,
} from '../../contract/native-uploads.ts';
import type { PreparedUpload } from '../../contract/prepared-upload.ts';
import type { Body } from '../../contract/requests.ts';
import type { ActiveCall } from '../../runtime/calls/active-call.ts';
import type { Scope } from '../../runtime/scope.ts';
import { Source } from '../write/source.ts';
import { explainCondition, isConditional } from '../write/target.ts';
import { upload } from '../write/upload.ts';
import { totalSizeOf } from './part-rules.ts';
import type { PartStore } from './part-store.ts';
import type { UploadRecord } from './record.ts';
import { pieceRequest, type UploadFolder } from './upload-folder.ts';

export const HIDDEN_PART_LIMITS: PartLimits = {
  minPartSize: 1,
  defaultPartSize: 8 * 1024 ** 2,
  maxPartSize: 4000 * 1024 ** 2,
  maxParts: 10_000,
};

const PART = /^part-(\d{5})$/;
/** Follows a part's name while that is being written, on a store where a crash would leave half of it. */
const UNFINISHED = '.unfinished';
/** Starts the name of an empty file that stands for a conditional join which may have succeeded. */
const ATTEMPT = 'attempt-';
const EMPTY = { body: new Uint8Array(0) };

type FileVersion = Pick<FileRecord, 'path' | 'size' | 'etag'>;

/** Keeps each part as a hidden file. The store joins them if it can, and otherwise one `write` does. */
export class HiddenParts implements PartStore {
  readonly maxParts: number = HIDDEN_PART_LIMITS.maxParts;
  readonly prepare: PartStore['prepare'];
  readonly enforcesSize: boolean;
  readonly #scope: Scope;
  readonly #folder: UploadFolder;
  readonly #record: UploadRecord;
  readonly #composer: ComposedUploads | undefined;
  /** What the last listing showed. A storage without `atomicWrite()` may have left a part unfinished. */
  #names = new Set<string>();

  constructor(folder: UploadFolder, record: UploadRecord) {
    const { scope } = folder;
    this.#scope = scope;
    this.#folder = folder;
    this.#record = record;
    this.#composer =
      !scope.hasPlugins && scope.base.uploads?.kind === 'compose' ? scope.base.uploads : undefined;
    const sign = this.#composer && scope.capabilities.uploadUrls && scope.adapter.prepareUpload;
    this.enforcesSize = Boolean(sign) && scope.capabilities.enforcesUploadSize;
    if (!sign) return;
    this.prepare = ({ number, size, expiresAt }: PartUrlRequest, call): Promise<PreparedUpload> => {
      const { attributes, visibility, pieceOf } = pieceRequest(record);
      const maxSize = this.enforcesSize ? size : undefined;
      const request = { expiresAt, mimeType: attributes.mimeType, maxSize, visibility, pieceOf };
      return sign.call(scope.adapter, folder.prefix + nameOf(number), request, call);
    };
  }

  async write(number: number, body: Body, size: number | undefined, call: ActiveCall): Promise<UploadPart> {
    const name = nameOf(number);
    const mayBeCut = !this.#scope.capabilities.atomicWrites || this.#names.has(name + UNFINISHED);
    if (mayBeCut) await this.#folder.write(name + UNFINISHED, this.#record, EMPTY, call);
    const stored = await this.#folder.write(name, this.#record, { body, size }, call);
    if (mayBeCut) await this.#folder.delete([name + UNFINISHED], call);
    return { number, size: stored.size, tag: stored.etag };
  }

  async list(call: ActiveCall): Promise<UploadPart[]> {
    const entries = await this.#folder.list(call);
    this.#names = new Set(entries.map(({ key }) => key));
    return entries.flatMap(({ key, size = 0, etag = '' }) => {
      const number = Number(PART.exec(key)?.[1]);
      return number > 0 && !this.#names.has(key + UNFINISHED) ? [{ number, size, tag: etag }] : [];
    });
  }

  /**
   * A conditional join that is repeated after a crash fails against its own file. So each one leaves a sign first,
   * and a failed condition is looked into only if another attempt has left one too.
   */
  async join(parts: readonly UploadPart[], call: ActiveCall): Promise<FileRecord> {
    if (!isConditional(this.#record.target)) return call.step((step) => this.#join(parts, step));
    const attempt = ATTEMPT + randomUUID();
    await this.#folder.write(attempt, this.#record, EMPTY, call);
    try {
      return await call.step((step) => this.#join(parts, step));
    } catch (error) {
      if (!hasCode(error, 'already-exists', 'precondition-failed')) throw error;
      await this.#folder.delete([attempt], call);
      const isRepeat = (await this.#folder.list(call, true)).some(({ key }) => key.startsWith(ATTEMPT));
      const own = isRepeat && (await this.#fileMadeOf(parts, call));
      if (own) return own;
      throw error;
    }
  }

  /** The parts outlast the join, so it can simply be repeated. */
  async findJoined(): Promise<undefined> {
    return undefined;
  }

  async #join(parts: readonly UploadPart[], call: ActiveCall): Promise<FileRecord> {
    const scope = this.#scope;
    const { key, target } = this.#record;
    const versions = this.#versionsOf(parts);
    if (this.#composer && parts.length > 0) {
      const request = {
        ...target,
        parts: versions,
        scratch: `${this.#folder.prefix}scratch-${randomUUID()}-`,
      };
      const composed = await this.#composer.compose(key, request, call).catch((error: unknown) => {
        throw explainCondition(target, error);
      });
      if (composed) return composed;
    }
    const source = new Source(this.#contentsOf(versions, call));
    const checkOtherPath = (other: string): string => scope.checkFileKey(other);
    try {
      source.open();
      return await upload({ scope, key }, { source, size: totalSizeOf(parts), target, checkOtherPath }, call);
    } finally {
      await source.release();
    }
  }

  /** The file at the upload's path, if it has exactly the bytes of these parts. */
  async #fileMadeOf(parts: readonly UploadPart[], call: ActiveCall): Promise<FileRecord | undefined> {
    const file = await this.#scope.adapter.stat(this.#record.key, call);
    if (file?.size !== totalSizeOf(parts)) return undefined;
    const digestOf = async (versions: readonly FileVersion[]): Promise<string> => {
      const hash = createHash('sha256');
      for await (const chunk of this.#contentsOf(versions, call)) hash.update(chunk);
      return hash.digest('hex');
    };
    return (await digestOf([file])) === (await digestOf(this.#versionsOf(parts))) ? file : undefined;
  }

  #versionsOf(parts: readonly UploadPart[]): FileVersion[] {
    return parts.map(({ number, size, tag }) => ({
      path: this.#folder.prefix + nameOf(number),
      size,
      etag: tag,
    }));
  }

  async *#contentsOf(versions: readonly FileVersion[], call: ActiveCall): AsyncGenerator<Uint8Array> {
    for (const { path, etag } of versions) {
      const { file, body, close } = await this.#scope.adapter.read(path, {}, call).catch((error: unknown) => {
        throw hasCode(error, 'not-found') ? changedMeanwhile() : error;
      });
      try {
        if (file.etag !== etag) throw changedMeanwhile();
        for await (const chunk of chunksOf(body)) {
          call.keepAlive();
          yield chunk;
        }
      } finally {
        close?.();
      }
    }
  }
}

function nameOf(number: number): string {
  return `part-${String(number).padStart(5, '0')}`;
}

function changedMeanwhile(): StorageError {
  return new StorageError('unavailable', 'A part changed while the upload was being completed. Try again.');
}
