import { createHash } from 'node:crypto';
import { inspect } from 'node:util';
import { ContainerClient, ContainerSASPermissions } from '@azure/storage-blob';
import { AzureStorageBlobStorageAdapter, azureOpener } from '@larder/azure-storage-blob';
import { FileStorage, openStorage } from '@larder/file-storage';
import { expect, onTestFinished, test, vi } from 'vitest';
import { azure, azureClient } from '../src/clouds/azure.ts';
import { loseReply, startRelay } from '../src/network/index.ts';
import { describeService } from '../src/servers/describe-service.ts';
import { serveCopies } from './test/copying-relay.ts';

const storageOn = (client, options = {}) =>
  new FileStorage(new AzureStorageBlobStorageAdapter(client, options));

describeService('azure', 'what only Azure has', (service) => {
  async function container(endpoint = service.endpoint) {
    const connection = await azure.connect(service, { endpoint });
    const { client } = connection.adapter;
    const prefix = crypto.randomUUID();
    onTestFinished(() => connection.close());
    const blob = (name) => client.getBlockBlobClient(`${prefix}/${name}`);
    return { connection, client, prefix, blob, storage: storageOn(client, { prefix }) };
  }

  async function relayed() {
    const relay = await startRelay(service.endpoint);
    onTestFinished(() => relay.stop());
    return { relay, ...(await container(relay.endpoint)) };
  }

  /** Fails once the store has acknowledged a block. */
  function failingWrite(storage, path) {
    const aborter = new AbortController();
    const options = { chunkSize: 2, concurrency: 1, signal: aborter.signal };
    const onProgress = ({ bytesWritten }) => bytesWritten > 0 && aborter.abort();
    return expect(storage.write(path, 'new text', { ...options, onProgress })).rejects.toMatchObject({
      code: 'aborted',
    });
  }

  test("block ids have one width, the SDK's, and no two uploads share one", async () => {
    const { storage, blob } = await container();
    const ids = [];
    for (const text of ['eleven bits', 'eleven more']) {
      await storage.write('a', text, { chunkSize: 1 });
      expect(await storage.readToString('a')).toBe(text);
      ids.push(...(await blob('a').getBlockList('committed')).committedBlocks.map(({ name }) => atob(name)));
    }
    expect(new Set(ids).size).toBe(22);
    expect(new Set(ids.map(({ length }) => length))).toEqual(new Set([48]));
  });

  test('a failed upload of a new file leaves no blocks', async () => {
    const { storage, blob } = await container();
    await failingWrite(storage, 'a');
    await expect(blob('a').getBlockList('all')).rejects.toMatchObject({ statusCode: 404 });
  });

  test("a failed upload touches neither the old file nor a rival's blocks", async () => {
    const { storage, blob } = await container();
    const { etag } = await storage.write('old', 'old');
    await failingWrite(storage, 'old');
    expect(await storage.statFile('old')).toMatchObject({ etag });

    const id = btoa('r'.repeat(48));
    await blob('contested').stageBlock(id, 'rival', 5);
    await failingWrite(storage, 'contested');
    await blob('contested').commitBlockList([id]);
    expect(await storage.readToString('contested')).toBe('rival');
  });

  test('a file with snapshots is kept, unless deleteSnapshots is set', async () => {
    const { storage, blob, client, prefix } = await container();
    for (const path of ['plain', 'saved']) await storage.write(path, 'text');
    await blob('saved').createSnapshot();
    await expect(storage.deleteFiles(['plain', 'saved'])).rejects.toMatchObject({
      failures: [{ path: 'saved', message: expect.stringContaining('deleteSnapshots') }],
    });
    await storageOn(client, { prefix, deleteSnapshots: true }).deleteFiles(['plain', 'saved']);
    expect(await storage.list().toArray()).toEqual([]);
  });

  test("lists and deletes another tool's directory blobs and empty segments", async () => {
    const { storage, blob } = await container();
    await blob('d').upload('', 0, { metadata: { hdi_isfolder: 'true' } });
    await blob('d/a//b').upload('', 0, { metadata: { prototype: 'x' } });
    expect(await storage.fileExists('d')).toBe(false);
    expect(await storage.list('d').recursive().toArray()).toMatchObject([
      { path: 'd/a//b', irregular: true },
    ]);
    await storage.deleteDirectory('d');
    expect(await storage.list().toArray()).toEqual([]);
  });

  test('opens a URL by an account key and by a connection string', async () => {
    const { connection, storage, prefix } = await container();
    onTestFinished(() => void vi.unstubAllEnvs());
    await storage.write('a', 'text');
    for (const [name, value] of Object.entries(connection.env)) vi.stubEnv(name, value);
    expect(await (await openStorage(connection.url, [azureOpener])).readToString(`${prefix}/a`)).toBe('text');

    const { accountName, accountKey } = service.credentials;
    const parts = `AccountName=${accountName};AccountKey=${accountKey};BlobEndpoint=${service.endpoint}`;
    vi.stubEnv('AZURE_STORAGE_CONNECTION_STRING', `DefaultEndpointsProtocol=https;${parts}`);
    const opened = await openStorage(`azblob://${connection.bucket}/${prefix}`, [azureOpener]);
    expect(await opened.readToString('a')).toBe('text');
  });

  test('a missing container is invalid-config to every call', async () => {
    const { client, closeSockets } = azureClient(service, 'no-such-container');
    onTestFinished(closeSockets);
    const storage = storageOn(client);
    for (const call of [
      'fileExists',
      'directoryExists',
      'deleteFile',
      'deleteDirectory',
      'createDirectory',
    ]) {
      await expect(storage[call]('a'), call).rejects.toMatchObject({ code: 'invalid-config' });
    }
    await expect(storage.deleteFiles(['a', 'b'])).rejects.toMatchObject({ code: 'invalid-config' });
  });

  // The relay speaks plain HTTP.
  if (service.kind !== 'azurite') return;

  test('a client with a SAS works, signs nothing, and shows its SAS nowhere', async () => {
    const { client, prefix, relay } = await relayed();
    relay.intercept(serveCopies(service));
    const permissions = ContainerSASPermissions.parse('rcwdl');
    const url = await client.generateSasUrl({ permissions, expiresOn: new Date(Date.now() + 600_000) });
    const adapter = new AzureStorageBlobStorageAdapter(new ContainerClient(url), { prefix });
    const storage = new FileStorage(adapter);
    await storage.write('a', 'text');
    await storage.copyFile('a', 'b');
    expect(await storage.readToString('b')).toBe('text');
    await storage.deleteFiles(['a', 'b']);

    await expect(storage.temporaryUrl('a')).rejects.toMatchObject({ code: 'unsupported' });
    const error = await storage.read('a').catch((failure) => failure);
    expect(error.code).toBe('not-found');
    const shown = [
      storage.href('a'),
      await storage.publicUrl('a'),
      await adapter.locate('a'),
      error,
      adapter,
    ];
    expect(inspect(shown, { depth: 10 }) + JSON.stringify(error.cause)).not.toMatch(/sig=(?!REDACTED)/);
  });

  test('takes a stored MD5 only if Azure worked it out', async () => {
    const { storage, blob, relay } = await relayed();
    const md5 = createHash('md5').update('text').digest('hex');
    await storage.write('whole', 'text');
    relay.reset();
    expect(await storage.checksum('whole', { algo: 'md5' })).toBe(md5);
    expect(relay.requests.map(({ method, query }) => query.get('comp') ?? method)).toEqual([
      'HEAD',
      'blocklist',
    ]);

    await blob('told').stageBlock(btoa('1'), 'text', 4);
    await blob('told').commitBlockList([btoa('1')], {
      blobHTTPHeaders: { blobContentMD5: Buffer.alloc(16) },
    });
    expect(await storage.checksum('told', { algo: 'md5' })).toBe(md5);
  });

  test('moves between two containers on the server, whole or in blocks', async () => {
    const { storage, relay } = await relayed();
    const other = await container(relay.endpoint);
    for (const chunkSize of [undefined, 3]) {
      await storage.write('a.csv', 'some text', { metadata: { userId: '1' } });
      relay.intercept(serveCopies(service));
      await storage.moveFile('a.csv', 'b', { into: other.storage, chunkSize });
      expect(relay.requests.filter(({ method, query }) => method === 'GET' && !query.has('restype'))).toEqual(
        [],
      );
      expect(await other.storage.statFile('b')).toMatchObject({
        mimeType: 'text/csv',
        metadata: { userId: '1' },
      });
      expect(await other.storage.readToString('b')).toBe('some text');
      expect(await storage.fileExists('a.csv')).toBe(false);
    }
  });

  test('a conditional write whose reply is lost succeeds, at any size', async () => {
    const { storage, relay } = await relayed();
    for (const chunkSize of [100, 2]) {
      let commits = 0;
      relay.intercept(({ headers }) =>
        headers['if-none-match'] && commits++ === 0 ? loseReply() : undefined,
      );
      const { path, etag } = await storage.write(`${chunkSize}`, 'text', { ifNotExists: true, chunkSize });
      expect(commits).toBe(2);
      expect(await storage.statFile(path)).toEqual(expect.objectContaining({ etag, metadata: {} }));
    }
  });

  test('writes that name a visibility share one look at the container', async () => {
    const { storage, relay } = await relayed();
    for (const path of ['a', 'b']) await storage.write(path, '', { visibility: 'private' });
    expect(relay.requests.map(({ method }) => method)).toEqual(['GET', 'PUT', 'PUT']);
  });

  test('signed URLs work on a public endpoint', async () => {
    const { client } = await container();
    const relay = await startRelay(service.endpoint);
    onTestFinished(() => relay.stop());
    const storage = storageOn(client, { prefix: 'p', publicEndpoint: relay.endpoint });
    const { url, method, headers } = await storage.prepareUpload('a b.txt');
    expect((await fetch(url, { method, headers, body: 'text' })).status).toBe(201);
    expect(await (await fetch(await storage.temporaryUrl('a b.txt'))).text()).toBe('text');
    expect(relay.requests).toHaveLength(2);
  });
});
