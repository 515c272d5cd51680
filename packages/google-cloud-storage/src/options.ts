import type { Bucket } from '@google-cloud/storage';
import { StorageError, type Visibility } from '@larder/file-storage';
import {
  type Capabilities,
  checkSettings,
  defineCapabilities,
  mustBe,
  quote,
  type Rule,
  type Rules,
} from '@larder/file-storage/adapter';

/** How the service encrypts what is written. Without it the bucket's default applies. */
export type GcsEncryption =
  | {
      readonly type: 'kms';
      /** The name of a Cloud KMS key: `projects/…/locations/…/keyRings/…/cryptoKeys/…`. */
      readonly keyId: string;
    }
  | {
      readonly type: 'customer';
      /** 32 bytes. Every read and write carries them, so there are no URLs for such files. */
      readonly key: Uint8Array;
    };

export interface GoogleCloudStorageOptions {
  /** The directory of the bucket that is the storage's root. */
  readonly prefix?: string;
  /** Declares uniform bucket-level access, and who can read. The adapter then never asks for or sends an ACL. */
  readonly bucketVisibility?: Visibility;
  /** The URL that serves the bucket's root to the public, such as a CDN's. Public URLs add the prefix to it. */
  readonly publicUrl?: string;
  /** The origin at which users reach the service, if not the client's endpoint. URLs are signed for it. */
  readonly publicEndpoint?: string;
  /** An origin that stands for this bucket alone, such as `https://files.example.com`. URLs are signed for it. */
  readonly customDomain?: string;
  /** The class of new files, such as `NEARLINE`. The default is the bucket's, and a moved file keeps its own. */
  readonly storageClass?: string;
  readonly encryption?: GcsEncryption;
}

const ORIGIN: Rule = {
  expected: 'an http or https origin, with no path',
  accepts: (value) => mustBe.httpUrl.accepts(value) && new URL(value as string).pathname === '/',
};
const RULES: Rules<GoogleCloudStorageOptions> = {
  prefix: mustBe.text,
  bucketVisibility: mustBe.visibility,
  publicUrl: mustBe.httpUrl,
  publicEndpoint: ORIGIN,
  customDomain: ORIGIN,
  storageClass: mustBe.matching('a storage class, such as "NEARLINE"', /^[A-Z_]+$/),
  encryption: mustBe.object,
};
const KMS_KEY = mustBe.matching(
  'a name of the form projects/…/locations/…/keyRings/…/cryptoKeys/…',
  /^projects\/[\w.:-]+\/locations\/[\w-]+\/keyRings\/[\w-]+\/cryptoKeys\/[\w-]+$/,
);
const ENCRYPTION = { kms: { keyId: KMS_KEY }, customer: { key: mustBe.bytes(32) } };

export function checkOptions(options: GoogleCloudStorageOptions): void {
  checkSettings(options, RULES);
  const { encryption, publicUrl, publicEndpoint, customDomain } = options;
  if (encryption) {
    const rules = { type: mustBe.oneOf(...Object.keys(ENCRYPTION)), ...ENCRYPTION[encryption.type] };
    checkSettings(encryption, rules, { within: 'encryption', required: Object.keys(rules) });
  }
  if (publicEndpoint && customDomain) throw invalidConfig('Give publicEndpoint or customDomain, not both.');
  if (encryption?.type === 'customer' && (publicUrl || publicEndpoint || customDomain)) {
    throw invalidConfig(
      'A customer key rules out URLs. Leave out publicUrl, publicEndpoint and customDomain.',
    );
  }
}

export function checkBucket(bucket: Bucket): void {
  if (typeof bucket?.file !== 'function' || typeof bucket.storage?.apiEndpoint !== 'string') {
    throw invalidConfig('The first argument must be a Bucket, as new Storage().bucket(name) gives it.');
  }
  if (!/^[a-z0-9][a-z0-9._-]+[a-z0-9]$/.test(bucket.name)) {
    throw invalidConfig(
      `${quote(bucket.name)} is no bucket's name, which has only a-z, 0-9, ".", "_" and "-".`,
    );
  }
  if (!mustBe.httpUrl.accepts(bucket.storage.apiEndpoint)) {
    throw invalidConfig(`The client's endpoint must be ${mustBe.httpUrl.expected}.`);
  }
}

const MAX_OBJECT_SIZE = 5 * 2 ** 40;
const NO_URLS =
  "Whoever used a URL would have to send the customer-supplied key. Use encryption: { type: 'kms' }, or serve the file yourself.";

export function capabilitiesFor(options: GoogleCloudStorageOptions): Capabilities {
  const urls = options.encryption?.type !== 'customer';
  return defineCapabilities({
    remote: true,
    atomicWrites: true,
    ranges: true,
    conditionalReads: true,
    writeIfNotExists: true,
    writeIfMatch: true,
    conditionalCopies: true,
    conditionalDeletes: true,
    attributes: true,
    directories: 'markers',
    visibility: options.bucketVisibility ? 'store-wide' : 'per-file',
    publicUrls: urls,
    temporaryUrls: urls,
    // A signed URL of Cloud Storage can replace only the type and the disposition.
    responseHeaders: false,
    uploadUrls: urls,
    enforcesUploadType: urls,
    enforcesUploadSize: urls,
    reasons: urls ? {} : { publicUrls: NO_URLS, temporaryUrls: NO_URLS, uploadUrls: NO_URLS },
    limits: { maxFileSize: MAX_OBJECT_SIZE, maxConditionalWriteSize: MAX_OBJECT_SIZE },
  });
}

export function invalidConfig(message: string): StorageError {
  return new StorageError('invalid-config', message);
}
