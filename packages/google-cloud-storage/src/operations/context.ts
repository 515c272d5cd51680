import { createHash } from 'node:crypto';
import type { Bucket } from '@google-cloud/storage';
import { PathPrefixer, StorageError } from '@larder/file-storage';
import type { GoogleCloudStorageOptions } from '../options.ts';
import type { HeaderMap } from '../transport/messages.ts';
import { Connection } from '../transport/requests.ts';

const MAX_NAME_BYTES = 1024;
const FORBIDDEN_NAME = /^\.{0,2}$|[\r\n]|^\.well-known\/acme-challenge\//;

/** What every operation needs: the connection, the adapter's options, and the mapping from paths to object names. */
export class BucketContext {
  readonly bucket: Bucket;
  readonly connection: Connection;
  readonly options: Omit<GoogleCloudStorageOptions, 'encryption'>;
  readonly kmsKeyName: string | undefined;
  /** Ends in a slash, or is empty. */
  readonly prefix: string;
  /** The bucket's URL path in the JSON API. */
  readonly bucketPath: string;
  readonly #key: { readonly base64: string; readonly sha256: string } | undefined;

  constructor(bucket: Bucket, { encryption, ...options }: GoogleCloudStorageOptions) {
    this.bucket = bucket;
    this.connection = new Connection(bucket);
    this.options = options;
    this.prefix = new PathPrefixer(options.prefix).prefix;
    this.bucketPath = `/storage/v1/b/${bucket.name}`;
    this.kmsKeyName = encryption?.type === 'kms' ? encryption.keyId : undefined;
    const key = encryption?.type === 'customer' ? encryption.key : undefined;
    this.#key = key && {
      base64: Buffer.from(key).toString('base64'),
      sha256: createHash('sha256').update(key).digest('base64'),
    };
  }

  objectName(path: string): string {
    const name = this.prefix + path;
    if (Buffer.byteLength(name) > MAX_NAME_BYTES) {
      throw new StorageError(
        'invalid-path',
        `With its prefix, the path is longer than ${MAX_NAME_BYTES} bytes.`,
      );
    }
    if (FORBIDDEN_NAME.test(name)) throw new StorageError('invalid-path', 'Cloud Storage forbids that name.');
    return name;
  }

  /** Encodes the object's name as one URL segment, slashes included, so that no proxy can resolve a `..` in it. */
  encodedName(path: string): string {
    return encodeURIComponent(this.objectName(path));
  }

  /** The object's URL path in the JSON API. */
  objectPath(path: string): string {
    return `${this.bucketPath}/o/${this.encodedName(path)}`;
  }

  /** The headers that carry the customer-supplied key, if there is one. */
  keyHeaders(role: 'x-goog' | 'x-goog-copy-source' = 'x-goog'): HeaderMap | undefined {
    return (
      this.#key && {
        [`${role}-encryption-algorithm`]: 'AES256',
        [`${role}-encryption-key`]: this.#key.base64,
        [`${role}-encryption-key-sha256`]: this.#key.sha256,
      }
    );
  }
}
