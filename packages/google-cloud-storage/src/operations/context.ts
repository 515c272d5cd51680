import { createHash } from 'node:crypto';
import type { Bucket } from '@google-cloud/storage';
import { PathPrefixer, StorageError } from '@larder/file-storage';
import type { TargetRequest } from '@larder/file-storage/adapter';
import type { GoogleCloudStorageOptions } from '../options.ts';
import type { HeaderMap } from '../transport/messages.ts';
import { Connection } from '../transport/requests.ts';
import { type ObjectResource, sourceOf } from './records.ts';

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

  /**
   * The storage class and the Cloud KMS key of a new object. The adapter's options come first. Without them, a copy
   * within the bucket keeps its source's key, and also its class if it takes the source's place. Another bucket has
   * defaults of its own, and can be in a location where the source's key does not work.
   */
  storageSettings(path: string, request: TargetRequest): Pick<ObjectResource, 'storageClass' | 'kmsKeyName'> {
    const source = this.sourceInBucket(request);
    const replacesSource = request.isMove || source?.name === this.prefix + path;
    // An object names the version of its key, but a request must name the key alone.
    const sourceKey = this.#key ? undefined : source?.kmsKeyName?.replace(/\/cryptoKeyVersions\/.*/, '');
    return {
      storageClass: request.pieceOf
        ? undefined
        : (this.options.storageClass ?? (replacesSource ? source?.storageClass : undefined)),
      kmsKeyName: this.kmsKeyName ?? sourceKey,
    };
  }

  /** The object that a request copies, if that is in this bucket. */
  sourceInBucket(request: TargetRequest): ObjectResource | undefined {
    const source = sourceOf(request);
    return source?.bucket === this.bucket.name ? source : undefined;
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
