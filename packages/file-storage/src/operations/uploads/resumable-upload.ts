import type { CallOptions } from '../../basics/call-options.ts';
import type { FileInfo } from '../../basics/entries.ts';
import { UnableToPrepareUploadRequest, UnableToWriteFile } from '../../basics/errors/operation-errors.ts';
import { invalidArgument } from '../../basics/errors/refusals.ts';
import { StorageError } from '../../basics/errors/storage-error.ts';
import type { UploadPart } from '../../contract/native-uploads.ts';
import type { PreparedUpload } from '../../contract/prepared-upload.ts';
import type { ActiveCall } from '../../runtime/calls/active-call.ts';
import { type Operation, perform } from '../../runtime/calls/operation.ts';
import type { Scope } from '../../runtime/scope.ts';
import { resolveExpiry } from '../urls/expiry.ts';
import { encodeText, type FileContents, viewBytes } from '../write/contents.ts';
import { Source } from '../write/source.ts';
import { checkPartList } from './part-rules.ts';
import { send } from './send.ts';
import { checkNotExpired, NOTE, removeUpload, type StoredUpload } from './stored-upload.ts';
import { expiryOf } from './upload-id.ts';
import { PREPARE_RULES, type PreparePartOptions, SEND_RULES, type SendOptions } from './upload-options.ts';
import { checkUnfinished, writePart } from './write-part.ts';

const error = UnableToWriteFile;
const WRITE_PART: Operation = { verb: 'write a part of', error, changes: true };
const LIST_PARTS: Operation = { verb: 'list the parts of', error };
const PREPARE_PART: Operation = {
  verb: 'prepare a part of',
  error: UnableToPrepareUploadRequest,
  rules: PREPARE_RULES,
};
const SEND: Operation = { verb: 'upload', error, rules: SEND_RULES, changes: true };
const COMPLETE: Operation = { verb: 'complete the upload of', error, changes: true };
const ABORT: Operation = { verb: 'abort the upload of', error, changes: true };
const READ_NOTE: Operation = { verb: 'read a note on the upload of', error };
const WRITE_NOTE: Operation = { verb: 'write a note on the upload of', error, changes: true };

/** An upload in parts whose whole state is in the store, so that any process can carry it on. */
export class ResumableUpload {
  /** For `resumeUpload`. It cannot be guessed, and is safe in a URL. Whoever has it can write the file. */
  readonly id: string;
  readonly path: string;
  readonly size: number | undefined;
  readonly maxSize: number | undefined;
  /** Every part but the last has this many bytes. */
  readonly partSize: number;
  /** In epoch milliseconds. After that, the upload can only be aborted. */
  readonly expiresAt: number;
  /** `preparePart` works. */
  readonly partUrls: boolean;
  /** The store refuses a prepared part that is larger than was signed. Otherwise only `complete` does. */
  readonly enforcesPartSize: boolean;
  readonly #scope: Scope;
  readonly #upload: StoredUpload;

  constructor(upload: StoredUpload) {
    const { folder, record, reachableParts } = upload;
    this.#scope = folder.scope;
    this.#upload = upload;
    this.id = folder.id;
    this.path = folder.scope.pathOf(record.key);
    this.size = record.size;
    this.maxSize = record.maxSize;
    this.partSize = record.partSize;
    this.expiresAt = expiryOf(folder.id);
    this.partUrls = reachableParts?.prepare !== undefined;
    this.enforcesPartSize = reachableParts?.enforcesSize ?? false;
  }

  /** What the upload stored, if it was complete when this object last asked the store. */
  get file(): FileInfo | undefined {
    const { file } = this.#upload.record;
    return file && this.#scope.infoOf(file);
  }

  /** Stores one part whole or not at all. Parts count from 1 and may come in any order. A repeat replaces. */
  async writePart(number: number, contents: FileContents, options: CallOptions = {}): Promise<UploadPart> {
    const source = new Source(contents);
    try {
      return await this.#perform(WRITE_PART, options, (call) =>
        writePart(this.#upload, number, source, call),
      );
    } catch (failure) {
      await source.release();
      throw failure;
    }
  }

