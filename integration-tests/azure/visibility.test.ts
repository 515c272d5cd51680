import { FileStorage } from '@larder/file-storage';
import { InMemoryStorageAdapter } from '@larder/in-memory';
import { describe, expect, test } from 'vitest';
import { listing } from './test/hierarchical-namespace.ts';
import { CREATED, properties, refusal, scriptedAccount } from './test/scripted-account.ts';

const UNKNOWN = { code: 'unsupported', message: expect.stringContaining('containerVisibility') };

function account(containerReply, options) {
  return scriptedAccount(({ method, query }) => {
    if (query.get('comp') === 'list') return listing([]);
    return { GET: containerReply, HEAD: properties(4), PUT: CREATED, DELETE: { status: 202 } }[method];
  }, options);
}

async function privateFile() {
  const storage = new FileStorage(new InMemoryStorageAdapter());
  await storage.write('d/a', 'text', { visibility: 'private' });
  return storage;
}

describe.each([
  // https://learn.microsoft.com/azure/storage/blobs/storage-blob-static-website
  ['$web, which a static website serves at any access level', {}, { container: '$web' }],
  ['a container whose access level the client may not read', refusal(403, 'AuthorizationFailure'), {}],
])('%s', (_, reply, options) => {
  test('does not pass for private', async () => {
    const { storage, server } = await account(reply, options);
    const visibility = 'private';
    await expect(storage.visibility('a')).rejects.toMatchObject(UNKNOWN);
    await expect(storage.write('a', '', { visibility })).rejects.toMatchObject(UNKNOWN);
    await expect(storage.copyFile('a', 'b', { visibility })).rejects.toMatchObject(UNKNOWN);
    await expect(storage.changeVisibility('a', visibility)).rejects.toMatchObject(UNKNOWN);
    await expect(storage.prepareUpload('a', { visibility })).rejects.toMatchObject(UNKNOWN);
    expect(server.requests.filter(({ method }) => method === 'PUT')).toEqual([]);
  });

  test('takes plain writes, copies and moves', async () => {
    const { storage, server } = await account(reply, options);
    await storage.write('a', '');
    await storage.copyFile('a', 'b');
    await storage.moveFile('a', 'b');
    expect(server.requests.filter(({ method }) => method === 'PUT')).toHaveLength(3);
  });

  test.each(['public', 'private'])('is %s when the user says so', async (containerVisibility) => {
    const { storage } = await account(reply, { ...options, containerVisibility });
    expect(await storage.visibility('a')).toBe(containerVisibility);
  });
});

test('a plain sync publishes to $web, which still does not pass for private', async () => {
  const { storage, server } = await account({}, { container: '$web' });
  await (await privateFile()).syncDirectory('d', 'site', { into: storage });
  expect(server.requests.filter(({ method }) => method === 'PUT')).toMatchObject([
    { body: Buffer.from('text') },
  ]);
  await expect(storage.write('a', '', { visibility: 'private' })).rejects.toMatchObject(UNKNOWN);
});

test('a private file from another store stays out of a container whose access level cannot be read', async () => {
  const { storage } = await account(refusal(403, 'AuthorizationFailure'));
  const source = await privateFile();
  await expect(source.copyFile('d/a', 'b', { into: storage })).rejects.toMatchObject(UNKNOWN);
});

test('wrong credentials are no unknown visibility', async () => {
  const { storage } = await account(refusal(403, 'AuthenticationFailed'));
  await expect(storage.write('a', '', { visibility: 'private' })).rejects.toMatchObject({
    code: 'permission-denied',
  });
});
