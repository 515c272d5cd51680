import { S3_ACCOUNT } from '../accounts.ts';
import { MINIO_ENVIRONMENT } from '../flags.ts';
import type { S3Service } from '../service.ts';
import { goBinary } from './go-binary.ts';
import { serve } from './serve.ts';

export async function startMinio(): Promise<S3Service> {
  const binary = await goBinary('github.com/minio/minio', 'v0.0.0-20260212201848-7aac2a2c5b7c');
  const variables = Object.entries(MINIO_ENVIRONMENT).map(([name, value]) => `${name}=${value}`);
  const server = await serve(
    (port, directory) => [
      'env',
      ...variables,
      ...[binary, 'server', '--quiet', '--address', `127.0.0.1:${port}`],
      ...['--certs-dir', `${directory}/certs`, `${directory}/data`],
    ],
    // MinIO answers requests with a 503 for a while before it is ready.
    '/minio/health/cluster',
  );
  return { ...server, ...S3_ACCOUNT, name: 'minio', kind: 'minio' };
}
