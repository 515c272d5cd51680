import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { S3Client } from '@aws-sdk/client-s3';
import { FileStorage, openStorage } from '@larder/file-storage';
import { afterEach, beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { AwsS3StorageAdapter, s3Opener } from './index.ts';

const credentials = { accessKeyId: 'key', secretAccessKey: 'secret' };
const ENDPOINT = 'http://127.0.0.1:9000';
const INVALID = { code: 'invalid-config' };

/** It cannot send: nothing here needs a server. */
function offline(config = {}) {
  const requestHandler = { handle: () => Promise.reject(new Error('A request was sent.')) };
  return new S3Client({ region: 'eu-west-1', credentials: { ...credentials }, requestHandler, ...config });
}

function storageOf(options = {}, client = offline()) {
  return new FileStorage(new AwsS3StorageAdapter(client, { bucket: 'files', ...options }));
}

beforeEach(() => {
  for (const name in process.env) if (/^AWS_(?!EC2)/.test(name)) vi.stubEnv(name, undefined);
  vi.stubEnv('AWS_CONFIG_FILE', join(tmpdir(), 'no-such-config'));
  vi.stubEnv('AWS_SHARED_CREDENTIALS_FILE', join(tmpdir(), 'no-such-credentials'));
});
afterEach(() => void vi.unstubAllEnvs());

describe('options', () => {
  test.each([
    [{ bucket: undefined }, 'bucket must be'],
    [{ bucket: 's3://files' }, 'bucket must be'],
    [{ bucket: '..' }, 'bucket must be'],
    [{ bucket: 'files--usw2-az1--x-s3' }, 'is a directory bucket'],
    [{ Prefix: 'p' }, 'no option "Prefix"'],
    [{ provider: 'wasabi' }, '"generic"'],
    [{ features: { conditionalWrite: true } }, 'no option "features.conditionalWrite"'],
    [{ features: { deleteBatchSize: 1001 } }, 'from 1 to 1000'],
    [{ provider: 'r2', acls: true }, 'no ACLs'],
    [{ acls: true, bucketVisibility: 'public' }, 'bucketVisibility'],
    [{ publicEndpoint: 'cdn.example.com' }, 'publicEndpoint must be'],
    [{ encryption: { type: 'aes' } }, 'encryption.type must be'],
    [{ encryption: { type: 'customer', key: new Uint8Array(32) }, publicUrl: ENDPOINT }, 'rules out URLs'],
    [{ storageClass: 'A\r\nB' }, 'storageClass must be'],
    [{ encryption: { type: 's3', keyId: 'k' } }, 'no option "encryption.keyId"'],
    [{ encryption: { type: 'customer' } }, '32 bytes'],
    [
      { encryption: { type: 'customer', key: 'hunter2' } },
      /^encryption.key must be 32 bytes in a Uint8Array.$/,
    ],
  ])('%j is refused', (options, message) => {
    expect(() => storageOf(options)).toThrow(expect.objectContaining(INVALID));
    expect(() => storageOf(options)).toThrow(message);
  });

  test('something other than a client is refused', () => {
    expect(() => storageOf({}, {})).toThrow('must be an S3Client');
  });

  test('conditions are trusted to S3 itself, and elsewhere only when declared', () => {
    const trusts = (options, client) => storageOf(options, client).capabilities.writeIfMatch;
    const custom = offline({ endpoint: ENDPOINT });
    expect(trusts({}, offline())).toBe(true);
    expect(trusts({}, custom)).toBe(false);
    expect(trusts({ provider: 'r2' }, custom)).toBe(true);
    expect(trusts({ features: { conditionalWrites: true } }, custom)).toBe(true);
    vi.stubEnv('AWS_ENDPOINT_URL_S3', ENDPOINT);
    expect(trusts({}, offline())).toBe(false);
  });

  test.each([
    [{}, (storage) => storage.write('a', 'text', { ifNotExists: true }), 'with provider, such as "minio"'],
    [{}, (storage) => storage.copyFile('a', 'b', { ifMatch: 'v1' }), 'features.conditionalWrites'],
    [
      { provider: 'minio' },
      (storage) => storage.deleteFile('a', { ifMatch: 'v1' }),
      'features.conditionalDeletes',
    ],
    [{ provider: 'r2' }, (storage) => storage.prepareUpload('a', { maxSize: 1 }), 'features.postUploads'],
    [{ provider: 'r2' }, (storage) => storage.publicUrl('a'), 'a publicUrl'],
    [
      { encryption: { type: 'customer', key: new Uint8Array(32) } },
      (storage) => storage.temporaryUrl('a'),
      'customer key',
    ],
  ])('a refusal names the setting: %#', async (options, call, advice) => {
    await expect(call(storageOf(options, offline({ endpoint: ENDPOINT })))).rejects.toMatchObject({
      code: 'unsupported',
      message: expect.stringContaining(advice),
    });
  });

  test("a profile's endpoint is not taken for S3", async () => {
    const directory = await mkdtemp(join(tmpdir(), 'larder-s3-'));
    onTestFinished(() => rm(directory, { recursive: true }));
    await writeFile(join(directory, 'config'), `[default]\nendpoint_url = ${ENDPOINT}\n`);
    vi.stubEnv('AWS_CONFIG_FILE', join(directory, 'config'));
    await expect(storageOf().write('a', 'text', { ifNotExists: true })).rejects.toMatchObject(INVALID);
    expect((await openStorage('s3://files', [s3Opener])).capabilities.writeIfMatch).toBe(false);
  });
});

test('a key that the prefix makes too long is refused', async () => {
  await expect(storageOf({ prefix: 'p' }).read('é'.repeat(512))).rejects.toMatchObject({
    code: 'invalid-path',
  });
});

test('a place is told apart by its endpoint', async () => {
  const locate = (config, prefix, path) =>
    new AwsS3StorageAdapter(offline(config), { bucket: 'files', prefix }).locate(path);
  expect(await locate({}, 'p', 'a')).toBe(await locate({ region: 'us-east-1' }, '', 'p/a'));
  expect(await locate({}, '', 'a')).not.toBe(await locate({ endpoint: ENDPOINT }, '', 'a'));
});

describe('URLs', () => {
  test.each([
    [{}, {}, 'https://files.s3.eu-west-1.amazonaws.com'],
    [{}, { bucket: 'my.files' }, 'https://s3.eu-west-1.amazonaws.com/my.files'],
    [{ region: 'cn-north-1' }, {}, 'https://files.s3.cn-north-1.amazonaws.com.cn'],
    [{ endpoint: 'https://s3.example.com' }, {}, 'https://files.s3.example.com'],
    [{ endpoint: `${ENDPOINT}/s3`, forcePathStyle: true }, {}, `${ENDPOINT}/s3/files`],
    [{ endpoint: ENDPOINT }, { publicEndpoint: 'https://example.com' }, 'https://files.example.com'],
  ])('with %j and %j start %s', async (config, options, base) => {
    const storage = storageOf({ prefix: 'p', ...options }, offline(config));
    const path = 'a/b?x=1 #+%.jpg';
    const expected = `${base}/p/a/b%3Fx%3D1%20%23%2B%25.jpg`;
    expect(await storage.publicUrl(path)).toBe(expected);
    expect((await storage.temporaryUrl(path)).split('?')[0]).toBe(expected);
    expect((await storage.prepareUpload(path)).url.split('?')[0]).toBe(expected);
  });

  test('are public at publicUrl, also on a store that has none of its own, and signed at the endpoint', async () => {
    const url = `s3://files/p?endpoint=${ENDPOINT}&provider=r2&publicUrl=https://cdn.example/x/`;
    expect(await (await openStorage(url, [s3Opener])).publicUrl('a#')).toBe('https://cdn.example/x/p/a%23');
    const storage = storageOf({ publicUrl: 'https://cdn.example' }, offline({ endpoint: ENDPOINT }));
    expect(new URL(await storage.temporaryUrl('a')).origin).toBe(ENDPOINT);
  });

  test('have the asked lifetime and no checksum, and leave the client as it was', async () => {
    const client = offline({ endpoint: ENDPOINT });
    const before = [{ ...client.config }, client.middlewareStack.identify()];
    const storage = storageOf({ publicEndpoint: 'https://example.com' }, client);
    vi.useFakeTimers({ toFake: ['Date'] });
    onTestFinished(() => void vi.useRealTimers());
    const lifetime = { expiresIn: 120 };
    for (const url of [
      await storage.temporaryUrl('a', lifetime),
      (await storage.prepareUpload('a', lifetime)).url,
    ]) {
      expect(new URL(url).searchParams.get('X-Amz-Expires')).toBe('120');
      expect(url).not.toMatch(/checksum/i);
    }
    expect([{ ...client.config }, client.middlewareStack.identify()]).toEqual(before);
  });

  test('for a form never let the uploader choose the name', async () => {
    await expect(storageOf().prepareUpload(`d/\${filename}`, { maxSize: 1 })).rejects.toMatchObject({
      code: 'invalid-path',
    });
  });
});

describe('s3Opener', () => {
  const open = async (url: string) => (await s3Opener.open(new URL(url))) as AwsS3StorageAdapter;

  test('reads the bucket, the prefix and the settings', async () => {
    const adapter = await open(
      `s3://files/a%20b/c/?endpoint=${ENDPOINT}&provider=ceph&acls=true&region=here`,
    );
    expect(adapter).toMatchObject({ bucket: 'files', prefix: 'a b/c/', rootHref: 's3://files/a%20b/c/' });
    expect(adapter.capabilities).toMatchObject({ visibility: 'per-file', writeIfMatch: true });
    expect(await adapter.client.config.region()).toBe('here');
    expect(await adapter.publicUrl('d')).toBe(`${ENDPOINT}/files/a%20b/c/d`);
  });

  test('takes the region from the environment', async () => {
    vi.stubEnv('AWS_REGION', 'eu-north-1');
    expect(await (await open('s3://files')).publicUrl('a')).toBe(
      'https://files.s3.eu-north-1.amazonaws.com/a',
    );
  });

  // S3 names the region in x-amz-bucket-region: with a 301, or with a 400 where a region is one to opt in to.
  // The SDK's own redirect middleware follows that 400 only if it has a body, which a HEAD's has not.
  test.each([301, 400])("moves to the bucket's region after a %i, and stays there", async (statusCode) => {
    vi.stubEnv('AWS_ACCESS_KEY_ID', 'key');
    vi.stubEnv('AWS_SECRET_ACCESS_KEY', 'secret');
    const adapter = await open('s3://files');
    const regions = [];
    adapter.client.config.requestHandler = {
      async handle({ hostname, headers }) {
        const region = hostname.split('.')[2];
        expect(headers.authorization).toContain(`/${region}/s3/`);
        regions.push(region);
        const found = { statusCode: 200, headers: { etag: '"v1"', 'content-length': '4' } };
        const refused = { statusCode, headers: { 'x-amz-bucket-region': 'af-south-1' } };
        return { response: { ...(region === 'af-south-1' ? found : refused), body: Readable.from([]) } };
      },
    };
    const storage = new FileStorage(adapter);
    for (const path of ['a', 'b']) expect(await storage.statFile(path)).toMatchObject({ size: 4 });
    expect(regions).toEqual(['us-east-1', 'af-south-1', 'af-south-1']);
    expect(await storage.temporaryUrl('a')).toContain('s3.af-south-1.');
  });

  test.each([
    's3:///p',
    's3://host:9000/files',
    's3://key:secret@files',
    's3://files/100%',
    's3://files?endpont=x',
    's3://files?endpoint=localhost:9000',
    's3://files?region=',
    's3://files?acls=yes',
    's3://files?encryption=s3&kmsKeyId=k',
  ])('refuses %s', async (url) => {
    await expect(open(url)).rejects.toMatchObject(INVALID);
  });
});
