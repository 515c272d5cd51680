// Sources: cloud.google.com/storage/docs/json_api/v1/status-codes and …/xml-api/reference-status
import { expect, test } from 'vitest';
import { healthy, inTurn, json, OBJECT, refusal, scripted, xmlRefusal } from './test/scripted.ts';

test.each([
  [400, 'cloudKmsBadKey', 'invalid-config'],
  [400, 'cloudKmsDisabledKey', 'invalid-config'],
  [400, 'cloudKmsKeyLocationNotAllowed', 'invalid-config'],
  [400, 'userProjectMissing', 'invalid-config'],
  [400, 'invalidArgument', 'invalid-argument'],
  [401, 'authError', 'permission-denied'],
  [408, 'uploadBrokenConnection', 'timeout'],
  [409, 'conflict', 'unavailable'],
  [412, 'orgPolicyConstraintFailed', 'permission-denied'],
  [413, 'uploadTooLarge', 'too-large'],
])("the JSON API's %i %s is %s", async (status, reason, code) => {
  const { storage } = await scripted(() => refusal(status, 'No.', reason));
  await expect(storage.write('a', 'text')).rejects.toMatchObject({ code, cause: { code: status } });
});

test.each([
  ['CloudKmsDecryptionKeyNotFound', 'invalid-config'],
  ['InvalidStorageClass', 'invalid-config'],
  ['ExpiredToken', 'permission-denied'],
  ['InvalidToken', 'permission-denied'],
  ['InvalidAuthentication', 'permission-denied'],
  ['TokenRefreshRequired', 'permission-denied'],
  ['InvalidObjectName', 'invalid-path'],
  ['KeyTooLong', 'invalid-path'],
  ['CrcMismatch', 'integrity'],
  ['IncompleteBody', 'unavailable'],
  ['RequestTimeout', 'timeout'],
])("the XML API's 400 %s is %s", async (name, code) => {
  const { storage } = await scripted(() => xmlRefusal(400, name, 'No.'));
  await expect(storage.read('a')).rejects.toMatchObject({ code });
});

test.each(['objectUnderActiveHold', 'retentionPolicyNotMet'])(
  '%s does not blame the permissions',
  async (reason) => {
    const { storage } = await scripted(() => refusal(403, 'No.', reason));
    await expect(storage.deleteFile('a')).rejects.toMatchObject({
      code: 'permission-denied',
      message: expect.stringContaining('A hold or a retention period'),
    });
  },
);

// SDK 9 also retries a rate limit by its reason, whatever the status: see `isTransientError` in its storage.js.
test.each([
  [409, 'conflict'],
  [403, 'rateLimitExceeded'],
  [500, 'internalError'],
])("a %i %s on a move's delete is retried", async (status, reason) => {
  const copied = json({ done: true, resource: OBJECT });
  const { storage, requests } = await scripted(
    inTurn(json(OBJECT), copied, refusal(status, 'No.', reason), { status: 204 }),
  );
  await storage.moveFile('a', 'b', { retainVisibility: false });
  expect(requests.map(({ method }) => method)).toEqual(['GET', 'POST', 'DELETE', 'DELETE']);
});

test("a conflict is not retried if the client's rule retries nothing", async () => {
  const retryOptions = { retryableErrorFn: () => false };
  const { storage, requests } = await scripted(() => refusal(409, 'No.', 'conflict'), {}, { retryOptions });
  await expect(storage.deleteFile('a')).rejects.toMatchObject({ code: 'unavailable' });
  expect(requests).toHaveLength(1);
});

test('a dropped connection is retried', async () => {
  const { storage, requests } = await scripted((request, response) =>
    request.index === 0 ? void response.destroy() : healthy(request, response),
  );
  await storage.write('a', 'text');
  expect(requests).toHaveLength(2);
});

test('a copy whose rewrite token has expired can be tried again', async () => {
  const { storage } = await scripted(inTurn(json(OBJECT), json({ rewriteToken: '1' }), { status: 410 }));
  await expect(storage.copyFile('a', 'b', { retainVisibility: false })).rejects.toMatchObject({
    code: 'unavailable',
  });
});
