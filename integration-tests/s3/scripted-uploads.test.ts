import { createHash } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { found, GiB, IN_PARTS, MiB, refusal, scripted, TWO_PARTS, USUAL } from './test/scripted.ts';

const conflict = () => refusal(409, 'ConditionalRequestConflict');

test('a declared 100 GiB gets parts that fit the limit of 10,000', async () => {
  const { storage, sent } = await scripted({ UploadPart: () => refusal(403, 'AccessDenied') });
  async function* endless() {
    for (;;) yield TWO_PARTS;
  }
  await expect(storage.write('a.bin', endless(), { size: 100 * GiB, concurrency: 1 })).rejects.toThrow();
  expect(sent('UploadPart')[0].body.length).toBe(Math.ceil((100 * GiB) / 10_000));
});

test("parts carry the client's checksum, and the completion repeats it", async () => {
  const { storage, sent } = await scripted({
    UploadPart: ({ headers }) => ({
      headers: { etag: '"part"', 'x-amz-checksum-crc32': `${headers['x-amz-checksum-crc32']}` },
    }),
  });
  await storage.write('a', TWO_PARTS, IN_PARTS);
  expect(sent('CreateMultipartUpload')[0].headers['x-amz-checksum-algorithm']).toBe('CRC32');
  expect(sent('UploadPart')).toHaveLength(2);
  for (const { headers } of sent('UploadPart')) {
    const listed = `<ChecksumCRC32>${headers['x-amz-checksum-crc32']}</ChecksumCRC32>`;
    expect(`${sent('CompleteMultipartUpload')[0].body}`).toContain(listed);
    expect(headers).not.toHaveProperty('expect');
  }
});

test('a completion whose retry finds no upload is a success if the file is its own', async () => {
  let completions = 0;
  const { storage, sent } = await scripted({
    CompleteMultipartUpload: (_, response) =>
      completions++ === 0 ? void response.destroy() : refusal(404, 'NoSuchUpload'),
    AbortMultipartUpload: () => refusal(404, 'NoSuchUpload'),
    HeadObject() {
      const mark = 'x-amz-meta-larder_write';
      return found({ etag: '"ours"', [mark]: `${sent('CreateMultipartUpload')[0].headers[mark]}` });
    },
  });
  expect(await storage.write('a', TWO_PARTS, IN_PARTS)).toEqual(
    expect.objectContaining({ etag: 'ours', metadata: {} }),
  );
  await expect(storage.write('a', TWO_PARTS, IN_PARTS)).rejects.toMatchObject({ code: 'unavailable' });
});

test.each([
  [503, 'SlowDown', 'already-exists'],
  [500, 'UnknownError', 'already-exists'],
  [500, 'InternalError', 'unavailable'],
])('a condition that fails after a %i %s is %s', async (status, name, code) => {
  const { storage } = await scripted({
    PutObject: ({ index }) => (index === 0 ? refusal(status, name) : refusal(412, 'PreconditionFailed')),
  });
  await expect(storage.write('a', 'text', { ifNotExists: true })).rejects.toMatchObject({ code });
});

// github.com/zmanda/amanda/issues/275, and S3's guide to Object Lock.
test.each([
  ['whole', 'text'],
  ['in parts', TWO_PARTS],
])(
  'a bucket with Object Lock gets Content-MD5 once it has asked, with a file sent %s',
  async (_, contents) => {
    const message =
      'Content-MD5 OR x-amz-checksum- HTTP header is required for Put Object requests with Object Lock parameters';
    const locked = ({ headers, body }) =>
      headers['content-md5'] === createHash('md5').update(body).digest('base64')
        ? USUAL.PutObject()
        : refusal(400, 'InvalidRequest', message);
    const { storage, actions } = await scripted(
      { PutObject: locked, UploadPart: locked },
      { provider: 'b2' },
    );
    await storage.write('a', contents, IN_PARTS);
    const before = actions().length;
    await storage.write('b', 'text');
    expect(actions().slice(before)).toEqual(['PutObject']);
  },
);

