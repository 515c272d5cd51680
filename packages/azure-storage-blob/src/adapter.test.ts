import { ContainerClient } from '@azure/storage-blob';
import { FileStorage, verbatimPathNormalizer } from '@larder/file-storage';
import { expect, test } from 'vitest';
import { AzureStorageBlobStorageAdapter } from './index.ts';

const httpClient = { sendRequest: () => Promise.reject(new Error('No request was expected.')) };
const clientOf = (url = 'https://127.0.0.1/account/files') =>
  new ContainerClient(url, undefined, { httpClient });
const encryption = { type: 'customer', key: Buffer.alloc(32, 7) };

test.each([
  [{ prefx: 'a' }, /no option "prefx"/],
  [{ prefix: 1 }, /prefix must be/],
  [{ prefix: 'a.' }, /drops a dot/],
  [{ accessTier: 'cool' }, /"Hot" or "Cool"/],
  [{ publicUrl: 'https://example.com/?sig=1' }, /no user, query/],
  [{ encryption: { type: 'customer', key: 'short' } }, /32 bytes/],
  [{ encryption: { type: 'scope' } }, /encryption.name must be/],
  [{ encryption: { ...encryption, name: 'scope' } }, /no option "encryption.name"/],
  [{ encryption, publicUrl: 'https://example.com' }, /rules out/],
  [null, /must be an object/],
])('refuses the options %j', (options, message) => {
  expect(() => new AzureStorageBlobStorageAdapter(clientOf(), options)).toThrow(message);
});

test('refuses what is no container client, and a key over plain HTTP', () => {
  expect(() => new AzureStorageBlobStorageAdapter('files')).toThrow(/ContainerClient/);
  const plain = clientOf('http://127.0.0.1/account/files');
  expect(() => new AzureStorageBlobStorageAdapter(plain, { encryption })).toThrow(/https/);
});

test('names its place, with the account and without the signature', async () => {
  const client = clientOf('https://127.0.0.1/account/files?sig=secret');
  const adapter = new AzureStorageBlobStorageAdapter(client, { prefix: '/p q/' });
  expect(adapter.client).toBe(client);
  expect(adapter.prefix).toBe('p q/');
  expect(adapter.rootHref).toBe('azblob://files/p%20q/');
  expect(await adapter.locate('d/')).toBe('https://127.0.0.1/account/files/p%20q/d/');
  expect(await adapter.publicUrl('a?#.jpg')).toBe('https://127.0.0.1/account/files/p%20q/a%3F%23.jpg');
  const cdn = new AzureStorageBlobStorageAdapter(client, {
    prefix: 'p',
    publicUrl: 'https://cdn.example.com/',
  });
  expect(await cdn.publicUrl('a/b')).toBe('https://cdn.example.com/p/a/b');
});

test('copies on the server within one account', () => {
  const at = (path) => new AzureStorageBlobStorageAdapter(clientOf(`https://127.0.0.1/${path}`));
  const sources = [at('account/other'), at('another/files'), {}];
  expect(sources.map((source) => at('account/files').canCopyFrom(source))).toEqual([true, false, false]);
});

test.each(['a.', 'd./e', 'a\\b', 'a/./b', 'a/../../../other/b', `${'d/'.repeat(253)}a`, 'n'.repeat(1023)])(
  'sends no request for a name that Azure would change (%#)',
  async (path) => {
    const adapter = new AzureStorageBlobStorageAdapter(clientOf(), { prefix: 'p' });
    const storage = new FileStorage(adapter, { pathNormalizer: verbatimPathNormalizer });
    const calls = [
      storage.write(path, ''),
      storage.read(path),
      storage.deleteFile(path),
      storage.publicUrl(path),
    ];
    const codes = await Promise.all(calls.map((call) => call.catch(({ code }) => code)));
    expect(codes).toEqual(Array(4).fill('invalid-path'));
  },
);

test.each(['x', '[]', '[""]', '["",[1,""]]', 'null'])('refuses the cursor %s', async (cursor) => {
  const listing = new AzureStorageBlobStorageAdapter(clientOf()).list('', { deep: true, cursor }, {});
  await expect(listing).rejects.toMatchObject({ code: 'invalid-argument' });
});

test('continues from a position that version 0.1.0 handed out', async () => {
  const urls = [];
  const recording = { sendRequest: ({ url }) => Promise.reject(new Error(`Request ${urls.push(url)}`)) };
  const client = new ContainerClient('https://127.0.0.1/account/files', undefined, { httpClient: recording });
  for (const cursor of ['["",["","2!72!MDA"]]', '["",["a-","m"],["","2!72!MDA"]]']) {
    const listing = new AzureStorageBlobStorageAdapter(client).list('d/', { deep: true, cursor }, {});
    await expect(listing).rejects.toThrow(/Request/);
  }
  expect(urls.map((url) => Object.fromEntries(new URL(url).searchParams))).toMatchObject([
    { prefix: 'd/', marker: '2!72!MDA' },
    { prefix: 'd/a-', marker: 'm' },
  ]);
});

test('a client without the internals that a call needs is invalid-config, before any request', async () => {
  const client = clientOf();
  const getBlockBlobClient = client.getBlockBlobClient.bind(client);
  client.getBlockBlobClient = (name) => Object.assign(getBlockBlobClient(name), { pipeline: {} });
  const storage = new FileStorage(new AzureStorageBlobStorageAdapter(client));
  await expect(storage.write('a', 'text', { ifNotExists: true, chunkSize: 1 })).rejects.toMatchObject({
    code: 'invalid-config',
    message: expect.stringMatching(/_coreHttpClient.*12\.32/),
  });

  const credential = { getToken: async () => null };
  const bare = new ContainerClient('https://127.0.0.1/account/files', credential, { httpClient });
  const blob = bare.getBlockBlobClient('a');
  Object.assign(bare, { pipeline: undefined, getBlockBlobClient: () => blob });
  await expect(
    new FileStorage(new AzureStorageBlobStorageAdapter(bare)).temporaryUrl('a'),
  ).rejects.toMatchObject({
    code: 'invalid-config',
    message: expect.stringContaining('field pipeline'),
  });
});

test('a refused URL names what would work', async () => {
  const storageWith = (options) => new FileStorage(new AzureStorageBlobStorageAdapter(clientOf(), options));
  await expect(storageWith({}).temporaryUrl('a')).rejects.toThrow(/account key/);
  await expect(storageWith({ encryption }).publicUrl('a')).rejects.toThrow(/encryption scope/);
});

test('knows the errors of another copy of the SDK by their fields', async () => {
  const cause = Object.assign(new Error('Gone.'), { statusCode: 404 });
  const foreign = { sendRequest: () => Promise.reject(cause) };
  const client = new ContainerClient('https://127.0.0.1/account/files', undefined, { httpClient: foreign });
  const storage = new FileStorage(new AzureStorageBlobStorageAdapter(client));
  await expect(storage.read('a')).rejects.toMatchObject({ code: 'not-found', cause });
});
