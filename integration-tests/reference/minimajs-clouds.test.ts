import { HeadObjectCommand } from '@aws-sdk/client-s3';
import {
  createAzureBlobDriver,
  createDisk,
  createProtoDisk,
  createS3Driver,
  DiskAccessError,
} from '@larder/compat/minimajs';
import { expect, onTestFinished, test } from 'vitest';
import { azure } from '../src/clouds/azure.ts';
import { connectS3, s3Client } from '../src/clouds/s3.ts';
import { describeService } from '../src/servers/describe-service.ts';

async function closing(connecting) {
  const connection = await connecting;
  onTestFinished(() => connection.close());
  return connection;
}

describeService('s3', 'createS3Driver', (service) => {
  test("takes the client's options beside its own", async () => {
    const { bucket } = await closing(connectS3(service));
    const { endpoint, region, credentials } = service;
    const driver = createS3Driver({
      bucket,
      endpoint,
      region,
      credentials: { ...credentials },
      forcePathStyle: true,
    });
    const disk = createDisk({ driver });
    expect((await disk.put('path/to/avatar.jpg', 'hello')).href).toBe(`s3://${bucket}/path/to/avatar.jpg`);
    expect(await (await disk.get('path/to/avatar.jpg')).text()).toBe('hello');
  });

  test('takes a client, a prefix and a public URL, also under a protocol', async () => {
    const { bucket } = await closing(connectS3(service));
    const client = s3Client(service);
    onTestFinished(() => client.destroy());
    const driver = createS3Driver(client, { bucket, prefix: 'up', publicUrl: 'https://cdn.example.com' });
    const disk = createProtoDisk({ protocols: { 's3://': driver }, defaultProtocol: 's3://' });
    await disk.put('a.txt', 'hello', { cacheControl: 'no-store' });
    const head = await client.send(new HeadObjectCommand({ Bucket: bucket, Key: 'up/a.txt' }));
    expect([head.CacheControl, await disk.url('a.txt')]).toEqual([
      'no-store',
      'https://cdn.example.com/up/a.txt',
    ]);
  });

  test('sends the ACL, the storage class and the encryption', async () => {
    let sent = {};
    const requestHandler = {
      async handle({ headers }) {
        sent = headers;
        return { response: { statusCode: 200, headers: { etag: '"a"' } } };
      },
    };
    const options = { acl: 'public-read', storageClass: 'STANDARD_IA', serverSideEncryption: 'AES256' };
    const driver = createS3Driver(s3Client(service, { requestHandler }), {
      bucket: 'files',
      provider: 'aws',
      ...options,
    });
    await createDisk({ driver }).put('a.txt', 'hello');
    const names = ['acl', 'storage-class', 'server-side-encryption'];
    expect(names.map((name) => sent[`x-amz-${name}`])).toEqual(Object.values(options));
  });
});

describeService('azure', 'Azure', (service) => {
  test('createAzureBlobDriver names files by their blob URLs', async () => {
    const { bucket: container } = await closing(azure.connect(service));
    const { accountName, accountKey } = service.credentials;
    const connectionString = `DefaultEndpointsProtocol=http;AccountName=${accountName};AccountKey=${accountKey};BlobEndpoint=${service.endpoint}`;
    const driver = createAzureBlobDriver({
      connectionString,
      container,
      publicUrl: 'https://cdn.example.com',
    });
    const disk = createDisk({ driver });
    const { href } = await disk.put('d/a b.txt', 'hello');
    expect(href).toBe(`${service.endpoint}/${container}/d/a%20b.txt`);
    for (const url of [href, await disk.url(href)]) expect(await (await disk.get(url)).text()).toBe('hello');
  });

  test("Larder's adapter answers to the URLs of its own blobs only", async () => {
    const { adapter, bucket } = await closing(azure.connect(service, { prefix: 'up' }));
    const scheme = `${new URL(service.endpoint).protocol}//`;
    await createDisk({ driver: adapter }).put('a.txt', 'hello');
    for (const disk of [
      createDisk({ driver: adapter }),
      createProtoDisk({ protocols: { [scheme]: adapter } }),
    ]) {
      expect(await (await disk.get(`${service.endpoint}/${bucket}/up/a.txt`)).text()).toBe('hello');
      await expect(disk.get(`${service.endpoint}/other/up/a.txt`)).rejects.toThrow(DiskAccessError);
    }
  });
});
