import type { S3Client, StorageClass } from '@aws-sdk/client-s3';
import { PathPrefixer, type Visibility } from '@larder/file-storage';
import { quote } from '@larder/file-storage/adapter';
import {
  type CustomerKeyParams,
  customerKeyParams,
  type ManagedKeyParams,
  managedKeyParams,
} from './encryption.ts';
import { type AwsS3StorageOptions, badSetting, checkOptions } from './options.ts';
import { PROVIDERS, type S3Features, type S3Provider } from './providers.ts';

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
  readonly storageClass: StorageClass | undefined;
  readonly managedKey: ManagedKeyParams;
  readonly customerKey: CustomerKeyParams;
}

/** S3 reserves these endings for directory buckets and their access points. */
const DIRECTORY_BUCKET = /--xa?-s3$/;

export function resolveSettings(client: S3Client, options: AwsS3StorageOptions): Settings {
  if (typeof client?.send !== 'function' || !client.config) {
    throw badSetting('The first argument must be an S3Client from @aws-sdk/client-s3.');
  }
  checkOptions(options);
  const provider = options.provider ?? (hasOwnEndpoint(client) ? 'generic' : 'aws');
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
    storageClass: options.storageClass as StorageClass | undefined,
    managedKey: managedKeyParams(options.encryption),
    customerKey: customerKeyParams(options.encryption),
  };
}

/** Reads the endpoint variables itself, because the SDK reads them only at its first request, which is too late. */
function hasOwnEndpoint({ config }: S3Client): boolean {
  if (config.isCustomEndpoint) return true;
  const { AWS_ENDPOINT_URL_S3, AWS_ENDPOINT_URL } = process.env;
  return !config.ignoreConfiguredEndpointUrls && Boolean(AWS_ENDPOINT_URL_S3 || AWS_ENDPOINT_URL);
}
