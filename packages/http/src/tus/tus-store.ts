import { EventEmitter } from 'node:events';
import type { Readable } from 'node:stream';
import type { CreateUploadOptions, FileStorage, ResumableUpload } from '@larder/file-storage';
import { checkOptions, mustBe, type Rule, type Rules } from '@larder/file-storage/adapter';
// Only types: it has no CommonJS build, so a loader such as Jest's could not load this module with it.
import type { DataStore, Upload } from '@tus/server';
import { checkStorage } from '../arguments.ts';
import {
  beginMarked,
  hasLostItsFile,
  type MarkedUpload,
  resumeMarked,
  sizeLimit,
  writeMark,
} from '../resumable/client-uploads.ts';
import { Appender } from './appender.ts';
import { FILE_GONE, TOO_LARGE, TusError, WRONG_LENGTH, WRONG_OFFSET, withTusErrors } from './errors.ts';

export interface TusStoreOptions {
  /** The most bytes that a file may have. The default is 50 GiB, and `Infinity` lifts the limit. */
  readonly maxSize?: number;
  /** The size of a stored part in bytes, or the nearest that the store allows. The default is that of `createUpload`. */
  readonly partSize?: number;
  /** For how many seconds an upload can be resumed. The default is seven days, and the most is a year. */
  readonly expiresIn?: number;
  /** Gives the file's type, visibility, metadata or conditions. `upload.id` is the path, and `upload.metadata` the client's. */
  readonly writeOptions?: (upload: Upload) => TusWriteOptions | Promise<TusWriteOptions>;
}

type TusWriteOptions = Omit<CreateUploadOptions, 'size' | 'maxSize' | 'partSize' | 'expiresIn' | 'expiresAt'>;

interface Note {
  readonly metadata?: Upload['metadata'];
  /** A length that the client deferred, and has declared since. */
  readonly size?: number;
}

const DAY = 24 * 60 * 60;

function between(least: number, most: number, expected: string): Rule {
  const isWhole = (value: number) => Number.isSafeInteger(value) || value === Infinity;
  return {
    expected,
    accepts: (value) => typeof value === 'number' && isWhole(value) && value >= least && value <= most,
  };
}

const RULES: Rules<TusStoreOptions> = {
  maxSize: between(0, Infinity, 'a whole number of bytes, or Infinity'),
  partSize: between(1, Number.MAX_SAFE_INTEGER, 'a whole number of bytes, 1 or more'),
  expiresIn: between(1, 366 * DAY, 'a whole number of seconds, up to a year'),
  writeOptions: mustBe.function,
};

/**
 * Lets `@tus/server` store uploads in any storage. The file appears, whole, at the path that the server's `namingFunction`
 * gives, which is random by default. Nothing is kept in the process, so any instance can take the next request.
 */
export class TusStore extends EventEmitter implements DataStore {
  extensions: string[] = [
    'creation',
    'creation-with-upload',
    'creation-defer-length',
    'termination',
    'expiration',
  ];
  readonly #storage: FileStorage;
  readonly #options: TusStoreOptions;

  constructor(storage: FileStorage, options: TusStoreOptions = {}) {
    super();
    checkStorage('TusStore', storage);
    checkOptions(options, RULES);
    this.#storage = storage;
    this.#options = options;
  }

  hasExtension(extension: string): boolean {
    return this.extensions.includes(extension);
  }

  /** Takes the upload's id as the path, and replaces it with one that cannot be guessed. */
  create(file: Upload): Promise<Upload> {
    return withTusErrors(async () => {
      const { id: path, size, metadata } = file;
      const { partSize, writeOptions } = this.#options;
      const maxSize = sizeLimit(this.#storage, this.#options.maxSize);
      if ((size ?? 0) > maxSize) throw new TusError(TOO_LARGE);
      const expiresIn = this.getExpiration() / 1000;
      const options = { ...(await writeOptions?.(file)), size, maxSize, partSize, expiresIn };
      const upload = await beginMarked(this.#storage, path, options, { name: 'tus', contents: { metadata } });
      Object.assign(file, this.#describe(upload));
      if (size !== 0) return file;

      // No request follows for an empty file. With no date, the server does not ask when it expires.
      await upload.complete();
      return Object.assign(file, { creation_date: undefined });
    });
  }

  getUpload(id: string): Promise<Upload> {
    return this.#with(id, async ({ upload, contents }) => {
      const { offset } = await Appender.open(upload, upload.size ?? contents.size);
      if (await hasLostItsFile(this.#storage, upload)) throw new TusError(FILE_GONE);
      const size = upload.file?.size ?? upload.size ?? contents.size;
      const found: Upload = {
        ...this.#describe(upload),
        size,
        offset,
        metadata: contents.metadata,
        // The server sets `size` on this object when a client declares it.
        get sizeIsDeferred() {
          return this.size === undefined;
        },
      };
      return found;
    });
  }

  write(stream: Readable, id: string, offset: number): Promise<number> {
    return this.#with(id, async ({ upload, contents }) => {
      const appender = await Appender.open(upload, upload.size ?? contents.size);
      // The server has checked the offset, but another instance may have moved it since.
      if (appender.offset !== offset) throw new TusError(WRONG_OFFSET);
      // If a failure here destroyed the stream, the server would answer 400 for a client that left, and nobody would retry.
      await appender.append(stream.iterator({ destroyOnReturn: false }));
      return appender.offset;
    });
  }

  declareUploadLength(id: string, size: number): Promise<void> {
    return this.#with(id, async ({ upload, contents }) => {
      if (size > (upload.maxSize ?? Infinity)) throw new TusError(TOO_LARGE);
      const appender = await Appender.open(upload);
      if (size < appender.offset) throw new TusError(WRONG_LENGTH);
      if (size === appender.offset) await appender.complete();
      else await writeMark(upload, { name: 'tus', contents: { ...contents, size } });
    });
  }

  /** Removes the upload. A file that it has stored is the application's, and stays. */
  remove(id: string): Promise<void> {
    return this.#with(id, ({ upload }) => upload.abort());
  }

  /** Removes every expired upload of the storage, whether or not it came by tus. */
  deleteExpired(): Promise<number> {
    return this.#storage.abortExpiredUploads();
  }

  getExpiration(): number {
    return (this.#options.expiresIn ?? 7 * DAY) * 1000;
  }

  #with<T>(id: string, work: (marked: MarkedUpload<Note>) => Promise<T>): Promise<T> {
    return withTusErrors(async () => work(await resumeMarked<Note>(this.#storage, id, 'tus')));
  }

  #describe({ id, path, expiresAt }: ResumableUpload): Pick<Upload, 'id' | 'storage' | 'creation_date'> {
    // The server adds `getExpiration` to this date, and must arrive at the upload's true expiry.
    const creation_date = new Date(expiresAt - this.getExpiration()).toISOString();
    return { id, storage: { type: 'larder', path }, creation_date };
  }
}
