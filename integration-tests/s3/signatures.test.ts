// Our signatures beside those of the AWS SDK's signer.
import { createHash, createHmac } from 'node:crypto';
import { S3Client } from '@aws-sdk/client-s3';
import { AwsS3StorageAdapter } from '@larder/aws-s3';
import { S3StorageAdapter } from '@larder/s3';
import { SignatureV4 } from '@smithy/signature-v4';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { encodeKey, hashPayload, Signer } from '../../packages/s3/src/transport/http/signer.ts';

const RUNS = { seed: 17, numRuns: 500 };

class Sha256 {
  constructor(secret) {
    this.hash = secret ? createHmac('sha256', secret) : createHash('sha256');
  }
  update = (data) => this.hash.update(data);
  digest = async () => this.hash.digest();
}

const awkward = fc.constantFrom(...'/ +%&=?#!\'()*~._-:;,@$\\"<>aZ0é\u0301😀\t\n', '//', '../', '%2F', '  ');
const text = fc.string({
  unit: fc.oneof(awkward, fc.string({ unit: 'binary', minLength: 1, maxLength: 1 })),
});
const headerValue = fc.string({
  unit: fc.oneof(fc.constantFrom(' ', '  ', '\t', ',', '"'), fc.string({ maxLength: 2 })),
});
const headerName = fc.oneof(
  fc.constantFrom('content-type', 'if-match', 'range', 'expires', 'x-amz-acl'),
  fc.stringMatching(/^x-amz-meta-[a-z0-9_.-]{1,4}$/),
);
// Names that start alike sort one way alone, and another way with their `=`.
const queryName = fc.oneof(
  fc.constantFrom('a', 'a-b', 'a1', 'A', 'uploads', 'uploadId'),
  text.filter(Boolean),
);

const situation = fc.record({
  method: fc.constantFrom('GET', 'HEAD', 'PUT', 'POST', 'DELETE'),
  key: text,
  query: fc.dictionary(queryName, text),
  headers: fc.dictionary(headerName, headerValue),
  host: fc.constantFrom('files.s3.eu-west-1.amazonaws.com', '127.0.0.1:9000', '[::1]:9000'),
  body: fc.uint8Array(),
  region: fc.constantFrom('us-east-1', 'auto', 'cn-north-1'),
  time: fc.integer({ min: 0, max: 4e12 }),
  credentials: fc.record(
    {
      accessKeyId: fc.stringMatching(/^[A-Z0-9]{1,20}$/),
      secretAccessKey: text.filter(Boolean),
      sessionToken: fc.base64String({ minLength: 4 }),
    },
    { requiredKeys: ['accessKeyId', 'secretAccessKey'] },
  ),
});

function bothSides({ method, key, query, headers, host, region, credentials }) {
  const request = { method, path: `/${encodeKey(key)}`, query, headers: { ...headers, host } };
  return {
    request,
    signable: { ...request, query: Object.entries(query) },
    ours: new Signer(credentials, region),
    theirs: new SignatureV4({ service: 's3', region, credentials, sha256: Sha256, uriEscapePath: false }),
  };
}

test('a request is signed as the SDK signs it', async () => {
  const property = fc.asyncProperty(situation, headerValue, async (given, cacheControl) => {
    const { body, time } = given;
    const { request, signable, ours, theirs } = bothSides({
      ...given,
      headers: { ...given.headers, 'cache-control': cacheControl },
    });
    // The key of another day must not be used again.
    ours.sign(signable, hashPayload(body), time + 86_400_000);
    const expected = await theirs.sign({ ...request, body }, { signingDate: new Date(time) });
    expect(ours.sign(signable, hashPayload(body), time)).toEqual(expected.headers);
  });
  await fc.assert(property, RUNS);
});

test('a URL is signed as the SDK signs it', async () => {
  const property = fc.asyncProperty(
    situation,
    fc.integer({ min: 1, max: 604_800 }),
    async (given, expiresIn) => {
      const { request, signable, ours, theirs } = bothSides(given);
      const payload = 'x-amz-content-sha256';
      const headers = { ...request.headers, [payload]: 'UNSIGNED-PAYLOAD' };
      const options = {
        unhoistableHeaders: new Set(Object.keys(headers)),
        unsignableHeaders: new Set([payload]),
      };
      const expected = await theirs.presign(
        { ...request, headers },
        { ...options, expiresIn, signingDate: new Date(given.time) },
      );
      const query = new URLSearchParams(ours.presign(signable, expiresIn, given.time));
      expect([...query].sort()).toEqual(Object.entries(expected.query).sort());
    },
  );
  await fc.assert(property, RUNS);
});

const credentials = { accessKeyId: 'key', secretAccessKey: 'secret' };

function adapters({ bucket = 'files', ...config }) {
  const client = new S3Client({ region: 'eu-west-1', credentials: { ...credentials }, ...config });
  return [
    new S3StorageAdapter({ bucket, region: 'eu-west-1', credentials, forcePathStyle: false, ...config }),
    new AwsS3StorageAdapter(client, { bucket }),
  ];
}

test('a key is put in the path as the SDK puts it', async () => {
  const both = adapters({});
  const keys = text.filter((key) => key !== '' && !/(^|\/)\.\.?(\/|$)/.test(key));
  const property = fc.asyncProperty(keys, async (key) => {
    const urls = await Promise.all(
      both.map((adapter) => adapter.temporaryUrl(key, { expiresAt: Date.now() })),
    );
    expect(urls[0].split('?')[0]).toBe(urls[1].split('?')[0]);
  });
  await fc.assert(property, { ...RUNS, numRuns: 100 });
});

test.each([
  {},
  { forcePathStyle: true },
  { bucket: 'my.files' },
  { bucket: 'Old_Name' },
  { bucket: 'arn:aws:s3:us-west-2:123456789012:accesspoint/photos' },
  ...[
    'us-east-1',
    'cn-north-1',
    'us-gov-west-1',
    'eusc-de-east-1',
    'us-iso-east-1',
    'us-isob-east-1',
    'us-isof-south-1',
    'eu-isoe-west-1',
  ].map((region) => ({ region })),
  { endpoint: 'https://s3.example.com' },
  { endpoint: 'https://s3.example.com:8443/s3/', forcePathStyle: true },
  { endpoint: 'http://127.0.0.1:9000' },
])('a bucket is where the SDK finds it, with %j', async (config) => {
  const [ours, theirs] = adapters(config);
  expect(await ours.publicUrl('a')).toBe(await theirs.publicUrl('a'));
  expect(await ours.locate('a')).toBe(await theirs.locate('a'));
});