  /** The parts that are known to be whole, in order. A complete upload has them all. */
  parts(options: CallOptions = {}): Promise<UploadPart[]> {
    return this.#perform(LIST_PARTS, options, async (call) => {
      const progress = await this.#upload.progress(call);
      if (Array.isArray(progress)) return progress.filter((part) => this.#upload.rules.fits(part));
      return Array.from({ length: Math.ceil(progress.size / this.partSize) }, (_, index) => ({
        number: index + 1,
        size: Math.min(this.partSize, progress.size - index * this.partSize),
        tag: progress.etag,
      }));
    });
  }

  /** A signed request by which a browser sends one part straight to the store. It needs `partUrls`. */
  preparePart(number: number, options: PreparePartOptions = {}): Promise<PreparedUpload> {
    return this.#perform(PREPARE_PART, options, async (call) => {
      const { rules, parts } = this.#upload;
      checkUnfinished(this.#upload);
      rules.checkNumber(number);
      const size = options.size ?? rules.sizeOf(number) ?? this.partSize;
      rules.checkWhole(number, size);
      const expiresAt = Math.min(resolveExpiry(options), this.expiresAt);
      if (parts.prepare)
        return { ...(await parts.prepare({ number, size, expiresAt }, call)), maxSize: size };
      throw new StorageError(
        'unsupported',
        'Parts cannot go straight to this storage. Receive them in your server, and call writePart.',
      );
    });
  }

  /**
   * Sends the parts that are missing from a local file or a Blob, and completes the upload. A source that has changed
   * since the first `send` is refused with `precondition-failed`.
   */
  send(source: string | URL | Blob, options: SendOptions = {}): Promise<FileInfo> {
    return this.#perform(SEND, options, async (call) =>
      this.#scope.infoOf(await send(this.#upload, source, options, call)),
    );
  }

  /**
   * Replaces the file atomically, if no part is missing and the write's conditions hold. A repeat gives the same result.
   * Give `parts` if the upload has no `size`, since nothing else can show that the last ones are missing.
   */
  complete(
    parts?: readonly (Pick<UploadPart, 'number'> & Partial<UploadPart>)[],
    options: CallOptions = {},
  ): Promise<FileInfo> {
    return this.#perform(COMPLETE, options, async (call) => {
      checkPartList(parts);
      return this.#scope.infoOf(await this.#upload.complete(parts, call));
    });
  }

  /** Removes the upload with its parts and notes. It can be repeated, and never deletes a file that was completed. */
  abort(options: CallOptions = {}): Promise<void> {
    const { folder, record } = this.#upload;
    return perform(this.#scope, ABORT, { path: this.path }, options, (call) =>
      removeUpload(folder, record, call),
    );
  }

  /**
   * Keeps something of your own with the upload, such as its owner, until it is aborted or expires. A note passes
   * through the plugins, and replaces the one of that name. A name has up to 64 lower-case letters, digits and hyphens.
   */
  writeNote(name: string, contents: string | Uint8Array, options: CallOptions = {}): Promise<void> {
    return this.#perform(WRITE_NOTE, options, async (call) => {
      const { folder, record } = this.#upload;
      const body = typeof contents === 'string' ? encodeText(contents) : viewBytes(contents);
      if (!body) throw invalidArgument('A note', 'text or bytes', contents);
      await this.#upload.add(() => folder.write(noteFile(name), record, { body }, call), call);
    });
  }

  /** Gives nothing if there is no such note. */
  readNote(name: string, options: CallOptions = {}): Promise<Buffer | undefined> {
    return this.#perform(READ_NOTE, options, (call) => this.#upload.folder.read(noteFile(name), call));
  }

  #perform<T>(
    operation: Operation,
    options: CallOptions,
    work: (call: ActiveCall) => Promise<T>,
  ): Promise<T> {
    return perform(this.#scope, operation, { path: this.path }, options, (call) => {
      checkNotExpired(this.id);
      return work(call);
    });
  }
}

function noteFile(name: unknown): string {
  if (typeof name === 'string' && /^[\da-z-]{1,64}$/.test(name)) return NOTE + name;
  throw invalidArgument('The name of a note', 'up to 64 lower-case letters, digits and hyphens', name);
}
