import type { Readable } from 'node:stream';
import type { FileStorage, StorageAdapter } from '@larder/file-storage';
import { Backend } from './backend.ts';
import { failingAs } from './drive-error.ts';
import {
  E_CANNOT_CHECK_FILE_EXISTENCE,
  E_CANNOT_GENERATE_URL,
  E_CANNOT_GET_METADATA,
  E_CANNOT_READ_FILE,
} from './errors.ts';
import { lastSegment, normalizeKey } from './keys.ts';
import type {
  FileSnapshot,
  ObjectMetaData,
  ObjectVisibility,
  SignedURLOptions,
  UploadSignedURLOptions,
} from './options.ts';

/** Points at a key. It holds no contents, and the file need not exist. */
export class DriveFile {
  readonly isFile = true as const;
  readonly isDirectory = false as const;
  readonly key: string;
  readonly name: string;
  readonly #backend: Backend;
  readonly #metaData: ObjectMetaData | undefined;

  /** `disk.file(key)` makes one that also has the disk's options. */
  constructor(key: string, driver: StorageAdapter, metaData?: ObjectMetaData);
  /** @internal With a disk's backend the key is taken as it is, so a listed `.env` is never read as `env`. */
  constructor(key: string, backend: Backend, metaData?: ObjectMetaData);
  constructor(key: string, driver: StorageAdapter | Backend, metaData?: ObjectMetaData) {
    this.key = driver instanceof Backend ? key : normalizeKey(key);
    this.name = lastSegment(this.key);
    this.#backend = driver instanceof Backend ? driver : new Backend(driver);
    this.#metaData = metaData;
  }

  get #storage(): FileStorage {
    return this.#backend.storage;
  }

  exists(): Promise<boolean> {
    return failingAs(E_CANNOT_CHECK_FILE_EXISTENCE, this.#storage.fileExists(this.key));
  }

  /** Always UTF-8, as in Flydrive: bytes that do not decode become U+FFFD. */
  get(): Promise<string> {
    return failingAs(E_CANNOT_READ_FILE, this.#storage.readToBuffer(this.key).then(String));
  }

  getStream(): Promise<Readable> {
    return failingAs(E_CANNOT_READ_FILE, this.#storage.read(this.key));
  }

  getBytes(): Promise<Uint8Array> {
    return failingAs(E_CANNOT_READ_FILE, this.#storage.readToUint8Array(this.key));
  }

  /** @deprecated Use `getBytes`, which gives the same. */
  getArrayBuffer(): Promise<Uint8Array> {
    return this.getBytes();
  }

  /** A file that was made from a snapshot gives the snapshot's values, with no request. */
  async getMetaData(): Promise<ObjectMetaData> {
    if (this.#metaData) return this.#metaData;
    const { mimeType, size, etag, lastModifiedMs } = await failingAs(
      E_CANNOT_GET_METADATA,
      this.#storage.statFile(this.key),
    );
    return {
      contentType: mimeType,
      contentLength: size,
      etag: `"${etag}"`,
      lastModified: new Date(lastModifiedMs),
    };
  }

  getVisibility(): Promise<ObjectVisibility> {
    return failingAs(E_CANNOT_GET_METADATA, this.#storage.visibility(this.key));
  }

  getUrl(): Promise<string> {
    return failingAs(E_CANNOT_GENERATE_URL, this.#backend.url(this.key));
  }

  getSignedUrl(options?: SignedURLOptions): Promise<string> {
    return failingAs(E_CANNOT_GENERATE_URL, this.#backend.signedUrl(this.key, options ?? {}));
  }

  /** A URL that takes the file in one `PUT`. */
  getSignedUploadUrl(options?: UploadSignedURLOptions): Promise<string> {
    return failingAs(E_CANNOT_GENERATE_URL, this.#backend.signedUploadUrl(this.key, options ?? {}));
  }

  async toSnapshot(): Promise<FileSnapshot> {
    const metaData = await this.getMetaData();
    return { key: this.key, name: this.name, ...metaData, lastModified: metaData.lastModified.toISOString() };
  }
}
