import { Agent } from 'node:http';
import { FileStorage } from '@larder/file-storage';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { S3StorageAdapter, s3Opener } from './index.ts';

const credentials = { accessKeyId: 'key', secretAccessKey: 'secret' };
const ENDPOINT = 'http://127.0.0.1:9000';
const INVALID = { code: 'invalid-config' };

const adapterWith = (options = {}) => new S3StorageAdapter({ bucket: 'files', credentials, ...options });

test.each([
  [{ credentials: undefined }, 'credentials must be'],
  [{ credentials: { accessKeyId: 'key' } }, 'credentials.secretAccessKey must be'],
  [{ credentials: { ...credentials, secretAccessKey: 'secret\n' } }, 'no line break'],
  [{ credentials: { ...credentials, sessionToken: 'a\r\nb' } }, 'credentials.sessionToken must be'],
  [{ credentials: { ...credentials, token: 't' } }, 'no option "credentials.token"'],
  [{ region: 'example.com/' }, 'region must be'],
  [{ endpoint: 'localhost:9000' }, 'endpoint must be'],
  [{ maxAttempts: 0 }, 'from 1 to 10'],
  [{ agent: { keepAlive: true } }, 'agent must be'],
  [{ agent: new Agent(), fetch }, 'agent or fetch'],
  [{ endpont: ENDPOINT }, 'no option "endpont"'],
  [{ provider: 'r2', acls: true }, 'no ACLs'],
  [{ bucket: 'arn:aws:s3::123456789012:accesspoint/a.mrap' }, '@larder/aws-s3'],
])('bad options are refused: %#', (options, message) => {
  expect(() => adapterWith(options)).toThrow(expect.objectContaining(INVALID));
  expect(() => adapterWith(options)).toThrow(message);
});

test('conditions are trusted to S3 itself, and elsewhere only when declared', () => {
  const trusts = (options) => adapterWith(options).capabilities.writeIfMatch;
  expect([{}, { endpoint: ENDPOINT }, { endpoint: ENDPOINT, provider: 'r2' }].map(trusts)).toEqual([
    true,
    false,
    true,
  ]);
});

test('making an adapter asks for no credentials', () => {
  const provider = vi.fn();
  adapterWith({ credentials: provider });
  expect(provider).not.toHaveBeenCalled();
});

test('a store copies between adapters only with one endpoint and one set of credentials', () => {
  const provider = async () => credentials;
  const copies = (a, b) => adapterWith(a).canCopyFrom(adapterWith(b));
  expect(copies({}, { bucket: 'other', credentials: { ...credentials } })).toBe(true);
  expect(copies({ credentials: provider }, { credentials: provider })).toBe(true);
  expect(copies({}, { endpoint: ENDPOINT })).toBe(false);
  expect(copies({}, { credentials: { ...credentials, accessKeyId: 'other' } })).toBe(false);
  expect(copies({}, { credentials: provider })).toBe(false);
});

test('URLs are made for the public endpoint', async () => {
  const storage = new FileStorage(
    adapterWith({ endpoint: ENDPOINT, provider: 'minio', publicEndpoint: 'https://example.com/s3' }),
  );
  expect(await storage.publicUrl('a #')).toBe('https://example.com/s3/files/a%20%23');
  expect(await storage.temporaryUrl('a #')).toMatch('https://example.com/s3/files/a%20%23?');
  expect(await storage.prepareUpload('a', { maxSize: 1 })).toMatchObject({
    url: 'https://example.com/s3/files',
  });
});

describe('s3Opener', () => {
  const open = (url: string) => s3Opener.open(new URL(url));
  beforeEach(() => {
    for (const name in process.env) if (name.startsWith('AWS_')) vi.stubEnv(name, undefined);
    vi.stubEnv('AWS_ACCESS_KEY_ID', 'key');
    vi.stubEnv('AWS_SECRET_ACCESS_KEY', 'secret');
  });
  afterEach(() => void vi.unstubAllEnvs());

  test('takes from the environment what the URL leaves out', async () => {
    vi.stubEnv('AWS_REGION', 'eu-north-1');
    vi.stubEnv('AWS_SESSION_TOKEN', 'token');
    const url = await new FileStorage(await open('s3://files/a%20b')).temporaryUrl('c');
    expect(url).toMatch(/^https:\/\/files\.s3\.eu-north-1\.amazonaws\.com\/a%20b\/c\?.*Security-Token=token/);
    expect(await (await open('s3://files?region=eu-west-1')).publicUrl('a')).toContain('.eu-west-1.');

    vi.stubEnv('AWS_ENDPOINT_URL', ENDPOINT);
    const compatible = await open('s3://files');
    expect(await compatible.publicUrl('a')).toBe(`${ENDPOINT}/files/a`);
    expect(compatible.capabilities.writeIfMatch).toBe(false);
  });

  test('names the variables that it needs', async () => {
    vi.stubEnv('AWS_SECRET_ACCESS_KEY', '');
    await expect(open('s3://files')).rejects.toMatchObject({
      ...INVALID,
      message: expect.stringContaining('AWS_SECRET_ACCESS_KEY'),
    });
  });
});
