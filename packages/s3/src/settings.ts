import { PathPrefixer, type Visibility } from '@larder/file-storage';
import { quote } from '@larder/file-storage/adapter';
import { customerKeyParams, managedKeyParams } from './encryption.ts';
import { type BucketOptions, badSetting, checkOptions } from './options.ts';
import { PROVIDERS, type S3Features, type S3Provider } from './providers.ts';
import type { CustomerKeyParams, ManagedKeyParams } from './transport/actions.ts';

/** The options, checked and with their defaults. */
export interface Settings {
  readonly bucket: string;
  /** Ends in a slash, or is empty. */
  readonly prefix: string;
  readonly provider: S3Provider;
  readonly features: Required<S3Features>;
  /** No provider was named and no endpoint was in sight, so the features are those of S3 itself. */
  readonly presumesAws: boolean;
  /** Undefined if the user has not said. The adapter then sets no ACL, but other tools may have set some. */
  readonly acls: boolean | undefined;
  readonly bucketVisibility: Visibility | undefined;
  readonly publicUrl: string | undefined;
  readonly publicEndpoint: string | undefined;
  readonly storageClass: string | undefined;
  readonly managedKey: ManagedKeyParams;
  readonly customerKey: CustomerKeyParams;
}

/** S3 reserves these endings for directory buckets and their access points. */
const DIRECTORY_BUCKET = /--xa?-s3$/;

export function resolveSettings(options: BucketOptions, hasOwnEndpoint: boolean): Settings {
  checkOptions(options);
  const provider = options.provider ?? (hasOwnEndpoint ? 'generic' : 'aws');
  const corrections = Object.entries(options.features ?? {}).filter(([, value]) => value !== undefined);
  const features: Required<S3Features> = { ...PROVIDERS[provider], ...Object.fromEntries(corrections) };
  if (provider === 'aws' && DIRECTORY_BUCKET.test(options.bucket)) {
    const reason =
      'Directory buckets (S3 Express) are not supported, because they list their keys out of order.';
    throw badSetting(
      `${quote(options.bucket)} is a directory bucket. ${reason} Use a general purpose bucket.`,
    );
  }
  if (options.acls && !features.objectAcls) {
    throw badSetting(`Files have no ACLs on this store (${provider}). Leave out acls.`);
  }
  return {
    bucket: options.bucket,
    prefix: new PathPrefixer(options.prefix).prefix,
    provider,
    features,
    presumesAws: provider === 'aws' && options.provider === undefined,
    acls: features.objectAcls ? options.acls : false,
    bucketVisibility: options.bucketVisibility,
    publicUrl: options.publicUrl,
    publicEndpoint: options.publicEndpoint,
    storageClass: options.storageClass,
    managedKey: managedKeyParams(options.encryption),
    customerKey: customerKeyParams(options.encryption),
  };
}
