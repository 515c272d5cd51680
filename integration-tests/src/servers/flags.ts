// The same for a container and a native process.
import { S3_ACCOUNT } from './accounts.ts';

/** The name of the one key in MinIO's built-in KMS. */
export const MINIO_KMS_KEY = 'larder';

/** MinIO looks for no update and reports to nobody. */
export const MINIO_ENVIRONMENT: Readonly<Record<string, string>> = {
  MINIO_ROOT_USER: S3_ACCOUNT.credentials.accessKeyId,
  MINIO_ROOT_PASSWORD: S3_ACCOUNT.credentials.secretAccessKey,
  MINIO_KMS_SECRET_KEY: `${MINIO_KMS_KEY}:${Buffer.alloc(32, 1).toString('base64')}`,
  MINIO_UPDATE: 'off',
  MINIO_BROWSER: 'off',
  MINIO_CALLHOME_ENABLE: 'off',
};

/** The server puts its public address into upload sessions and needs it to recognise signed URLs. */
export function fakeGcsFlags(host: string, port: number): string[] {
  const address = `127.0.0.1:${port}`;
  return [
    ...['-scheme', 'http', '-host', host, '-port', `${port}`, '-backend', 'memory', '-log-level', 'error'],
    ...['-public-host', address, '-external-url', `http://${address}`],
  ];
}

/** The SDK speaks a newer version of the API than Azurite admits to. */
export function azuriteFlags(host: string, port: number): string[] {
  return [
    ...['--blobHost', host, '--blobPort', `${port}`, '--inMemoryPersistence'],
    ...['--skipApiVersionCheck', '--disableTelemetry', '--silent'],
  ];
}
