import type { StorageClass } from '@aws-sdk/client-s3';
import { StorageError, type Visibility } from '@larder/file-storage';
import { quote } from '@larder/file-storage/adapter';
import type { S3Encryption } from './encryption.ts';
import { PROVIDERS, type S3Features, type S3Provider } from './providers.ts';

export interface AwsS3StorageOptions {
  /** A bucket's name, or an access point's alias or ARN. */
  readonly bucket: string;
  /** The directory that holds every file. */
  readonly prefix?: string;
  /** Says what the store can do. The default is `aws`, or `generic` if the client has an endpoint of its own. */
  readonly provider?: S3Provider;
  /** Corrects the provider's features, for a version that does more or less. */
  readonly features?: Partial<S3Features>;
  /** True gives each file its own visibility, by ACL. False makes no ACL call at all. */
  readonly acls?: boolean;
  /** What holds for every file where there are no ACLs. The default is what the bucket's policy status says. */
  readonly bucketVisibility?: Visibility;
  /** The endpoint that browsers reach, where it is not the client's. URLs are made and signed for it. */
  readonly publicEndpoint?: string;
  /** For every file that is written or copied. A compatible store may have classes of its own. */
  readonly storageClass?: StorageClass | (string & {});
  readonly encryption?: S3Encryption;
}

type Rule = readonly [expected: string, accepts: (value: unknown) => boolean];

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
const oneOf = (...values: string[]): Rule => [
  values.map(quote).join(' or '),
  (value) => values.includes(value as string),
];
const matching = (expected: string, pattern: RegExp): Rule => [
  expected,
  (value) => typeof value === 'string' && pattern.test(value),
];
const between = (least: number, most: number): Rule => [
  `a whole number from ${least} to ${most}`,
  (value) => Number.isInteger(value) && (value as number) >= least && (value as number) <= most,
];

const FLAG: Rule = ['true or false', (value) => typeof value === 'boolean'];
const OBJECT: Rule = ['an object', isObject];
const WORD = matching('printable ASCII with no space', /^[!-~]+$/);

const OPTIONS: Readonly<Record<keyof AwsS3StorageOptions, Rule>> = {
  bucket: matching('the name of a bucket, with no scheme or path', /^(?:arn:[\w.:/-]+|\w[\w.:-]*)$/),
  prefix: ['a string', (value) => typeof value === 'string'],
  provider: oneOf(...Object.keys(PROVIDERS)),
  features: OBJECT,
  acls: FLAG,
  bucketVisibility: oneOf('public', 'private'),
  publicEndpoint: ['an http or https URL with no user, query or fragment', isEndpoint],
  storageClass: WORD,
  encryption: OBJECT,
};

const FEATURES: Readonly<Record<string, Rule>> = {
  ...Object.fromEntries(Object.keys(PROVIDERS.aws).map((name) => [name, FLAG])),
  deleteBatchSize: between(1, PROVIDERS.aws.deleteBatchSize),
  maxCopySize: between(5 * 1024 ** 2, PROVIDERS.aws.maxCopySize),
};

const ENCRYPTION_TYPE = oneOf('s3', 'kms', 'kms-dsse', 'customer');
const KMS: Readonly<Record<string, Rule>> = {
  keyId: WORD,
  context: [
    'an object of strings',
    (value) => isObject(value) && Object.values(value).every((text) => typeof text === 'string'),
  ],
  bucketKey: FLAG,
};
const CUSTOMER: Readonly<Record<string, Rule>> = {
  key: ['32 bytes in a Uint8Array', (value) => value instanceof Uint8Array && value.length === 32],
};

export function checkOptions(options: AwsS3StorageOptions): void {
  if (!isObject(options)) throw badSetting('The options must be an object, such as { bucket: "files" }.');
  checkFields('', options, OPTIONS, ['bucket']);
  if (options.features) checkFields('features.', options.features, FEATURES);
  if (options.encryption) {
    const { type } = options.encryption;
    const rules = type === 'customer' ? CUSTOMER : type === 's3' ? {} : KMS;
    checkFields('encryption.', options.encryption, { type: ENCRYPTION_TYPE, ...rules }, ['type', 'key']);
  }
  if (options.acls && options.bucketVisibility) {
    throw badSetting('With acls, each file has its own visibility. Leave out bucketVisibility.');
  }
}

export function isEndpoint(value: unknown): boolean {
  return typeof value === 'string' && /^https?:\/\/[^\s@?#]+$/.test(value) && URL.canParse(value);
}

export function badSetting(message: string, cause?: unknown): StorageError {
  return new StorageError('invalid-config', message, { cause });
}

/** A message never shows the value, which may be a key. */
function checkFields(
  parent: string,
  fields: object,
  rules: Readonly<Record<string, Rule>>,
  required: readonly string[] = [],
): void {
  for (const [name, [expected, accepts]] of Object.entries(rules)) {
    const value: unknown = Reflect.get(fields, name);
    if (value === undefined && !required.includes(name)) continue;
    if (!accepts(value)) throw badSetting(`${parent}${name} must be ${expected}.`);
  }
  for (const [name, value] of Object.entries(fields)) {
    if (value === undefined || Object.hasOwn(rules, name)) continue;
    const known = Object.keys(rules).join(', ');
    throw badSetting(`There is no option ${quote(parent + name)}. The options are ${known}.`);
  }
}
