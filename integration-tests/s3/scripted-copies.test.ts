import { FileStorage } from '@larder/file-storage';
import { describe, expect, test } from 'vitest';
import { found, GiB, refusal, scripted, USUAL } from './test/scripted.ts';

const SIZE = 6 * GiB + 1;
const STORED = {
  'content-type': 'video/mp4',
  'cache-control': 'max-age=60',
  'content-language': 'de',
  'x-amz-meta-owner': 'ada',
};
const huge = () => found({ ...STORED, 'content-length': SIZE });

describe('a copy of 6 GiB', () => {
  test('goes in parts that cover one version exactly, with its attributes', async () => {
    const { storage, sent } = await scripted({ HeadObject: huge }, { prefix: 'p' });
    const copied = await storage.copyFile('a+b %2FÖ.mp4', 'b.mp4', { ifNotExists: true });
    expect(copied).toMatchObject({ size: SIZE, etag: 'v2-2', metadata: { owner: 'ada' } });
    expect(sent('CopyObject')).toEqual([]);
    expect(sent('CreateMultipartUpload')[0]?.headers).toMatchObject(STORED);

    const number = (part) => Number(part.query.get('partNumber'));
    const parts = sent('UploadPartCopy').sort((a, b) => number(a) - number(b));
    let next = 0;
    for (const { headers } of parts) {
      expect(headers['x-amz-copy-source']).toBe('files/p/a%2Bb%20%252F%C3%96.mp4');
      expect(headers['x-amz-copy-source-if-match']).toBe('"v1"');
      const [start, end] = `${headers['x-amz-copy-source-range']}`.match(/\d+/g).map(Number);
      expect(start).toBe(next);
      next = end + 1;
    }
    expect(next).toBe(SIZE);
    const [completion] = sent('CompleteMultipartUpload');
    expect(completion.headers['if-none-match']).toBe('*');
    expect(`${completion.body}`.match(/(?<=<PartNumber>)\d+/g).map(Number)).toEqual(parts.map(number));
  });

  test('is aborted when a part fails, and a move keeps its source', async () => {
    const { storage, actions } = await scripted({
      HeadObject: huge,
      UploadPartCopy: ({ query }) =>
        query.get('partNumber') === '3' ? refusal(403, 'AccessDenied') : USUAL.UploadPartCopy(),
    });
    await expect(storage.moveFile('a', 'b')).rejects.toMatchObject({ code: 'permission-denied' });
    expect(actions().at(-1)).toBe('AbortMultipartUpload');
    expect(actions()).not.toContain('CompleteMultipartUpload');
    expect(actions()).not.toContain('DeleteObject');
  });

  test('starts again if the source changes on a store that does not pin it', async () => {
    let etag = '"old"';
    const { storage, actions } = await scripted(
      {
        HeadObject: () => found({ etag, 'content-length': SIZE }),
        UploadPartCopy() {
          etag = '"new"';
          return USUAL.UploadPartCopy();
        },
      },
      { provider: 'generic' },
    );
    await storage.copyFile('a', 'b', { chunkSize: 4 * GiB });
    expect(actions().filter((action) => action.endsWith('MultipartUpload'))).toEqual([
      'CreateMultipartUpload',
      'AbortMultipartUpload',
      'CreateMultipartUpload',
      'CompleteMultipartUpload',
    ]);
  });
});

test('5 GiB is still one request, which keeps the attributes that it does not change', async () => {
  const { storage, actions, sent } = await scripted({
    HeadObject: () => found({ ...STORED, 'content-length': 5 * GiB }),
  });
  await storage.copyFile('a', 'b');
  expect(actions()).toEqual(['HeadObject', 'CopyObject']);
  await storage.copyFile('a', 'b', { contentLanguage: 'fr' });
  expect(sent('CopyObject').map(({ headers }) => headers)).toMatchObject([
    { 'x-amz-metadata-directive': 'COPY' },
    { ...STORED, 'content-language': 'fr', 'x-amz-metadata-directive': 'REPLACE' },
  ]);
});

