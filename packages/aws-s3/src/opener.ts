import { S3Client } from '@aws-sdk/client-s3';
import { checkSettings, mustBe, readUrlSettings, type StorageOpener } from '@larder/file-storage/adapter';
import { AwsS3StorageAdapter } from './adapter.ts';
import { type AwsS3StorageOptions, badSetting } from './options.ts';
import { customEndpointOf } from './transport/endpoints.ts';
import { regionFindingClient } from './transport/regions.ts';

const SETTINGS = [
  'endpoint',
  'region',
  'forcePathStyle',
  'provider',
  'acls',
  'bucketVisibility',
  'publicUrl',
  'publicEndpoint',
  'storageClass',
  'encryption',
  'kmsKeyId',
] as const;

const CLIENT_RULES = {
  endpoint: mustBe.httpUrl,
  region: mustBe.matching('a name such as eu-west-1', /^[a-z0-9-]+$/i),
};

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
    checkSettings({ endpoint, region }, CLIENT_RULES);
    const isCustom = endpoint !== undefined || (await customEndpointOf(new S3Client())) !== undefined;
    const bucket = decodeURIComponent(url.host);
    // A compatible store seldom minds the region, and S3 names the right one in its first refusal.
    const firstRegion = region ?? (await new S3Client().config.region().catch(() => 'us-east-1'));
    const config = { endpoint, forcePathStyle: toFlag('forcePathStyle', forcePathStyle) ?? isCustom };
    const client = isCustom
      ? new S3Client({ ...config, region: firstRegion })
      : regionFindingClient(bucket, firstRegion, config);
    const isEncrypted = encryption !== undefined || kmsKeyId !== undefined;
    // The adapter checks the values.
    return new AwsS3StorageAdapter(client, {
      provider: isCustom ? 'generic' : 'aws',
      ...rest,
      bucket,
      prefix: decodeURIComponent(url.pathname),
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
