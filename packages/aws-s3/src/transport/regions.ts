import { S3Client, type S3ClientConfig } from '@aws-sdk/client-s3';

interface Refusal {
  readonly $response?: { readonly statusCode: number; readonly headers: Record<string, string | undefined> };
}

/**
 * A client for S3 itself that moves to the bucket's region as soon as a refusal names it. The SDK's own
 * `followRegionRedirects` asks the wrong region first every time, and misses the 400 that a HEAD gets from an
 * opt-in region.
 */
export function regionFindingClient(bucket: string, firstRegion: string, config: S3ClientConfig): S3Client {
  let region = firstRegion;
  const client = new S3Client({ ...config, region: async () => region, followRegionRedirects: true });
  client.middlewareStack.add(
    (next) => async (args) => {
      const asked = region;
      try {
        return await next(args);
      } catch (error) {
        const { statusCode = 0, headers = {} } = (error as Refusal | undefined)?.$response ?? {};
        const named = headers['x-amz-bucket-region'] ?? asked;
        const isOurs = (args.input as { Bucket?: string }).Bucket === bucket;
        if (!isOurs || named === asked || ![301, 307, 400].includes(statusCode)) throw error;
        region = named;
        return next(args);
      }
    },
    { step: 'initialize', priority: 'low' },
  );
  return client;
}
