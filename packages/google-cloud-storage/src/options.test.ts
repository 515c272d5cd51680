import { inspect } from 'node:util';
import { Storage } from '@google-cloud/storage';
import { FileStorage, openStorage } from '@larder/file-storage';
import { expect, test } from 'vitest';
import { GoogleCloudStorageAdapter, gcsOpener } from './index.ts';

// No test here makes a request.
const client = new Storage({
  projectId: 'larder',
  credentials: { client_email: 'a@larder.invalid', private_key: 'x' },
});
const bucket = client.bucket('files');
const KEY = Buffer.alloc(32, 7);
const refusal = (words: string) =>
  expect.objectContaining({ code: 'invalid-config', message: expect.stringContaining(words) });

test.each([
  [null, 'must be an object'],
  [{ prefx: 'a' }, 'no option "prefx"'],
  [{ prefix: 1 }, 'prefix must be'],
  [{ bucketVisibility: 'open' }, 'bucketVisibility must be'],
  [{ publicUrl: 'cdn.example.com' }, 'publicUrl must be'],
  [{ publicUrl: 'https://user:secret@cdn.example.com' }, 'publicUrl must be'],
  [{ publicEndpoint: 'https://example.com/path' }, 'publicEndpoint must be'],
  [{ publicEndpoint: 'https://a.example', customDomain: 'https://b.example' }, 'not both'],
  [{ storageClass: 'cold\r\nx: y' }, 'storageClass must be'],
  [{ encryption: { type: 'aes' } }, 'encryption.type must be'],
  [{ encryption: { type: 'kms' } }, 'encryption.keyId must be'],
  [{ encryption: { type: 'customer', key: 'secret' } }, 'encryption.key must be'],
  [{ encryption: { type: 'customer', key: KEY, keyId: 'k' } }, 'no option "encryption.keyId"'],
  [{ encryption: { type: 'customer', key: KEY }, publicUrl: 'https://a.example' }, 'rules out URLs'],
])('refuses the options %j', (options, words) => {
  const build = () => new GoogleCloudStorageAdapter(bucket, options as never);
  expect(build).toThrow(refusal(words));
  expect(build).not.toThrow(/secret/);
});

test('refuses what is no bucket', () => {
  for (const wrong of [undefined, 'files', client]) {
    expect(() => new GoogleCloudStorageAdapter(wrong as never)).toThrow(refusal('must be a Bucket'));
  }
  expect(() => new GoogleCloudStorageAdapter(client.bucket('files/a'))).toThrow(refusal("no bucket's name"));
});

test.each([
  ['authClient', { authClient: undefined, storageTransport: undefined }],
  ['authClient', { storageTransport: {} }],
  ['retryOptions', { retryOptions: undefined }],
])('refuses a client with no %s', (member, changes) => {
  const unknown = new Storage({ projectId: 'larder' }).bucket('files');
  Object.assign(unknown.storage, changes);
  expect(() => new GoogleCloudStorageAdapter(unknown)).toThrow(
    refusal(`no usable ${member}. Use a Bucket from @google-cloud/storage 7, 8 or 9`),
  );
});

test("a bucket is one place at all of Google's endpoints", async () => {
  const regional = new Storage({ apiEndpoint: 'https://storage.me-central2.rep.googleapis.com' }).bucket(
    'files',
  );
  expect(await new GoogleCloudStorageAdapter(regional).locate('a')).toBe(
    'https://storage.googleapis.com/files/a',
  );
});

test('gives the native bucket, and places that tell endpoints apart', async () => {
  const adapter = new GoogleCloudStorageAdapter(bucket, { prefix: '/a b/' });
  expect(adapter.bucket).toBe(bucket);
  expect(adapter.prefix).toBe('a b/');
  expect(adapter.rootHref).toBe('gs://files/a%20b/');
  expect(await adapter.locate('c')).toBe('https://storage.googleapis.com/files/a%20b/c');
  expect(await new GoogleCloudStorageAdapter(bucket).locate('a b/c')).toBe(await adapter.locate('c'));
});

test('a customer key rules out URLs, and does not show when the adapter is logged', async () => {
  const adapter = new GoogleCloudStorageAdapter(bucket, { encryption: { type: 'customer', key: KEY } });
  await expect(new FileStorage(adapter).temporaryUrl('a')).rejects.toMatchObject({
    code: 'unsupported',
    message: expect.stringContaining('customer-supplied key'),
  });
  expect(inspect(adapter, { depth: 10 })).not.toContain(KEY.toString('base64'));
});

test.each([
  ['gs://files', 'https://storage.googleapis.com/files/a%23'],
  ['gs://files/p%20q/?endpoint=http://127.0.0.1:1', 'http://127.0.0.1:1/files/p%20q/a%23'],
  ['gs://files/p?publicEndpoint=https://gate.example/', 'https://gate.example/files/p/a%23'],
  ['gs://files/p?customDomain=https://files.example', 'https://files.example/p/a%23'],
  ['gs://files/p?publicUrl=https://cdn.example/x/', 'https://cdn.example/x/p/a%23'],
])('opens %s', async (url, expected) => {
  expect(await (await openStorage(url, [gcsOpener])).publicUrl('a#')).toBe(expected);
});

test.each([
  ['gs:///p', 'names a bucket'],
  ['gs://Files', "no bucket's name"],
  ['gs://files/100%', 'not well encoded'],
  ['gs://files?kmsKeyId=key', 'keyId must be'],
  ['gs://files?region=eu', 'no setting "region"'],
  ['gs://files?useAuthWithCustomEndpoint=yes', 'must be true or false, not "yes"'],
  ['gs://files?endpoint=', 'endpoint is empty'],
  ['gs://files?endpoint=ftp://127.0.0.1', 'must be an http or https URL'],
  ['gs://files?bucketVisibility=yes', 'bucketVisibility must be'],
])('refuses to open %s', (url, words) =>
  expect(openStorage(url, [gcsOpener])).rejects.toEqual(refusal(words)),
);
