import type { Readable } from 'node:stream';
import type { FileStorage } from '@larder/file-storage';
import { failingAs } from './drive-error.ts';
import {
  E_CANNOT_CHECK_FILE_EXISTENCE,
  E_CANNOT_GENERATE_URL,
  E_CANNOT_GET_METADATA,
  E_CANNOT_READ_FILE,
} from './errors.ts';
import { lastSegment } from './keys.ts';
import {
  type FileSnapshot,
  type ObjectMetaData,
  type ObjectVisibility,
  type SignedURLOptions,
  toUrlLifetime,
} from './options.ts';

/** Points at a key. It holds no contents, and the file need not exist. */
export class DriveFile {
  readonly isFile = true as const;
  readonly isDirectory = false as const;
  readonly key: string;
  readonly name: string;
  readonly #storage: FileStorage;
  readonly #metaData: ObjectMetaData | undefined;

  /** @internal `Disk` makes files. The key is taken as it is, so a listed `.env` is never read as `env`. */
  constructor(key: string, storage: FileStorage, metaData?: ObjectMetaData) {
    this.key = key;
    this.name = lastSegment(key);
    this.#storage = storage;
    this.#metaData = metaData;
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

  /** A file from a snapshot answers from that. */
  async getMetaData(): Promise<ObjectMetaData> {
    if (this.#metaData) return this.#metaData;
    const { mimeType, size, etag, lastModifiedMs } = await failingAs(
      E_CANNOT_GET_METADATA,
      this.#storage.statFile(this.key),
    );
    return { contentType: mimeType, contentLength: size, etag, lastModified: new Date(lastModifiedMs) };
  }

  getVisibility(): Promise<ObjectVisibility> {
    return failingAs(E_CANNOT_GET_METADATA, this.#storage.visibility(this.key));
  }

  getUrl(): Promise<string> {
    return failingAs(E_CANNOT_GENERATE_URL, this.#storage.publicUrl(this.key));
  }

  getSignedUrl(options?: SignedURLOptions): Promise<string> {
    return failingAs(E_CANNOT_GENERATE_URL, this.#storage.temporaryUrl(this.key, toUrlLifetime(options)));
  }

  async toSnapshot(): Promise<FileSnapshot> {
    const metaData = await this.getMetaData();
    return { key: this.key, name: this.name, ...metaData, lastModified: metaData.lastModified.toISOString() };
  }
}
