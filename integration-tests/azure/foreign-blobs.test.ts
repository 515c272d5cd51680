import { createHash } from 'node:crypto';
import { gzipSync } from 'node:zlib';
import { ContainerClient } from '@azure/storage-blob';
import { AzureStorageBlobStorageAdapter } from '@larder/azure-storage-blob';
import { FileStorage } from '@larder/file-storage';
import { wrapAdapter } from '@larder/file-storage/adapter';
import { describe, expect, onTestFinished, test } from 'vitest';
import { azure } from '../src/clouds/azure.ts';
import { startRelay } from '../src/network/index.ts';
import { describeService } from '../src/servers/describe-service.ts';
import { serveCopies } from './test/copying-relay.ts';
import { CREATED, properties, refusal, scriptedAccount } from './test/scripted-account.ts';

const MD5 = createHash('md5').update('text').digest();
const ROUTES = {
  'on the server': { relayed: true },
  'on the server in blocks': { relayed: true, chunkSize: 3 },
  'through the client in blocks': { chunkSize: 3 },
  'as a stream': { streamed: true },
};

describeService('azure', 'a blob that another tool stored', (service) => {
  async function container({ relayed, streamed, chunkSize } = {}) {
    const relay = relayed && service.kind === 'azurite' ? await startRelay(service.endpoint) : undefined;
    relay?.intercept(serveCopies(service));
    const prefix = `${crypto.randomUUID()}/`;
    const { adapter, close } = await azure.connect(service, { endpoint: relay?.endpoint, prefix });
    onTestFinished(() => close().finally(() => relay?.stop()));
    const { client } = adapter;
    const storage = new FileStorage(adapter);
    // A storage with a plugin of its own cannot take a server-side copy from another.
    const into = streamed
      ? new FileStorage(adapter, { plugins: [(inner) => wrapAdapter(inner, {})] })
      : undefined;
    return {
      client,
      prefix,
      storage,
      options: { into, chunkSize },
      blob: (name) => client.getBlockBlobClient(prefix + name),
      async listed(name) {
        const listing = client.listBlobsFlat({ prefix: prefix + name, includeMetadata: true });
        const {
          metadata: { larder_write: _, ...metadata },
          properties,
        } = (await listing.next()).value;
        return { metadata, properties };
      },
    };
  }

  describe.each(Object.entries(ROUTES))('moved %s', (_, route) => {
    // Azure keeps the case of keys: https://learn.microsoft.com/rest/api/storageservices/naming-and-referencing-containers--blobs--and-metadata
    test('keeps its raw metadata, tier, tags and MD5', async () => {
      const { storage, blob, listed, options } = await container(route);
      const metadata = { UserId: '7', _hidden: 'x', larder_other: 'y', title: '=?UTF-8?B?w6k=?=' };
      await blob('a').upload('text', 4, { metadata, tier: 'Cool', tags: { team: 'web' } });
      await storage.moveFile('a', 'b', options);

      const moved = await listed('b');
      expect(moved.metadata).toEqual(metadata);
      expect(moved.properties.accessTier).toBe('Cool');
      expect((await blob('b').getProperties()).contentMD5).toEqual(MD5);
      expect((await blob('b').getTags()).tags).toEqual({ team: 'web' });
      expect(await storage.fileExists('a')).toBe(false);
    });

    // Put Blob From URL makes block blobs only: https://learn.microsoft.com/rest/api/storageservices/put-blob-from-url
    test('is refused if it is an append blob or a page blob, which can still be copied', async () => {
      const { storage, client, prefix, blob, options } = await container(route);
      const log = client.getAppendBlobClient(`${prefix}log`);
      await log.create();
      await log.appendBlock('text', 4);
      await client.getPageBlobClient(`${prefix}disk`).create(512);
      for (const path of ['log', 'disk']) {
        await expect(storage.moveFile(path, 'b', options)).rejects.toMatchObject({
          code: 'unsupported',
          message: expect.stringContaining('copyFile'),
        });
      }
      expect(await storage.fileExists('b')).toBe(false);
      expect((await blob('log').getProperties()).blobType).toBe('AppendBlob');
      await storage.copyFile('log', 'b', options);
      expect(await storage.readToString('b')).toBe('text');
    });

    test('keeps its gzip encoding, and is never inflated', async () => {
      const { storage, blob, options } = await container(route);
      const bytes = gzipSync('text');
      await blob('a').upload(bytes, bytes.length, { blobHTTPHeaders: { blobContentEncoding: 'gzip' } });
      await storage.moveFile('a', 'b', options);
      expect(await storage.statFile('b')).toMatchObject({ size: bytes.length, contentEncoding: 'gzip' });
      expect(await storage.readToBuffer('b')).toEqual(bytes);
      expect(await storage.readToBuffer('b', { range: { start: 2 } })).toEqual(bytes.subarray(2));
    });
  });

  test('keeps its tier and tags when a copy onto itself changes its type', async () => {
    const { storage, blob } = await container({ relayed: true });
    await blob('a').upload('text', 4, { tier: 'Cool', tags: { team: 'web' } });
    await storage.copyFile('a', 'a', { mimeType: 'text/csv' });
    expect(await blob('a').getProperties()).toMatchObject({
      contentType: 'text/csv',
      accessTier: 'Cool',
      tagCount: 1,
    });
  });

  test("takes the adapter's accessTier in a move", async () => {
    const { client, prefix, blob } = await container();
    await blob('a').upload('text', 4, { tier: 'Hot' });
    await new FileStorage(
      new AzureStorageBlobStorageAdapter(client, { prefix, accessTier: 'Cool' }),
    ).moveFile('a', 'b');
    expect((await blob('b').getProperties()).accessTier).toBe('Cool');
  });

  test('can be moved with a wrong Content-MD5, which never becomes its checksum', async () => {
    const { storage, blob } = await container({ relayed: true });
    await blob('a').stageBlock(btoa('1'), 'text', 4);
    await blob('a').commitBlockList([btoa('1')], { blobHTTPHeaders: { blobContentMD5: Buffer.alloc(16) } });
    await storage.moveFile('a', 'b');
    expect(await storage.checksum('b', { algo: 'md5' })).toBe(MD5.toString('hex'));
  });
});

