import { randomUUID } from 'node:crypto';
import { Agent } from 'node:http';
import { Readable } from 'node:stream';
import { gzipSync } from 'node:zlib';
import { HeadObjectCommand, PutBucketPolicyCommand } from '@aws-sdk/client-s3';
import { AwsS3StorageAdapter, s3Opener } from '@larder/aws-s3';
import { FileStorage, openStorage } from '@larder/file-storage';
import { expect, onTestFinished, test, vi } from 'vitest';
import { connectS3, type S3ConnectOptions, s3Client } from '../src/clouds/s3.ts';
import { fingerprint, seededBytes } from '../src/faults/contents.ts';
import { loseReply, startRelay } from '../src/network/index.ts';
import { describeService } from '../src/servers/describe-service.ts';
import type { S3Service } from '../src/servers/index.ts';
import { testForeignObjects } from './test/foreign-objects.ts';

const chunkSize = 5 * 1024 ** 2;
const LARGE = seededBytes('large', 2 * chunkSize + 1);

function defineTests(service: S3Service): void {
  async function connect(options?: S3ConnectOptions) {
    const connection = await connectS3(service, options);
    onTestFinished(connection.close);
    return { ...connection, storage: new FileStorage(connection.adapter) };
  }

  async function relayTo() {
    const relay = await startRelay(service.endpoint);
    onTestFinished(() => relay.stop());
    return relay;
  }

  testForeignObjects(service);

  test('a missing bucket is never a missing file', async () => {
    const { storage } = await connect({ bucket: `missing-${randomUUID()}` });
    const calls = [
      () => storage.fileExists('a'),
      () => storage.get('a'),
      () => storage.visibility('a'),
      () => storage.copyFile('a', 'b'),
      () => storage.deleteFile('a'),
      () => storage.deleteFiles(['a', 'b']),
    ];
    for (const call of calls)
      await expect(call(), `${call}`).rejects.toMatchObject({ code: 'invalid-config' });
  });

  test.each(['a+b Ö', 'a%2Fb'])('a copy in parts of %s has its bytes and attributes', async (path) => {
    const { storage, countOpenUploads } = await connect({
      adapter: { features: { maxCopySize: chunkSize } },
    });
    const attributes = { mimeType: 'video/mp4', cacheControl: 'max-age=1', metadata: { userId: 'Straße' } };
    await storage.write(path, LARGE, attributes);
    await storage.write('a/b', Buffer.alloc(LARGE.length));
    const { etag } = await storage.moveFile(path, 'moved', { chunkSize });
    expect(etag).toMatch(/-3$/);
    expect(await storage.statFile('moved')).toMatchObject({ ...attributes, etag });
    expect(fingerprint(await storage.readToBuffer('moved'))).toBe(fingerprint(LARGE));
    expect(await countOpenUploads()).toBe(0);
  });

  test('a move between two buckets of one client stays on the server', async () => {
    const [source, target] = [await connect(), await connect()];
    const { client } = source.adapter;
    const options = { bucket: target.bucket, prefix: target.adapter.prefix, acls: false };
    const into = new FileStorage(new AwsS3StorageAdapter(client, options));
    await source.storage.write('a.txt', 'text', { metadata: { owner: 'ada' } });
    const send = vi.spyOn(client, 'send');
    await source.storage.moveFile('a.txt', 'b.txt', { into });
    expect(send.mock.calls.map(([command]) => command.constructor.name)).not.toContain('GetObjectCommand');
    expect(await target.storage.statFile('b.txt')).toMatchObject({ size: 4, metadata: { owner: 'ada' } });
    expect(await source.storage.fileExists('a.txt')).toBe(false);
  });

  test('gzip is returned as it is stored, and plain metadata is there for other tools', async () => {
    const { storage, adapter } = await connect();
    const packed = gzipSync('text');
    await storage.write('a.txt', packed, { contentEncoding: 'gzip', metadata: { 'x-tag': 'blue' } });
    expect(await storage.readToBuffer('a.txt')).toEqual(packed);
    const head = new HeadObjectCommand({ Bucket: adapter.bucket, Key: `${adapter.prefix}a.txt` });
    expect((await adapter.client.send(head)).Metadata).toEqual({ 'x-tag': 'blue' });
  });

  test('a storage URL opens the same place', async () => {
    const { storage, url, env } = await connect({ prefix: 'a b/é' });
    onTestFinished(() => void vi.unstubAllEnvs());
    for (const [name, value] of Object.entries(env)) vi.stubEnv(name, value);
    await (await openStorage(url, [s3Opener])).write('a.txt', 'text');
    expect(await storage.readToString('a.txt')).toBe('text');
  });

  if (!service.endpoint.startsWith('http:')) return;

  // The SDK's agent has a fixed number of sockets, `maxSockets`, and a download holds one until it has been read.
  test('more streamed copies than the client has sockets all finish', async () => {
    const { storage, bucket, adapter } = await connect();
    const client = s3Client(service, { requestHandler: { httpAgent: new Agent({ maxSockets: 2 }) } });
    onTestFinished(() => client.destroy());
    const narrow = new FileStorage(new AwsS3StorageAdapter(client, { bucket, prefix: adapter.prefix }));
    await narrow.write('a', Buffer.concat([LARGE, LARGE]), { chunkSize });
    const copies = ['b', 'c', 'd'];
    await Promise.all(copies.map(async (path) => narrow.write(path, await narrow.read('a'), { chunkSize })));
    for (const path of copies) expect(await storage.fileSize(path)).toBe(2 * LARGE.length);
  });

  test('a bucket policy makes public just the files that it names', {
    skip: Boolean(service.bucket),
  }, async () => {
    const { storage, adapter, bucket: Bucket } = await connect({ adapter: { acls: false } });
    const Resource = `arn:aws:s3:::${Bucket}/open/*`;
    const Statement = [{ Effect: 'Allow', Principal: '*', Action: 's3:GetObject', Resource }];
    const Policy = JSON.stringify({ Version: '2012-10-17', Statement });
    await adapter.client.send(new PutBucketPolicyCommand({ Bucket, Policy }));
    for (const [path, visibility] of [
      ['open/a', 'public'],
      ['a', 'private'],
    ]) {
      await storage.write(path, 'text');
      expect(await storage.visibility(path)).toBe(visibility);
      expect((await fetch(await storage.publicUrl(path))).ok).toBe(visibility === 'public');
    }
  });

  test('an abort while the upload is being created leaves none', async () => {
    const relay = await relayTo();
    const { storage, countOpenUploads } = await connect({ endpoint: relay.endpoint });
    const controller = new AbortController();
    relay.intercept(() => void controller.abort());
    const write = storage.write('a', LARGE, { chunkSize, signal: controller.signal });
    await expect(write).rejects.toMatchObject({ code: 'aborted' });
    expect(relay.requests.map(({ method }) => method)).toEqual(['POST', 'DELETE']);
    expect(await countOpenUploads()).toBe(0);
  });

  test('an abort with parts in flight leaves none', async () => {
    const { storage, countOpenUploads } = await connect();
    const controller = new AbortController();
    const options = { chunkSize, signal: controller.signal, onProgress: () => controller.abort() };
    await expect(storage.write('a', Readable.from([LARGE]), options)).rejects.toMatchObject({
      code: 'aborted',
    });
    expect(await countOpenUploads()).toBe(0);
    expect(await storage.fileExists('a')).toBe(false);
  });

  test('a write whose reply is lost succeeds, even if it was aborted too late', async () => {
    const relay = await relayTo();
    const { storage } = await connect({ endpoint: relay.endpoint });
    relay.intercept(({ index }) => (index === 0 ? loseReply() : undefined));
    expect(await storage.write('a', 'text', { ifNotExists: true })).toEqual(await storage.statFile('a'));

    const controller = new AbortController();
    for (const meanwhile of [() => {}, () => controller.abort()]) {
      const faults = [loseReply({ meanwhile })];
      relay.intercept(({ method, query }) =>
        method === 'POST' && query.has('uploadId') ? faults.pop() : undefined,
      );
      const { etag } = await storage.write('b', LARGE, { chunkSize, signal: controller.signal });
      expect(await storage.statFile('b')).toMatchObject({ etag, size: LARGE.length });
    }
  });

  test('URLs are signed for the public endpoint', async () => {
    const { endpoint } = await relayTo();
    const { storage } = await connect({ prefix: 'p', adapter: { publicEndpoint: endpoint } });
    const { url, method, headers } = await storage.prepareUpload('a #.txt');
    expect((await fetch(url, { method, headers, body: 'text' })).status).toBe(200);
    const download = await storage.temporaryUrl('a #.txt');
    expect(await (await fetch(download)).text()).toBe('text');
    const form = await storage.prepareUpload('a', { maxSize: 1 });
    for (const made of [url, download, form.url, await storage.publicUrl('a')]) {
      expect(new URL(made).origin).toBe(endpoint);
    }
  });

  test('a move onto itself by way of another host keeps the file', async () => {
    const { storage, bucket, adapter } = await connect();
    const other = await connect({ bucket, prefix: adapter.prefix, endpoint: (await relayTo()).endpoint });
    await storage.write('a', 'text');
    await storage.moveFile('a', 'a', { into: other.storage });
    expect(await storage.readToString('a')).toBe('text');
  });

  if (service.kind !== 'ceph') return;

  test('a prepared upload can be public', async () => {
    const { storage } = await connect();
    const put = await storage.prepareUpload('put.txt', { visibility: 'public' });
    await fetch(put.url, { method: 'PUT', headers: put.headers, body: 'text' });
    const post = await storage.prepareUpload('post.txt', { visibility: 'public', maxSize: 4 });
    const body = new FormData();
    for (const [name, value] of Object.entries(post.fields)) body.set(name, value);
    body.set('file', new Blob(['text']));
    await fetch(post.url, { method: 'POST', body });
    for (const path of ['put.txt', 'post.txt']) {
      expect(await (await fetch(await storage.publicUrl(path))).text()).toBe('text');
    }
  });
}

describeService('s3', 'S3', defineTests);
describeService('ceph', 'Ceph', defineTests);
