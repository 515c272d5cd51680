import { StorageError, type Visibility } from '@larder/file-storage';
import { checkSettings, mustBe, type Rule, type Rules } from '@larder/file-storage/adapter';
import type { S3Encryption } from './encryption.ts';
import { PROVIDERS, type S3Features, type S3Provider } from './providers.ts';

/** The options that both S3 adapters take. */
export interface BucketOptions {
  /** A bucket's name, or an access point's alias or ARN. */
  readonly bucket: string;
  /** The directory that holds every file. */
  readonly prefix?: string;
  /** Says what the store can do. The default is `aws`, or `generic` with an endpoint of your own. */
  readonly provider?: S3Provider;
  /** Corrects the provider's features, for a version that does more or less. */
  readonly features?: Partial<S3Features>;
  /** True gives each file its own visibility, by ACL. False makes no ACL call at all. */
  readonly acls?: boolean;
  /** What holds for every file where there are no ACLs. Give it where the store cannot tell by itself. */
  readonly bucketVisibility?: Visibility;
  /** The URL that serves the bucket's root to the public, such as a CDN's. Public URLs add the prefix to it. */
  readonly publicUrl?: string;
  /** The endpoint that browsers reach, where it is not the adapter's. URLs are made and signed for it. */
  readonly publicEndpoint?: string;
  /** For every file that is written or copied. A compatible store may have classes of its own. */
  readonly storageClass?: string;
  /** For every file that is written or copied. Without it, a copy within the bucket keeps its source's KMS key. */
  readonly encryption?: S3Encryption;
}

export const between = (least: number, most: number): Rule => ({
  expected: `a whole number from ${least} to ${most}`,
  accepts: (value) => Number.isInteger(value) && (value as number) >= least && (value as number) <= most,
});

const WORD = mustBe.matching('printable ASCII with no space', /^[!-~]+$/);

export const BUCKET_RULES: Rules<BucketOptions> = {
  bucket: mustBe.matching('the name of a bucket, with no scheme or path', /^(?:arn:[\w.:/-]+|\w[\w.:-]*)$/),
  prefix: mustBe.text,
  provider: mustBe.oneOf(...Object.keys(PROVIDERS)),
  features: mustBe.object,
  acls: mustBe.flag,
  bucketVisibility: mustBe.visibility,
  publicUrl: mustBe.httpUrl,
  publicEndpoint: mustBe.httpUrl,
  storageClass: WORD,
  encryption: mustBe.object,
};

const FEATURES: Readonly<Record<string, Rule>> = {
  ...Object.fromEntries(Object.keys(PROVIDERS.aws).map((name) => [name, mustBe.flag])),
  publicAccess: mustBe.oneOf('policy-status', 'policy', 'acl', 'hidden'),
  deleteBatchSize: between(1, PROVIDERS.aws.deleteBatchSize),
  maxCopySize: between(5 * 1024 ** 2, PROVIDERS.aws.maxCopySize),
};

const KMS: Readonly<Record<string, Rule>> = {
  keyId: WORD,
  context: {
    expected: 'an object of strings',
    accepts: (value) =>
      mustBe.object.accepts(value) && Object.values(value as object).every(mustBe.text.accepts),
  },
  bucketKey: mustBe.flag,
};
const ENCRYPTION = { s3: {}, kms: KMS, 'kms-dsse': KMS, customer: { key: mustBe.bytes(32) } };

export function checkOptions(options: BucketOptions): void {
  checkSettings(options, BUCKET_RULES, { required: ['bucket'] });
  const { features, encryption } = options;
  if (features) checkSettings(features, FEATURES, { within: 'features' });
  if (encryption) {
    const rules = { type: mustBe.oneOf(...Object.keys(ENCRYPTION)), ...ENCRYPTION[encryption.type] };
    checkSettings(encryption, rules, { within: 'encryption', required: ['type', 'key'] });
  }
  if (options.acls && options.bucketVisibility) {
    throw badSetting('With acls, each file has its own visibility. Leave out bucketVisibility.');
  }
  if (encryption?.type === 'customer' && (options.publicUrl || options.publicEndpoint)) {
    throw badSetting('A customer key rules out URLs. Leave out publicUrl and publicEndpoint.');
  }
}

export function badSetting(message: string): StorageError {
  return new StorageError('invalid-config', message);
}
