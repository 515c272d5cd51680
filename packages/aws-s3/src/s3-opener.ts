import { S3Client } from '@aws-sdk/client-s3';
import { readUrlSettings, type StorageOpener } from '@larder/file-storage/adapter';
import { AwsS3StorageAdapter } from './aws-s3-storage-adapter.ts';
import { customEndpointOf } from './requests/endpoints.ts';
import { type AwsS3StorageOptions, badSetting, isEndpoint } from './settings/options.ts';

const SETTINGS = [
  'endpoint',
  'region',
  'forcePathStyle',
  'provider',
  'acls',
  'bucketVisibility',
  'publicEndpoint',
  'storageClass',
  'encryption',
  'kmsKeyId',
] as const;

/** Opens `s3://bucket/prefix?endpoint=…&region=…`. Credentials come from where the SDK looks, never from the URL. */
export const s3Opener: StorageOpener = {
  protocol: 's3:',
  async open(url: URL): Promise<AwsS3StorageAdapter> {
    const { endpoint, region, forcePathStyle, acls, encryption, kmsKeyId, ...rest } = readUrlSettings(
      url,
      SETTINGS,
    );
    if (!url.host || url.port) {
      throw badSetting(
        'An s3: URL starts with its bucket, as in s3://bucket/prefix?endpoint=http://host:9000.',
      );
    }
    if (endpoint !== undefined && !isEndpoint(endpoint)) {
      throw badSetting('endpoint must be an http or https URL with no user, query or fragment.');
    }
    if (region !== undefined && !/^[a-z0-9-]+$/i.test(region)) {
      throw badSetting('region must be a name such as eu-west-1.');
    }
    const isCustom = endpoint !== undefined || (await customEndpointOf(new S3Client())) !== undefined;
    const client = new S3Client({
      endpoint,
      // A compatible store seldom minds the region, and S3 redirects to the right one. A signed URL cannot follow.
      region: region ?? (await new S3Client().config.region().catch(() => 'us-east-1')),
      followRegionRedirects: !isCustom,
      forcePathStyle: toFlag('forcePathStyle', forcePathStyle) ?? isCustom,
    });
    const isEncrypted = encryption !== undefined || kmsKeyId !== undefined;
    // The adapter checks the values.
    return new AwsS3StorageAdapter(client, {
      provider: isCustom ? 'generic' : 'aws',
      ...rest,
      bucket: decode(url.host),
      prefix: decode(url.pathname),
      acls: toFlag('acls', acls),
      encryption: isEncrypted ? { type: encryption ?? 'kms', keyId: kmsKeyId } : undefined,
    } as AwsS3StorageOptions);
  },
};

function toFlag(name: string, text: string | undefined): boolean | undefined {
  if (text === undefined) return undefined;
  if (text !== 'true' && text !== 'false') throw badSetting(`${name} must be true or false.`);
  return text === 'true';
}

function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch (cause) {
    throw badSetting('The URL is not well encoded. Write "%" as %25.', cause);
  }
}
