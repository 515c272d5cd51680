import { fileURLToPath } from 'node:url';
import {
  FileStorage,
  type FileStorageOptions,
  type StorageAdapter,
  StorageError,
  verbatimPathNormalizer,
} from '@larder/file-storage';
import { checkSettings, mustBe, type Rules } from '@larder/file-storage/adapter';
import type { SignedURLOptions, UploadSignedURLOptions } from './options.ts';

type Url = string | Promise<string>;

/**
 * The URL builder of Flydrive's `fs` driver. `filePath` is the file's absolute path on a local disk, and its href
 * elsewhere. The options are those that the call was given, your own among them.
 */
export interface UrlBuilder {
  generateURL?(key: string, filePath: string): Url;
  generateSignedURL?(key: string, filePath: string, options: SignedURLOptions): Url;
  generateSignedUploadURL?(key: string, filePath: string, options: UploadSignedURLOptions): Url;
}

export interface DiskOptions extends Omit<FileStorageOptions, 'pathNormalizer'> {
  /** Makes URLs in place of the adapter. */
  readonly urlBuilder?: UrlBuilder;
}

const BUILDER_RULES: Rules<UrlBuilder> = {
  generateURL: mustBe.function,
  generateSignedURL: mustBe.function,
  generateSignedUploadURL: mustBe.function,
};
const DEFAULT_EXPIRY = { expiresIn: '30 mins' };
/** Whoever uploads knows these without being told: the type is their own option, and Azure always wants the other. */
const CUSTOMARY_HEADERS = ['content-type', 'x-ms-blob-type'];

/** What a `Disk` shares with its files: the storage, and the way to make URLs. */
export class Backend {
  readonly storage: FileStorage;
  readonly #builder: UrlBuilder;

  constructor(driver: StorageAdapter, options?: DiskOptions) {
    const { urlBuilder = {}, pathNormalizer, ...rest }: DiskOptions & FileStorageOptions = options ?? {};
    if (pathNormalizer) throw badSetting("A Disk keeps Flydrive's key rules. For others, use a FileStorage.");
    if (driver && 'putStream' in driver) {
      throw badSetting(
        'A Disk takes a Larder adapter, such as LocalStorageAdapter, in place of a Flydrive driver.',
      );
    }
    checkSettings(urlBuilder, BUILDER_RULES, { within: 'urlBuilder' });
    // The disk normalises the user's keys itself, because those of a listing must reach the store unchanged.
    this.storage = new FileStorage(driver, { ...rest, pathNormalizer: verbatimPathNormalizer });
    this.#builder = urlBuilder;
  }

  async url(key: string): Promise<string> {
    if (this.#builder.generateURL) return this.#builder.generateURL(key, this.#filePath(key));
    return this.storage.publicUrl(key);
  }

  async signedUrl(key: string, options: SignedURLOptions): Promise<string> {
    if (this.#builder.generateSignedURL) {
      return this.#builder.generateSignedURL(key, this.#filePath(key), { ...DEFAULT_EXPIRY, ...options });
    }
    const { contentType, ...rest } = options;
    return this.storage.temporaryUrl(key, { mimeType: contentType, ...rest });
  }

  /** Flydrive gives a URL and nothing else, so an upload that needs form fields or more headers is refused. */
  async signedUploadUrl(key: string, options: UploadSignedURLOptions): Promise<string> {
    if (this.#builder.generateSignedUploadURL) {
      return this.#builder.generateSignedUploadURL(key, this.#filePath(key), {
        ...DEFAULT_EXPIRY,
        ...options,
      });
    }
    const { contentType, contentSize, ...rest } = options;
    const upload = await this.storage.prepareUpload(key, {
      mimeType: contentType,
      maxSize: contentSize,
      ...rest,
    });
    const headers = Object.keys(upload.headers).filter(
      (name) => !CUSTOMARY_HEADERS.includes(name.toLowerCase()),
    );
    if (upload.method === 'PUT' && headers.length === 0) return upload.url;
    const needed = upload.method === 'PUT' ? `the headers ${headers.join(', ')}` : 'a form to limit its size';
    throw new StorageError(
      'unsupported',
      `This upload needs ${needed}, and a URL alone cannot say so. Use FileStorage.prepareUpload.`,
    );
  }

  #filePath(key: string): string {
    const href = this.storage.href(key);
    return href.startsWith('file:') ? fileURLToPath(href) : href;
  }
}

function badSetting(message: string): StorageError {
  return new StorageError('invalid-config', message);
}
