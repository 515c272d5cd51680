import { BlobSASPermissions, generateBlobSASQueryParameters } from '@azure/storage-blob';
import { describe, expect, test } from 'vitest';
import { credential, delegationKey, KEY_VALUE } from './test/delegation.ts';
import { CREATED, properties, refusal, scriptedAccount } from './test/scripted-account.ts';

const MINUTE = 60_000;
const WEEK = 7 * 24 * 60 * MINUTE;

const queryOf = (url) => new URL(url).searchParams;
const timesOf = (url, ...names) => names.map((name) => Date.parse(queryOf(url).get(name)));

// https://learn.microsoft.com/azure/storage/common/sas-expiration-policy
describe('a SAS expiration policy needs a start time', () => {
  test.each([
    ['an account key', {}],
    ['a token', { credential }],
  ])('in URLs that are signed with %s', async (_, options) => {
    const { storage } = await scriptedAccount(delegationKey, options);
    const before = Date.now();
    for (const url of [await storage.temporaryUrl('a'), (await storage.prepareUpload('a')).url]) {
      const [start] = timesOf(url, 'st');
      expect(start).toBeGreaterThan(before - 16 * MINUTE);
      expect(start).toBeLessThanOrEqual(Date.now() - 15 * MINUTE);
    }
  });

  test('in the source of a copy', async () => {
    const { storage, server } = await scriptedAccount(({ method }) =>
      method === 'HEAD' ? properties(1) : CREATED,
    );
    await storage.copyFile('a', 'b');
    const [start, end] = timesOf(server.requests[1].headers['x-ms-copy-source'], 'st', 'se');
    expect(end - start).toBeLessThanOrEqual(31 * MINUTE);
  });
});

// https://github.com/Azure/azure-sdk-for-net/issues/45789 and https://github.com/jschneier/django-storages/issues/1525
test.each([
  ['six days and 23.5 hours', WEEK - 30 * MINUTE, 2000],
  ['seven days', WEEK, 2000],
  ['seven days', WEEK, 5 * MINUTE],
])("signs for %s (%i ms) with a clock that is %i ms ahead of Azure's", async (_, lifetime, ahead) => {
  const before = Date.now();
  const azureTime = Math.floor((before - ahead) / 1000) * 1000;
  const { storage } = await scriptedAccount(
    (request) => {
      const [start, end] = request.body
        .toString()
        .match(/\d{4}-[\d:T-]+Z/g)
        .map(Date.parse);
      if (end <= azureTime + WEEK && end - start <= WEEK) return delegationKey(request);
      const reply = refusal(400, 'InvalidXmlNodeValue');
      return { ...reply, headers: { ...reply.headers, date: new Date(azureTime).toUTCString() } };
    },
    { credential },
  );
  const url = await storage.temporaryUrl('a', before + lifetime);
  const [keyStart, start, end, keyEnd] = timesOf(url, 'skt', 'st', 'se', 'ske');
  expect(start).toBeGreaterThanOrEqual(keyStart);
  expect(start).toBeLessThanOrEqual(Math.max(azureTime, Date.now() - 15 * MINUTE));
  expect(end).toBeGreaterThanOrEqual(azureTime + lifetime);
  expect(end).toBeLessThanOrEqual(keyEnd);
});

// https://github.com/jschneier/django-storages/issues/1550 has the form of a DNS zone endpoint.
test.each([
  'account.z12.blob.storage.azure.net',
  'account.privatelink.blob.core.windows.net',
  'account.blob.core.windows.net',
])('a token credential signs for the account in %s', async (host) => {
  const { storage, server } = await scriptedAccount(delegationKey, { credential, host });
  const url = await storage.temporaryUrl('d/a b');
  expect(server.requests).toHaveLength(1);
  expect(url).toContain(`https://${host}/files/d/a%20b?`);

  const [startsOn, expiresOn, signedStartsOn, signedExpiresOn] = timesOf(url, 'st', 'se', 'skt', 'ske').map(
    (time) => new Date(time),
  );
  const key = {
    signedObjectId: 'oid',
    signedTenantId: 'tid',
    signedService: 'b',
    signedVersion: '2025-01-05',
  };
  const expected = generateBlobSASQueryParameters(
    {
      containerName: 'files',
      blobName: 'd/a b',
      permissions: BlobSASPermissions.parse('r'),
      startsOn,
      expiresOn,
    },
    { ...key, signedStartsOn, signedExpiresOn, value: KEY_VALUE },
    'account',
  );
  expect(queryOf(url).get('sig')).toBe(expected.signature);
});
