import { inspect } from 'node:util';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { azureOpener } from './index.ts';

const open = (url) => azureOpener.open(new URL(url));

beforeEach(() => {
  vi.stubEnv('AZURE_STORAGE_CONNECTION_STRING', '');
  vi.stubEnv('AZURE_STORAGE_SAS_TOKEN', '');
  vi.stubEnv('AZURE_STORAGE_ACCOUNT', 'account');
  vi.stubEnv('AZURE_STORAGE_KEY', btoa('key'));
});
afterEach(() => vi.unstubAllEnvs());

test('reads the container, the prefix and the settings', () => {
  const adapter = open('azblob://files/a%20b/c?account=other&hierarchicalNamespace=true');
  expect(adapter.rootHref).toBe('azblob://files/a%20b/c/');
  expect(adapter.client.url).toBe('https://other.blob.core.windows.net/files');
  expect(adapter.capabilities).toMatchObject({ directories: 'real', temporaryUrls: true });
  expect(open('azblob://$web').rootHref).toBe('azblob://$web/');
});

test('takes a SAS in place of a key', () => {
  vi.stubEnv('AZURE_STORAGE_KEY', '');
  vi.stubEnv('AZURE_STORAGE_SAS_TOKEN', '?sig=1');
  expect(open('azblob://files').client.url).toBe('https://account.blob.core.windows.net/files?sig=1');
});

test.each([
  ['azblob:///prefix', /Write azblob/],
  ['azblob://Files', /Write azblob/],
  ['azblob://files/%', /not well encoded/],
  ['azblob://files?acount=a', /no setting "acount"/],
  ['azblob://files?account=example.com/', /name has 3 to 24/],
  ['azblob://files?endpoint=localhost', /endpoint must be/],
  ['azblob://files?deleteSnapshots=yes', /true or false/],
])('refuses %s', (url, message) => {
  expect(() => open(url)).toThrow(message);
});

test('says which variables are missing, and never shows a broken one', () => {
  vi.stubEnv('AZURE_STORAGE_KEY', '');
  expect(() => open('azblob://files')).toThrow(/AZURE_STORAGE_KEY/);
  vi.stubEnv('AZURE_STORAGE_CONNECTION_STRING', 'hunter2');
  expect(() => open('azblob://files')).toThrow(
    expect.toSatisfy((error) => error.code === 'invalid-config' && !inspect(error).includes('hunter2')),
  );
});
