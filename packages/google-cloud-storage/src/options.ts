import type { Bucket } from '@google-cloud/storage';
import { StorageError, type Visibility } from '@larder/file-storage';
import { quote } from '@larder/file-storage/adapter';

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
  /** The class of new files, such as `NEARLINE`. The default is the bucket's. */
  readonly storageClass?: string;
  /** The Cloud KMS key that encrypts new files: `projects/…/locations/…/keyRings/…/cryptoKeys/…`. */
  readonly kmsKeyName?: string;
  /** A customer-supplied AES-256 key, as 32 bytes or their base64, for all reads and writes. It rules out URLs. */
  readonly encryptionKey?: Uint8Array | string;
}

type Rule = readonly [expected: string, accepts: (value: unknown) => boolean];

const matching = (expected: string, pattern: RegExp): Rule => [
  expected,
  (value) => typeof value === 'string' && pattern.test(value),
];
const httpUrl = (expected: string, pattern: RegExp): Rule => [
  expected,
  (value) => typeof value === 'string' && pattern.test(value) && URL.canParse(value),
];

const ORIGIN = httpUrl('an http or https origin, with no path', /^https?:\/\/[^\s/\\?#@]+\/?$/);
const RULES: Readonly<Record<keyof GoogleCloudStorageOptions, Rule>> = {
  prefix: ['a string', (value) => typeof value === 'string'],
  bucketVisibility: matching('"public" or "private"', /^(?:public|private)$/),
  publicUrl: httpUrl(
    'an http or https URL, with no user or query',
    /^https?:\/\/[^\s/\\?#@]+(?:\/[^\s?#]*)?$/,
  ),
  publicEndpoint: ORIGIN,
  customDomain: ORIGIN,
  storageClass: matching('a storage class, such as "NEARLINE"', /^[A-Z_]+$/),
  kmsKeyName: matching(
    'a name of the form projects/…/locations/…/keyRings/…/cryptoKeys/…',
    /^projects\/[\w.:-]+\/locations\/[\w-]+\/keyRings\/[\w-]+\/cryptoKeys\/[\w-]+$/,
  ),
  encryptionKey: [
    '32 bytes, or their base64',
    (key) =>
      typeof key === 'string' ? /^[\w+/-]{43}=?$/.test(key) : key instanceof Uint8Array && key.length === 32,
  ],
};
const RIVALS = [
  ['kmsKeyName', 'encryptionKey'],
  ['publicEndpoint', 'customDomain'],
] as const;

/** No message repeats a value, which may be a key. */
export function checkOptions(options: GoogleCloudStorageOptions): void {
  if (typeof options !== 'object' || options === null) throw badConfig('The options must be an object.');
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(RULES, name)) {
      throw badConfig(`There is no option ${quote(name)}. The options are ${Object.keys(RULES).join(', ')}.`);
    }
    const [expected, accepts] = RULES[name as keyof typeof RULES];
    if (value !== undefined && !accepts(value)) throw badConfig(`${name} must be ${expected}.`);
  }
  for (const [one, other] of RIVALS) {
    if (options[one] && options[other]) throw badConfig(`Give ${one} or ${other}, not both.`);
  }
}

export function checkBucket(bucket: Bucket): void {
  if (typeof bucket?.file !== 'function' || typeof bucket.storage?.apiEndpoint !== 'string') {
    throw badConfig('The first argument must be a Bucket, as new Storage().bucket(name) gives it.');
  }
  if (!/^[a-z0-9][a-z0-9._-]+[a-z0-9]$/.test(bucket.name)) {
    throw badConfig(`${quote(bucket.name)} is no bucket's name, which has only a-z, 0-9, ".", "_" and "-".`);
  }
  if (!/^https?:\/\/[^?#@]+$/.test(bucket.storage.apiEndpoint) || !URL.canParse(bucket.storage.apiEndpoint)) {
    throw badConfig("The client's endpoint must be an http or https URL, with no user or query.");
  }
}

export function badConfig(message: string, cause?: unknown): StorageError {
  return new StorageError('invalid-config', message, { cause });
}
