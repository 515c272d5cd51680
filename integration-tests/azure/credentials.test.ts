import { createHash } from 'node:crypto';
import { inspect } from 'node:util';
import { BlobSASPermissions, generateBlobSASQueryParameters } from '@azure/storage-blob';
import { expect, test } from 'vitest';
import { credential, delegationKey, KEY_VALUE } from './test/delegation.ts';
import { CREATED, properties, refusal, scriptedAccount } from './test/scripted-account.ts';

test('signs for a public host with a user delegation key', async () => {
  const options = { credential, prefix: 'p', publicEndpoint: 'https://files.example.com/' };
  const { storage, server } = await scriptedAccount(delegationKey, options);
  const expiresAt = Math.floor(Date.now() / 1000) * 1000 + 120_000;
  const { origin, pathname, searchParams: query } = new URL(await storage.temporaryUrl('a b.txt', expiresAt));

  expect(server.requests).toMatchObject([
    { path: '/account/', headers: { authorization: 'Bearer the-token' } },
  ]);
  expect(origin + pathname).toBe('https://files.example.com/files/p/a%20b.txt');
  const expected = generateBlobSASQueryParameters(
    {
      containerName: 'files',
      blobName: 'p/a b.txt',
      permissions: BlobSASPermissions.parse('r'),
      startsOn: new Date(query.get('st')),
      expiresOn: new Date(expiresAt),
    },
    {
      signedObjectId: 'oid',
      signedTenantId: 'tid',
      signedStartsOn: new Date(query.get('skt')),
      signedExpiresOn: new Date(query.get('ske')),
      signedService: 'b',
      signedVersion: '2025-01-05',
      value: KEY_VALUE,
    },
    'account',
  );
  expect(query.get('sig')).toBe(expected.signature);
});

test('asks for one key, and for another only when a URL would outlive it', async () => {
  const { storage, server } = await scriptedAccount(delegationKey, { credential });
  await Promise.all([storage.temporaryUrl('a'), storage.temporaryUrl('b'), storage.prepareUpload('c')]);
  await storage.temporaryUrl('d');
  expect(server.requests).toHaveLength(1);

  const { searchParams: query } = new URL(await storage.temporaryUrl('a', { expiresIn: 7 * 86_400 }));
  expect(server.requests).toHaveLength(2);
  const [start, end, urlEnd] = ['skt', 'ske', 'se'].map((name) => Date.parse(query.get(name)));
  expect(end).toBeGreaterThanOrEqual(urlEnd);
  expect(end - start).toBeLessThanOrEqual(7 * 86_400_000);
});

test('a refused key is not remembered', async () => {
  const { storage } = await scriptedAccount(
    (request) =>
      request.index === 0 ? refusal(403, 'AuthorizationPermissionMismatch') : delegationKey(request),
    { credential },
  );
  await expect(storage.temporaryUrl('a')).rejects.toMatchObject({ code: 'permission-denied' });
  expect(await storage.temporaryUrl('a')).toContain('skoid=oid');
});

test('a copy shows its token to the source, and no error shows it to anyone', async () => {
  const { storage, server } = await scriptedAccount(
    ({ method }) => (method === 'HEAD' ? properties(1) : refusal(403, 'AuthorizationPermissionMismatch')),
    { credential },
  );
  const error = await storage.copyFile('from', 'to').catch((failure) => failure);
  expect(server.requests[1].headers['x-ms-copy-source-authorization']).toBe('Bearer the-token');
  expect(error.code).toBe('permission-denied');
  expect(inspect(error, { depth: 10 }) + JSON.stringify(error.cause)).not.toContain('the-token');
});

test('no error shows the signature of the source of a copy', async () => {
  const { storage } = await scriptedAccount(({ method }) =>
    method === 'HEAD' ? properties(1) : refusal(500, 'InternalError'),
  );
  const error = await storage.copyFile('from', 'to').catch((failure) => failure);
  expect(error.code).toBe('unavailable');
  expect(inspect(error, { depth: 10 }) + JSON.stringify(error.cause)).not.toMatch(/sig=(?!REDACTED)/);
});

const keyBytes = Buffer.alloc(32, 7);
const customerProvidedKey = {
  encryptionKey: keyBytes.toString('base64'),
  encryptionKeySha256: createHash('sha256').update(keyBytes).digest('base64'),
};

async function useEveryWay(options) {
  const { storage, server } = await scriptedAccount(
    ({ method }) => (method === 'PUT' ? CREATED : { ...properties(4), body: 'text' }),
    options,
  );
  for (const chunkSize of [undefined, 2]) {
    await storage.write('a', 'text', { chunkSize });
    await storage.copyFile('a', 'b', { chunkSize });
  }
  await storage.readToString('a');
  return { storage, requests: server.requests };
}

test('a customer key goes with every request, and rules out URLs', async () => {
  const { storage, requests } = await useEveryWay({ encryption: { type: 'customer', key: keyBytes } });
  for (const { headers } of requests) {
    expect(headers['x-ms-encryption-key']).toBe(customerProvidedKey.encryptionKey);
    expect(headers['x-ms-encryption-algorithm']).toBe('AES256');
    if (headers['x-ms-copy-source'])
      expect(headers['x-ms-source-encryption-key']).toBe(customerProvidedKey.encryptionKey);
  }
  await expect(storage.temporaryUrl('a')).rejects.toMatchObject({ code: 'unsupported' });
});

test('the encryption scope and the tier hold at every size, and for a prepared upload', async () => {
  const { storage, requests } = await useEveryWay({
    encryption: { type: 'scope', name: 'scope' },
    accessTier: 'Cool',
  });
  const puts = requests.filter(({ method }) => method === 'PUT');
  expect(puts).toHaveLength(8);
  for (const { headers, query } of puts) {
    expect(headers['x-ms-encryption-scope']).toBe('scope');
    if (query.get('comp') !== 'block') expect(headers['x-ms-access-tier']).toBe('Cool');
  }
  expect(await storage.prepareUpload('a')).toMatchObject({
    url: expect.stringContaining('ses=scope'),
    headers: { 'x-ms-access-tier': 'Cool' },
  });
});
