import { describe, expect, test, vi } from 'vitest';
import { found, GiB, IN_PARTS, listing, refusal, scripted, TWO_PARTS, xml } from './test/scripted.ts';

describe.each([
  ['', ''],
  [' and a line break', '\r\n'],
])('an error inside a 200%s', (_, end) => {
  const late = (code: string) => () => ({ body: `${refusal(200, code).body}${end}` });

  test('fails a copy, and a move keeps its source', async () => {
    const { storage, actions } = await scripted({ CopyObject: late('InternalError') });
    await expect(storage.moveFile('a', 'b')).rejects.toMatchObject({ code: 'unavailable' });
    expect(actions()).not.toContain('DeleteObject');
  });

  test('fails a copy in parts', async () => {
    const { storage, actions } = await scripted({
      HeadObject: () => found({ 'content-length': 6 * GiB }),
      UploadPartCopy: late('AccessDenied'),
    });
    await expect(storage.copyFile('a', 'b')).rejects.toMatchObject({ code: 'permission-denied' });
    expect(actions()).toContain('AbortMultipartUpload');
  });

  test('fails a completion, and the upload is aborted', async () => {
    const { storage, sent } = await scripted({ CompleteMultipartUpload: late('InternalError') });
    await expect(storage.write('a', TWO_PARTS, IN_PARTS)).rejects.toMatchObject({ code: 'unavailable' });
    expect(sent('AbortMultipartUpload')).toHaveLength(1);
  });

  test('fails a batch of deletes and a listing', async () => {
    const { storage } = await scripted({ DeleteObjects: late('SlowDown'), ListObjectsV2: late('SlowDown') });
    await expect(storage.deleteFiles(['a', 'b'])).rejects.toMatchObject({ code: 'unavailable' });
    await expect(storage.list('').toArray()).rejects.toMatchObject({ code: 'unavailable' });
  });
});

test('a 200 that breaks off after its prologue is no success', async () => {
  const unfinished = () => ({ body: '<?xml version="1.0" encoding="UTF-8"?>\n   ' });
  const { storage, actions } = await scripted({
    CopyObject: unfinished,
    CompleteMultipartUpload: unfinished,
  });
  await expect(storage.moveFile('a', 'b')).rejects.toMatchObject({ code: 'unavailable' });
  await expect(storage.write('a', TWO_PARTS, IN_PARTS)).rejects.toMatchObject({ code: 'unavailable' });
  expect(actions()).not.toContain('DeleteObject');
});

test('a batch of deletes names each key that remains, and why', async () => {
  const keys = ['d/a', 'd/b &amp; c', 'd/busy', 'd/gone'];
  const failure = (key: string, code: string) => `<Error><Key>p/${key}</Key><Code>${code}</Code></Error>`;
  const failures = [
    failure(keys[1], 'AccessDenied'),
    failure(keys[2], 'InternalError'),
    failure(keys[3], 'NoSuchKey'),
  ];
  const { storage } = await scripted(
    {
      ListObjectsV2: () => listing(keys.map((key) => `<Contents><Key>p/${key}</Key></Contents>`).join('')),
      DeleteObjects: () => xml('DeleteResult', failures.join('')),
    },
    { prefix: 'p' },
  );
  await expect(storage.deleteDirectory('d')).rejects.toMatchObject({
    failures: [
      { path: 'd/b & c', code: 'permission-denied' },
      { path: 'd/busy', code: 'unavailable' },
    ],
  });
});

describe("a HEAD's", () => {
  test('404 is checked against the bucket once a minute at most', async ({ onTestFinished }) => {
    let bucket = listing();
    const { storage, actions } = await scripted({
      HeadObject: () => ({ status: 404 }),
      ListObjectsV2: () => bucket,
    });
    for (const path of ['a', 'b', 'c']) expect(await storage.fileExists(path)).toBe(false);
    expect(actions()).toEqual(['HeadObject', 'ListObjectsV2', 'HeadObject', 'HeadObject']);

    bucket = refusal(404, 'NoSuchBucket');
    const now = performance.now.bind(performance);
    const clock = vi.spyOn(performance, 'now').mockImplementation(() => now() + 60_000);
    onTestFinished(() => clock.mockRestore());
    await expect(storage.fileExists('a')).rejects.toMatchObject({ code: 'invalid-config' });
  });

  test('403 hints at the permission to list', async () => {
    const { storage } = await scripted({ HeadObject: () => ({ status: 403 }) });
    await expect(storage.fileExists('a')).rejects.toMatchObject({
      code: 'permission-denied',
      message: expect.stringContaining('s3:ListBucket'),
    });
  });
});

test('a server that is not S3 has no missing files and no empty listings', async () => {
  const page = { status: 404, body: '<html><body>Not here</body></html>' };
  const lost = await scripted({ GetObject: () => page, HeadObject: () => page, ListObjectsV2: () => page });
  await expect(lost.storage.read('a')).rejects.toMatchObject({ code: 'invalid-config' });
  await expect(lost.storage.fileExists('a')).rejects.toMatchObject({ code: 'invalid-config' });
  const welcoming = await scripted({ ListObjectsV2: () => ({ ...page, status: 200 }) });
  await expect(welcoming.storage.list('').toArray()).rejects.toMatchObject({ code: 'unavailable' });
});

test.each([
  [301, 'PermanentRedirect', 'invalid-config'],
  [400, 'ExpiredToken', 'permission-denied'],
  [400, 'KeyTooLongError', 'invalid-path'],
  [400, 'RequestTimeout', 'timeout'],
  [403, 'InvalidObjectState', 'unsupported'],
  [404, 'NoSuchKey', 'not-found'],
  [501, 'NotImplemented', 'unsupported'],
])('%i %s is %s, with the original as its cause', async (status, name, code) => {
  const { storage } = await scripted({ GetObject: () => refusal(status, name) });
  await expect(storage.read('a')).rejects.toMatchObject({ code, cause: { name } });
});

test("another copy of the SDK's error is known by its shape", async () => {
  const { storage, client } = await scripted();
  vi.spyOn(client, 'send').mockRejectedValue({ name: 'NoSuchKey', $metadata: { httpStatusCode: 404 } });
  await expect(storage.read('a')).rejects.toMatchObject({ code: 'not-found' });
});
