import { S3Client } from '@aws-sdk/client-s3';
import type { StorageOpener } from '@larder/file-storage/adapter';
import { readStorageUrl } from '@larder/s3/for-aws-s3';
import { AwsS3StorageAdapter } from './adapter.ts';
import { customEndpointOf } from './transport/endpoints.ts';
import { regionFindingClient } from './transport/regions.ts';

/** Opens `s3://bucket/prefix?endpoint=…&region=…`. Credentials come from where the SDK looks, never from the URL. */
export const s3Opener: StorageOpener = {
  protocol: 's3:',
  async open(url: URL): Promise<AwsS3StorageAdapter> {
    const { endpoint, region, forcePathStyle, options } = readStorageUrl(url);
    const isCustom = endpoint !== undefined || (await customEndpointOf(new S3Client())) !== undefined;
    // A compatible store seldom minds the region, and S3 names the right one in its first refusal.
    const firstRegion = region ?? (await new S3Client().config.region().catch(() => 'us-east-1'));
    const config = { endpoint, forcePathStyle: forcePathStyle ?? isCustom };
    const client = isCustom
      ? new S3Client({ ...config, region: firstRegion })
      : regionFindingClient(options.bucket, firstRegion, config);
    return new AwsS3StorageAdapter(client, { provider: isCustom ? 'generic' : 'aws', ...options });
  },
};
