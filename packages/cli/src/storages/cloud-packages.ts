import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import type { StorageOpener } from '@larder/file-storage';

/** A cloud's package is optional, so it is loaded only when a URL needs it. */
export interface CloudPackage {
  /** What the user must install: the adapter and its SDK. */
  readonly names: string;
  load(): Promise<StorageOpener>;
}

const S3: CloudPackage = { names: '@larder/s3', load: async () => (await import('@larder/s3')).s3Opener };
const S3_WITH_SDK: CloudPackage = {
  names: '@larder/aws-s3 @aws-sdk/client-s3 @aws-sdk/s3-presigned-post @aws-sdk/s3-request-presigner',
  load: async () => (await import('@larder/aws-s3')).s3Opener,
};
const GCS: CloudPackage = {
  names: '@larder/google-cloud-storage @google-cloud/storage',
  load: async () => (await import('@larder/google-cloud-storage')).gcsOpener,
};
const AZURE: CloudPackage = {
  names: '@larder/azure-storage-blob @azure/storage-blob',
  load: async () => (await import('@larder/azure-storage-blob')).azureOpener,
};

/** The variables that only the AWS SDK honours. */
const SDK_VARIABLE =
  /^AWS_(?:PROFILE|USE_\w+|S3_\w+|MAX_ATTEMPTS|(?:RETRY|DEFAULTS)_MODE|\w+_CHECKSUM_\w+|AUTH_SCHEME_PREFERENCE)$/;
/** S3 Express buckets and access points for several regions need the SDK's ways of signing. */
const SDK_BUCKET = /(?:--xa?-s3|\.mrap)$/;

/** The packages that can open a bucket such as `s3://photos`, the best first. An unknown scheme has none. */
export function packagesFor(bucket: string, env: NodeJS.ProcessEnv = process.env): readonly CloudPackage[] {
  if (bucket.startsWith('gs:')) return [GCS];
  if (bucket.startsWith('azblob:')) return [AZURE];
  if (!bucket.startsWith('s3:')) return [];
  // The package without an SDK starts and runs faster, so it is chosen wherever the SDK would add nothing.
  const hasKeys = env.AWS_ACCESS_KEY_ID && env.AWS_SECRET_ACCESS_KEY;
  const hasSdkSettings = Object.keys(env).some((name) => env[name] && SDK_VARIABLE.test(name));
  if (!hasKeys || hasSdkSettings || SDK_BUCKET.test(bucket)) return [S3_WITH_SDK];
  return hasAwsFiles(env) ? [S3_WITH_SDK, S3] : [S3, S3_WITH_SDK];
}

/** Either file can give the default profile a region or an endpoint. */
function hasAwsFiles(env: NodeJS.ProcessEnv): boolean {
  if (env.AWS_CONFIG_FILE || env.AWS_SHARED_CREDENTIALS_FILE) return true;
  const home = env.HOME || env.USERPROFILE || homedir();
  return ['config', 'credentials'].some((name) => existsSync(join(home, '.aws', name)));
}