function accountWith(headers, options) {
  return scriptedAccount(({ method }) => {
    if (method === 'GET') return refusal(403, 'AuthorizationPermissionMismatch');
    return { HEAD: properties(4, headers), PUT: CREATED, DELETE: { status: 202 } }[method];
  }, options);
}
const sent = ({ requests }, header) =>
  requests.filter(({ method }) => method === 'PUT').map(({ headers }) => headers[header]);

// The headers are those of https://learn.microsoft.com/rest/api/storageservices/get-blob-properties
describe('what Azurite cannot show', () => {
  test.each([
    ['its own', undefined, 'tenant'],
    ["the adapter's", { type: 'scope', name: 'other' }, 'other'],
  ])('a moved or copied blob and its blocks get %s encryption scope', async (_, encryption, scope) => {
    const { storage, server } = await accountWith({ 'x-ms-encryption-scope': 'tenant' }, { encryption });
    await storage.moveFile('a', 'b');
    await storage.copyFile('a', 'b', { chunkSize: 2 });
    expect(sent(server, 'x-ms-encryption-scope')).toEqual(Array(4).fill(scope));
  });

  test.each([
    ['its own scope stays', 'shared', 'tenant'],
    ["the old container's default gives way", 'tenant', undefined],
  ])('in a move to another container, %s', async (_, defaultScope, expected) => {
    const { storage, server, client } = await scriptedAccount(({ method }) => {
      const headers = { 'x-ms-encryption-scope': 'tenant', 'x-ms-default-encryption-scope': defaultScope };
      return { HEAD: properties(4, headers), GET: { headers }, PUT: CREATED, DELETE: { status: 202 } }[
        method
      ];
    });
    const other = new ContainerClient(client.url.replace(/files$/, 'other'), client.pipeline);
    await storage.moveFile('a', 'b', { into: new FileStorage(new AzureStorageBlobStorageAdapter(other)) });
    expect(sent(server, 'x-ms-encryption-scope')).toEqual([expected]);
  });

  test('a blob with its own scope is not moved to another account', async () => {
    const source = await scriptedAccount(({ query }) =>
      query.has('restype')
        ? {}
        : {
            ...properties(4, { 'x-ms-encryption-scope': 'tenant' }),
            body: 'text',
          },
    );
    const target = await scriptedAccount(({ method }) => (method === 'PUT' ? CREATED : {}));
    await expect(source.storage.moveFile('a', 'b', { into: target.storage })).rejects.toMatchObject({
      code: 'unsupported',
      message: expect.stringContaining('option encryption'),
    });
    expect(sent(target.server, 'x-ms-encryption-scope')).toEqual([]);
  });

  test("a tier that follows the account's default keeps following it", async () => {
    const { storage, server } = await accountWith({
      'x-ms-access-tier': 'Hot',
      'x-ms-access-tier-inferred': 'true',
    });
    await storage.moveFile('a', 'b');
    expect(server.requests.map(({ method }) => method)).toEqual(['HEAD', 'PUT', 'DELETE']);
    expect(sent(server, 'x-ms-access-tier')).toEqual([undefined]);
  });

  test('tags that the client may not read stop a move, and not a copy', async () => {
    const { storage, server } = await accountWith({ 'x-ms-tag-count': 1 });
    await expect(storage.moveFile('a', 'b')).rejects.toMatchObject({
      code: 'permission-denied',
      message: expect.stringContaining('Storage Blob Data Owner'),
    });
    expect(server.requests.map(({ method }) => method)).toEqual(['HEAD', 'GET']);
    expect(await storage.copyFile('a', 'b')).toMatchObject({ path: 'b' });
  });

  test('a client that may not list can move a blob with metadata', async () => {
    const { storage, server } = await accountWith({ 'x-ms-meta-_owner': 'ada' });
    await storage.moveFile('a', 'b');
    expect(sent(server, 'x-ms-meta-_owner')).toEqual(['ada']);
  });
});
