import { expect, test } from 'vitest';
import { fromEnvironment } from './environment.ts';

test("a provider's own variables name no service", () => {
  expect(fromEnvironment('s3', { AWS_ENDPOINT_URL: 'http://127.0.0.1:9000' })).toBeUndefined();
});

test('an endpoint alone is the emulator that Compose runs', () => {
  expect(fromEnvironment('s3', { LARDER_S3_ENDPOINT: 'http://127.0.0.1:9000/' })).toMatchObject({
    kind: 'minio',
    endpoint: 'http://127.0.0.1:9000',
    credentials: { accessKeyId: 'larder' },
  });
});

test('HTTPS is the real service, with its own account and bucket', () => {
  const service = fromEnvironment('azure', {
    LARDER_AZURE_ENDPOINT: 'https://127.0.0.1',
    LARDER_AZURE_ACCOUNT_NAME: 'name',
    LARDER_AZURE_ACCOUNT_KEY: 'key',
    LARDER_AZURE_BUCKET: 'files',
  });
  expect(service).toMatchObject({
    kind: 'real',
    bucket: 'files',
    credentials: { accountName: 'name', accountKey: 'key' },
  });
});

test('an unknown kind is refused', () => {
  const env = { LARDER_GCS_ENDPOINT: 'http://127.0.0.1:4443', LARDER_GCS_KIND: 'minio' };
  expect(() => fromEnvironment('gcs', env)).toThrow('Use one of: fake-gcs, real.');
});
