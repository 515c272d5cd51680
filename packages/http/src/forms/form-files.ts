import type { Readable } from 'node:stream';
import { type FileInfo, type FileStorage, StorageError, type WriteOptions } from '@larder/file-storage';
import { hasCode, isInformativeMimeType, mimeTypeOfPath, quote } from '@larder/file-storage/adapter';
import { discardRest } from '../bridge/discard-rest.ts';
import { deleteVersion, type Written, writeTracked } from './created-files.ts';
import { encodingFault, FormError, incompleteForm } from './form-error.ts';
import { type Limits, tooLarge, tooMany } from './limits.ts';
import { randomName } from './names.ts';

/** A file as the parser hands it over, and the application's choices for it. */
export interface FilePart {
  readonly name: string;
  readonly mimeType: string;
  /** The part's Content-Transfer-Encoding. */
  readonly encoding: string | undefined;
  /** The parser sets `truncated` if it has cut the file at a limit of its own. */
  readonly stream: Readable & { readonly truncated?: boolean };
  readonly path: (() => string | Promise<string>) | undefined;
  readonly writeOptions: () => WriteOptions | undefined | Promise<WriteOptions | undefined>;
}

/** Stores the files of one request, one after another. Once the request has failed, no further file is committed. */
export class FormFiles {
  readonly #storage: FileStorage;
  readonly #limits: Limits;
  readonly #hrefs = new Set<string>();
  readonly #created = new Map<string, FileInfo>();
  #count = 0;
  #queue: Promise<unknown> = Promise.resolve();
  #failure: { readonly error: unknown } | undefined;

  constructor(storage: FileStorage, limits: Limits) {
    this.#storage = storage;
    this.#limits = limits;
  }

  /** Marks the request as failed. It returns the first such error, of which later ones are consequences. */
  fail(error: unknown): unknown {
    this.#failure ??= { error };
    return this.#failure.error;
  }

  store(part: FilePart): Promise<FileInfo> {
    const { maxFiles } = this.#limits;
    if (++this.#count > maxFiles) this.fail(tooMany('files', maxFiles, 'maxFiles'));
    const stored = this.#queue
      .then(() => this.#write(part))
      .catch((error: unknown) => {
        // The parser reaches the end of the request only once every part has been read.
        discardRest(part.stream);
        throw this.fail(error);
      });
    this.#queue = stored.catch(() => {});
    return stored;
  }

  /** Removes a file if this request created it. A file that took the place of another stays. */
  async remove(path: string): Promise<void> {
    const file = this.#created.get(path);
    if (file) await deleteVersion(this.#storage, file);
  }

  /** Waits for the write in progress, and removes every file that this request created. */
  async removeAll(onError: (error: unknown) => void): Promise<void> {
    await this.#queue;
    await Promise.all([...this.#created.keys()].map((path) => this.remove(path).catch(onError)));
  }

  async #write(part: FilePart): Promise<FileInfo> {
    this.#throwIfFailed();
    if (part.name === '') throw new FormError(400, 'A file of the form has no usable name.');
    const fault = encodingFault(part.name, part.encoding);
    if (fault) throw fault;
    const path = part.path ? await part.path() : randomName(part.name);
    if (typeof path !== 'string')
      throw new StorageError(
        'invalid-argument',
        `The function path must return a string, not ${quote(path)}.`,
      );
    const given = await part.writeOptions();
    const options = { ...given, mimeType: given?.mimeType ?? mimeTypeOf(part, path) };
    try {
      const { file, created } = await this.#writeAt(path, part, options);
      if (created) this.#created.set(file.path, file);
      return file;
    } catch (error) {
      throw explain(error, part.name);
    }
  }

  async #writeAt(path: string, part: FilePart, options: WriteOptions): Promise<Written> {
    const storage = this.#storage;
    const maxSize = Math.min(this.#limits.maxFileSize, storage.capabilities.limits.maxFileSize);
    const contents = this.#contents(part, maxSize);
    if (!part.path) return { file: await storage.write(path, contents, options), created: true };

    const href = storage.href(path);
    if (this.#hrefs.has(href))
      throw new FormError(400, `The file ${quote(part.name)} would replace another file of the same form.`);
    this.#hrefs.add(href);
    return writeTracked(storage, path, contents, options, maxSize);
  }

  /** It ends only if the file is whole and the request still good, and a write commits only after that end. */
  async *#contents({ name, stream }: FilePart, maxSize: number): AsyncGenerator<Uint8Array> {
    const subject = `The file ${quote(name)}`;
    const setBy = maxSize === this.#limits.maxFileSize ? 'maxFileSize' : 'set by the storage';
    let size = 0;
    try {
      for await (const chunk of stream.iterator({ destroyOnReturn: false })) {
        size += chunk.length;
        if (size > maxSize) this.fail(tooLarge(subject, maxSize, setBy));
        if (this.#failure) break;
        yield chunk;
      }
    } catch (error) {
      this.fail(incompleteForm(error));
    }
    if (stream.truncated)
      this.fail(new FormError(413, `${subject} is larger than multer's limits.fileSize.`));
    this.#throwIfFailed();
  }

  #throwIfFailed(): void {
    if (this.#failure) throw this.#failure.error;
  }
}

/** The parser reports `text/plain` for a part that names no type, so that says nothing either. */
function mimeTypeOf({ name, mimeType }: FilePart, path: string): string | undefined {
  if (mimeType !== 'text/plain' && isInformativeMimeType(mimeType, name)) return mimeType;
  return mimeTypeOfPath(path) ?? mimeTypeOfPath(name);
}

/** Turns the storage's refusal of this very file into a `FormError`. The storage's own failures stay as they are. */
function explain(cause: unknown, name: string): unknown {
  if (cause instanceof FormError) return cause;
  if (hasCode(cause, 'invalid-path'))
    return new FormError(400, `No file can be stored under the name ${quote(name)}.`, { cause });
  if (hasCode(cause, 'already-exists', 'precondition-failed'))
    return new FormError(409, `The file ${quote(name)} conflicts with one that is stored.`, { cause });
  // An error with a cause comes from the provider. One without comes from a rule, such as the types of `validate`.
  if (hasCode(cause, 'invalid-argument') && cause.cause === undefined)
    return new FormError(400, cause.message, { cause });
  return cause;
}
