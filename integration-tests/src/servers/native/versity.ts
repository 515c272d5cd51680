import { S3_ACCOUNT } from '../accounts.ts';
import type { S3Service } from '../service.ts';
import { goBinary } from './go-binary.ts';
import { serve } from './serve.ts';

export async function startVersity(): Promise<S3Service> {
  const binary = await goBinary('github.com/versity/versitygw/cmd/versitygw', 'v1.8.0');
  const { accessKeyId, secretAccessKey } = S3_ACCOUNT.credentials;
  const server = await serve((port, directory) => [
    binary,
    ...['--port', `127.0.0.1:${port}`, '--access', accessKeyId, '--secret', secretAccessKey, '--quiet'],
    ...['posix', directory],
  ]);
  return { ...server, ...S3_ACCOUNT, name: 's3', kind: 'versity' };
}
