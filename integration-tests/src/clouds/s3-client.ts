// Imports nothing of Larder's, so that the benchmarks can give these clients to other libraries.
import { Agent } from 'node:http';
import { S3Client, type S3ClientConfig } from '@aws-sdk/client-s3';
import { ConfiguredRetryStrategy } from '@smithy/core/retry';
import type { S3Service } from '../servers/index.ts';

/** A client with the SDK's default checksums, as a user would make it, that retries at once. */
export function s3Client(
  { endpoint, region, credentials }: Pick<S3Service, 'endpoint' | 'region' | 'credentials'>,
  config: S3ClientConfig = {},
): S3Client {
  const retryStrategy = new ConfiguredRetryStrategy(3, 1);
  const requestHandler = { httpAgent: new Agent({ keepAlive: true, maxSockets: 50 }) };
  const defaults = { endpoint, region, credentials: { ...credentials }, retryStrategy, requestHandler };
  return new S3Client({ ...defaults, forcePathStyle: true, ...config });
}
