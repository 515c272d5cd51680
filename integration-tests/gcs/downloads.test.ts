import { createHash } from 'node:crypto';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { download, healthy, inTurn, json, OBJECT, refusal, scripted, xmlRefusal } from './test/scripted.ts';

const GZIPPED = gzipSync('text '.repeat(100));
const AS_STORED = { 'content-encoding': 'gzip', 'x-goog-stored-content-encoding': 'gzip' };

test('a read asks the XML API for the stored bytes of one generation, past any cache', async () => {
  const { storage, requests } = await scripted(healthy, { prefix: 'p' });
  await storage.readToString('a b', { ifMatch: '7' });
  await storage.readToString('a b');
  expect(requests[0]).toMatchObject({
    path: '/files/p%2Fa%20b',
    headers: { 'accept-encoding': 'gzip', 'x-goog-if-generation-match': '7' },
  });
  expect(requests[1].url).not.toBe(requests[0].url);
});

test('a range is cut from a compressed file that the service sends whole', async () => {
  const { storage } = await scripted(() => download(GZIPPED, AS_STORED));
  expect(await storage.readToBuffer('a', { range: { start: 3, end: 9 } })).toEqual(GZIPPED.subarray(3, 10));
  expect(await storage.readToBuffer('a', { range: { suffix: 4 } })).toEqual(GZIPPED.subarray(-4));
});

test.each([
  ['inflated', download('text', { 'x-goog-stored-content-encoding': 'gzip' }), 'integrity'],
  [
    'compressed',
    download(GZIPPED, { ...AS_STORED, 'x-goog-stored-content-encoding': 'identity' }),
    'integrity',
  ],
  [
    'taken from another range',
    { ...download('text', { 'content-range': 'bytes 1-3/4' }), status: 206 },
    'unknown',
  ],
  ["replaced by a portal's page", { body: '<html>Sign in</html>' }, 'unknown'],
])('bytes that were %s on their way are refused', async (_, reply, code) => {
  const { storage } = await scripted(() => reply);
  await expect(storage.readToBuffer('a')).rejects.toMatchObject({ code });
});

test('a condition comes before a range that misses the file', async () => {
  const { storage } = await scripted(inTurn(xmlRefusal(416, 'InvalidRange', 'No.'), json(OBJECT)));
  const read = storage.read('a', { range: { start: 9 }, ifNoneMatch: '7' });
  await expect(read).rejects.toMatchObject({ code: 'not-modified' });
});

test.each([
  [xmlRefusal(404, 'NoSuchKey', 'The specified key does not exist.'), 'not-found'],
  [xmlRefusal(404, 'NoSuchBucket', 'The specified bucket does not exist.'), 'invalid-config'],
  [xmlRefusal(403, 'AccessDenied', 'Access denied.'), 'permission-denied'],
  [
    xmlRefusal(400, 'CustomerEncryptionKeyIsIncorrect', 'The provided encryption key is incorrect.'),
    'invalid-config',
  ],
  [xmlRefusal(400, 'UserProjectMissing', 'Bucket is a requester pays bucket.'), 'invalid-config'],
  [refusal(404, 'No such object: files/The specified bucket does not exist.'), 'not-found'],
])('classifies refusal %#', async (reply, code) => {
  const { storage } = await scripted(() => reply);
  await expect(storage.read('a')).rejects.toMatchObject({ code, cause: { code: reply.status } });
});

test('a missing bucket is never a missing file', async () => {
  const { storage } = await scripted(() => refusal(404, 'The specified bucket does not exist.'));
  for (const call of [
    () => storage.fileExists('a'),
    () => storage.directoryExists('a'),
    () => storage.get('a'),
    () => storage.deleteFile('a'),
    () => storage.deleteFiles(['a', 'b']),
    () => storage.copyFile('a', 'b'),
    () => storage.visibility('a'),
  ]) {
    await expect(call()).rejects.toMatchObject({ code: 'invalid-config' });
  }
});

test.each(['<html>', 'null', '{}', '{"error":{"code":500}}'])('the 200 reply %s is no file', async (body) => {
  const { storage } = await scripted(() => ({ body }));
  await expect(storage.write('a', 'text')).rejects.toMatchObject({ code: 'unknown' });
  await expect(storage.statFile('a')).rejects.toMatchObject({ code: 'unknown' });
});

test('an MD5 comes from the service, unless the object is composed and has none', async () => {
  const digest = createHash('md5').update('text').digest();
  const stored = json({ ...OBJECT, md5Hash: digest.toString('base64') });
  const { storage, requests } = await scripted(inTurn(stored, json(OBJECT), download('text')));
  for (const count of [1, 3]) {
    expect(await storage.checksum('a', { algo: 'md5' })).toBe(digest.toString('hex'));
    expect(requests).toHaveLength(count);
  }
});