test("S3 gets a copy's conditions, and its refusal is a conflict", async () => {
  const { storage, sent } = await scripted({ CopyObject: () => refusal(412, 'PreconditionFailed') });
  await expect(storage.copyFile('a', 'b', { ifNotExists: true })).rejects.toMatchObject({
    code: 'already-exists',
  });
  await expect(storage.copyFile('a', 'b', { ifMatch: 'v0' })).rejects.toMatchObject({
    code: 'precondition-failed',
  });
  expect(sent('CopyObject').map(({ headers }) => [headers['if-none-match'], headers['if-match']])).toEqual([
    ['*', undefined],
    [undefined, '"v0"'],
  ]);
});

test('a copy from another bucket names that bucket and its customer key', async () => {
  const { storage, adapterWith, sent } = await scripted();
  const key = Buffer.alloc(32, 7);
  const encryption = { type: 'customer', key } as const;
  const options = { bucket: 'vault', prefix: 'in', provider: 'aws', acls: false, encryption } as const;
  await new FileStorage(adapterWith(options)).copyFile('a', 'b', { into: storage });
  const [{ path, headers }] = sent('CopyObject');
  expect(path).toBe('/files/b');
  expect(headers['x-amz-copy-source']).toBe('vault/in/a');
  expect(headers['x-amz-copy-source-server-side-encryption-customer-key']).toBe(key.toString('base64'));
  expect(headers).not.toHaveProperty('x-amz-server-side-encryption-customer-key');
  expect(sent('GetObjectAcl')).toEqual([]);
});

// docs.aws.amazon.com/AmazonS3/latest/API/API_CopyObject.html: a copy that names no key gets the bucket's default.
describe('a file with its own KMS key', () => {
  const KEY_ID = 'x-amz-server-side-encryption-aws-kms-key-id';
  const OWN_KEY = { 'x-amz-server-side-encryption': 'aws:kms', [KEY_ID]: 'arn:aws:kms:eu-west-1:1:key/own' };
  const HeadObject = () => found(OWN_KEY);

  test('keeps it in a move, whole or in parts', async () => {
    const whole = await scripted({ HeadObject });
    await whole.storage.moveFile('a', 'b');
    expect(whole.sent('CopyObject')[0].headers).toMatchObject(OWN_KEY);
    const inParts = await scripted({ HeadObject: () => found({ ...OWN_KEY, 'content-length': SIZE }) });
    await inParts.storage.moveFile('a', 'b');
    expect(inParts.sent('CreateMultipartUpload')[0].headers).toMatchObject(OWN_KEY);
  });

  test("gets the adapter's key if it names one, and another bucket's default", async () => {
    const named = await scripted({ HeadObject }, { encryption: { type: 's3' } });
    await named.storage.copyFile('a', 'b');
    expect(named.sent('CopyObject')[0].headers['x-amz-server-side-encryption']).toBe('AES256');
    const { storage, adapterWith, sent } = await scripted({ HeadObject });
    const into = new FileStorage(adapterWith({ bucket: 'other', provider: 'aws' }));
    await storage.copyFile('a', 'b', { into });
    for (const [{ headers }] of [named.sent('CopyObject'), sent('CopyObject')]) {
      expect(headers).not.toHaveProperty(KEY_ID);
    }
  });
});

// developers.cloudflare.com/r2/api/s3/api lists the header as not implemented on UploadPartCopy.
test('R2 gets no condition on the source of a part', async () => {
  const { storage, sent } = await scripted({ HeadObject: huge }, { provider: 'r2' });
  await storage.copyFile('a', 'b', { chunkSize: 4 * GiB });
  const conditions = sent('UploadPartCopy').map(({ headers }) => headers['x-amz-copy-source-if-match']);
  expect(conditions).toEqual([undefined, undefined]);
});
