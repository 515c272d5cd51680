import { describe, expect, test, vi } from 'vitest';
import { found, GiB, IN_PARTS, listing, refusal, scripted, TWO_PARTS, USUAL, xml } from './test/scripted.ts';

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

  // github.com/aws/aws-sdk-java-v2/issues/6023
  test('that is PreconditionFailed is a failed condition, and is not sent again', async () => {
    const refuse = late('PreconditionFailed');
    const { storage, sent } = await scripted({
      PutObject: refuse,
      CopyObject: refuse,
      CompleteMultipartUpload: refuse,
    });
    for (const [condition, code] of [
      [{ ifNotExists: true }, 'already-exists'],
      [{ ifMatch: 'v0' }, 'precondition-failed'],
    ]) {
      await expect(storage.write('a', 'text', condition)).rejects.toMatchObject({ code });
      await expect(storage.write('a', TWO_PARTS, { ...IN_PARTS, ...condition })).rejects.toMatchObject({
        code,
      });
      await expect(storage.copyFile('a', 'b', condition)).rejects.toMatchObject({ code });
    }
    expect(sent('CompleteMultipartUpload')).toHaveLength(2);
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
  const codes = { [keys[1]]: 'AccessDenied', [keys[2]]: 'InternalError', [keys[3]]: 'NoSuchKey' };
  const failuresIn = (body: Buffer) =>
    Object.entries(codes).map(([key, code]) => (body.includes(key) ? failure(key, code) : ''));
  const { storage } = await scripted(
    {
      ListObjectsV2: () => listing(keys.map((key) => `<Contents><Key>p/${key}</Key></Contents>`).join('')),
      DeleteObjects: ({ body }) => xml('DeleteResult', failuresIn(body).join('')),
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

// github.com/boto/boto3/issues/3052
test('a key that fails with InternalError in a batch of deletes is sent again, alone', async () => {
  const failure = xml('DeleteResult', '<Error><Key>b</Key><Code>InternalError</Code></Error>');
  const { storage, sent } = await scripted({
    DeleteObjects: ({ index }) => (index === 0 ? failure : USUAL.DeleteObjects()),
  });
  await storage.deleteFiles(['a', 'b']);
  const keys = sent('DeleteObjects').map(({ body }) => `${body}`.match(/(?<=<Key>)\w/g));
  expect(keys).toEqual([['a', 'b'], ['b']]);
});

// S3's list of error codes, in the API reference under "Error responses", says to try again after either.
test.each(['ConditionalRequestConflict', 'OperationAborted'])(
  "a move's delete is sent again after a 409 %s",
  async (name) => {
    const replies = [refusal(409, name), USUAL.DeleteObject()];
    const { storage, sent } = await scripted({ DeleteObject: () => replies.shift() });
    await storage.moveFile('a', 'b');
    expect(sent('DeleteObject').map(({ headers }) => headers['if-match'])).toEqual(['"v1"', '"v1"']);
  },
);

describe("a HEAD's", () => {
  // github.com/aws/aws-sdk-js/issues/2219
  test.each([
    ['ExpiredToken', 'permission-denied'],
    ['IllegalLocationConstraintException', 'invalid-config'],
  ])('400, which has no body, is explained by a GET that finds %s', async (name, code) => {
    const { storage } = await scripted({
      HeadObject: () => ({ status: 400 }),
      GetObject: () => refusal(400, name),
    });
    await expect(storage.fileExists('a')).rejects.toMatchObject({ code, cause: { name } });
  });

  test('400 stands if the GET succeeds', async () => {
    const { storage } = await scripted({ HeadObject: () => ({ status: 400 }) });
    await expect(storage.fileExists('a')).rejects.toMatchObject({ code: 'invalid-argument' });
  });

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

// The codes and statuses are those of S3's API reference, under "Error responses".
test.each([
  [301, 'PermanentRedirect', 'invalid-config'],
  [400, 'ExpiredToken', 'permission-denied'],
  [400, 'TokenRefreshRequired', 'permission-denied'],
  [400, 'IncompleteBody', 'unavailable'],
  [400, 'ThrottlingException', 'unavailable'],
  [400, 'KMS.ThrottlingException', 'unavailable'],
  [400, 'KMS.AccessDeniedException', 'permission-denied'],
  [400, 'KMS.DisabledException', 'invalid-config'],
  [400, 'KMS.InvalidKeyUsageException', 'invalid-config'],
  [400, 'KMS.KMSInvalidStateException', 'invalid-config'],
  [400, 'KMS.NotFoundException', 'invalid-config'],
  [400, 'KeyTooLongError', 'invalid-path'],
  [400, 'RequestTimeout', 'timeout'],
  [403, 'InvalidObjectState', 'unsupported'],
  [404, 'NoSuchKey', 'not-found'],
  [501, 'NotImplemented', 'unsupported'],
])('%i %s is %s, with the original as its cause', async (status, name, code) => {
  const { storage } = await scripted({ GetObject: () => refusal(status, name) });
  await expect(storage.read('a')).rejects.toMatchObject({ code, cause: { name } });
});

// As Versity's gateway 1.8 answers.
test('an unknown access key that gets a 404 is no missing file', async () => {
  const refuse = () => refusal(404, 'XAdminUserNotFound');
  const { storage } = await scripted({ HeadObject: refuse, ListObjectsV2: refuse, GetObject: refuse });
  await expect(storage.fileExists('a')).rejects.toMatchObject({ code: 'permission-denied' });
  await expect(storage.readToString('a')).rejects.toMatchObject({ code: 'permission-denied' });
});

// As MinIO and Versity's gateway answer.
test("a listing through an endpoint that holds the bucket's name blames the endpoint", async () => {
  const { storage } = await scripted({ ListObjectsV2: () => refusal(404, 'NoSuchKey') });
  const expected = { code: 'invalid-config', message: expect.stringContaining('endpoint') };
  await expect(storage.list('').toArray()).rejects.toMatchObject(expected);
});