describe('a 409 from an overlapping request', () => {
  test('has a small write sent again', async () => {
    const { storage, actions } = await scripted({
      PutObject: ({ index }) => (index === 0 ? conflict() : USUAL.PutObject()),
    });
    await storage.write('a', 'text', { ifNotExists: true });
    expect(actions()).toEqual(['PutObject', 'PutObject']);
  });

  test('is a failed condition only if the file shows that', async () => {
    const { storage } = await scripted({ CompleteMultipartUpload: conflict });
    const write = (condition) => storage.write('a', TWO_PARTS, { ...IN_PARTS, ...condition });
    await expect(write({ ifNotExists: true })).rejects.toMatchObject({ code: 'already-exists' });
    await expect(write({ ifMatch: 'v1' })).rejects.toMatchObject({ code: 'unavailable', retryable: true });
  });
});

describe('storage class and encryption', () => {
  const KMS = {
    storageClass: 'STANDARD_IA',
    encryption: { type: 'kms', keyId: 'alias/files', context: { tenant: '7' }, bucketKey: true },
  } as const;
  const KMS_HEADERS = {
    'x-amz-storage-class': 'STANDARD_IA',
    'x-amz-server-side-encryption': 'aws:kms',
    'x-amz-server-side-encryption-aws-kms-key-id': 'alias/files',
    'x-amz-server-side-encryption-context': btoa('{"tenant":"7"}'),
    'x-amz-server-side-encryption-bucket-key-enabled': 'true',
  };

  async function useEveryPath(options) {
    const HeadObject = ({ path }) => found(path.endsWith('large') ? { 'content-length': 6 * MiB } : {});
    const run = await scripted({ HeadObject }, { ...options, features: { maxCopySize: 5 * MiB } });
    await run.storage.write('a', 'text');
    await run.storage.write('a', TWO_PARTS, IN_PARTS);
    await run.storage.createDirectory('d');
    await run.storage.copyFile('a', 'b');
    await run.storage.copyFile('large', 'b');
    await run.storage.readToString('a');
    return run;
  }

  test('are on each request that makes an object, and on no other', async () => {
    const { server, sent } = await useEveryPath(KMS);
    const makers = [...sent('PutObject'), ...sent('CopyObject'), ...sent('CreateMultipartUpload')];
    expect(makers).toHaveLength(5);
    for (const request of server.requests) {
      if (makers.includes(request)) expect(request.headers).toMatchObject(KMS_HEADERS);
      else expect(Object.keys(request.headers).filter((name) => name in KMS_HEADERS)).toEqual([]);
    }
  });

  test('are signed into prepared uploads', async () => {
    const { storage } = await scripted({}, KMS);
    const put = await storage.prepareUpload('a.png');
    expect(put.headers).toEqual({ 'Content-Type': 'image/png', ...KMS_HEADERS });
    expect(new URL(put.url).searchParams.get('X-Amz-SignedHeaders').split(';').sort()).toEqual(
      ['content-type', 'host', ...Object.keys(KMS_HEADERS)].sort(),
    );
    const { fields } = await storage.prepareUpload('a.png', { maxSize: 10 });
    expect(fields).toMatchObject(KMS_HEADERS);
    expect(JSON.parse(atob(fields.Policy)).conditions).toContainEqual({
      'x-amz-storage-class': 'STANDARD_IA',
    });
  });

  test("a customer's key is on every request, and in no URL", async () => {
    const key = Buffer.alloc(32, 7);
    const { storage, server, sent } = await useEveryPath({ encryption: { type: 'customer', key } });
    for (const { headers } of server.requests) {
      expect(headers['x-amz-server-side-encryption-customer-key']).toBe(key.toString('base64'));
      expect(headers).toHaveProperty('x-amz-server-side-encryption-customer-key-md5');
    }
    for (const { headers } of [...sent('CopyObject'), ...sent('UploadPartCopy')]) {
      expect(headers['x-amz-copy-source-server-side-encryption-customer-key']).toBe(key.toString('base64'));
    }
    await expect(storage.temporaryUrl('a')).rejects.toMatchObject({ code: 'unsupported' });
    await expect(storage.prepareUpload('a')).rejects.toMatchObject({ code: 'unsupported' });
  });
});
