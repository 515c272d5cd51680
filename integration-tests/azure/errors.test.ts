import { expect, test } from 'vitest';
import { refusal, scriptedAccount } from './test/scripted-account.ts';

// https://learn.microsoft.com/rest/api/storageservices/common-rest-api-error-codes and blob-service-error-codes
test.each([
  [400, 'InvalidAuthenticationInfo', 'permission-denied', /unexpired/],
  [403, 'AuthenticationFailed', 'permission-denied', /unexpired/],
  [403, 'AuthorizationFailure', 'permission-denied', /firewall/],
  [403, 'AccountIsDisabled', 'permission-denied', /account is disabled/],
  [403, 'KeyVaultEncryptionKeyNotFound', 'permission-denied', /Key Vault/],
  [403, 'KeyVaultAccessTokenCannotBeAcquired', 'permission-denied', /Key Vault/],
  [403, 'KeyVaultVaultNotFound', 'permission-denied', /Key Vault/],
  [403, 'RequestForbiddenByContainerEncryptionPolicy', 'invalid-config', /option encryption/],
  [409, 'PendingCopyOperation', 'unavailable', /Another program/],
  [409, 'BlobModifiedWhileReading', 'unavailable', /changed during/],
])('%i %s is %s, also in a reply without a body', async (status, azureCode, code, message) => {
  const { storage } = await scriptedAccount(() => refusal(status, azureCode));
  const expected = { code, message: expect.stringMatching(message) };
  await expect(storage.statFile('a')).rejects.toMatchObject(expected);
  await expect(storage.statFile('a')).rejects.toThrow(`(${azureCode})`);
  await expect(storage.write('a', '')).rejects.toMatchObject(expected);
});

// The names and the statusCode are those of the error classes in @azure/identity.
test.each([
  ['CredentialUnavailableError', undefined, 'permission-denied', /No credentials were found/],
  ['AggregateAuthenticationError', undefined, 'permission-denied', /No credentials were found/],
  ['AuthenticationError', 400, 'permission-denied', /could not get a token/],
  ['AuthenticationError', 429, 'unavailable', /try again/],
  ['AuthenticationError', 503, 'unavailable', /try again/],
])('%s (status %s) from the credential is %s', async (name, statusCode, code, message) => {
  const getToken = () => Promise.reject(Object.assign(new Error('No token.'), { name, statusCode }));
  const { storage } = await scriptedAccount(() => ({ status: 500 }), { credential: { getToken } });
  const expected = { code, message: expect.stringMatching(message) };
  await expect(storage.statFile('a')).rejects.toMatchObject(expected);
  await expect(storage.temporaryUrl('a')).rejects.toMatchObject(expected);
});
