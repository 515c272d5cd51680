import { AwsS3StorageAdapter } from '@larder/aws-s3';
import { AzureStorageBlobStorageAdapter } from '@larder/azure-storage-blob';
import { FileStorage } from '@larder/file-storage';
import { GoogleCloudStorageAdapter } from '@larder/google-cloud-storage';
import { readOnly, validate } from '@larder/plugins';
import { expect, test } from 'vitest';
import { fingerprint, seededBytes } from '../src/faults/contents.ts';
import { answer } from '../src/network/index.ts';
import { commits, sendParts, testCloudUploads } from './test/cloud-cases.ts';
import { describeAzure, describeGcs, describeS3 } from './test/stores.ts';

describeS3('s3', 'Resumable uploads on S3', (rig) => {
  const { open, relay, service } = rig;
  testCloudUploads(rig);

  test('parts are signed only for a store that drops a cut one', async () => {
    const { storage } = await open();

    expect((await storage.createUpload('a.bin')).partUrls).toBe(service.kind !== 'versity');
  });

  test('a storage with plugins cannot add to an upload that would skip them, and readOnly() cannot abort it', async () => {
    const { storage, adapter, countOpenUploads } = await open();
    const { id } = await storage.createUpload('a.bin');
    const through = (plugin) => new FileStorage(adapter, { plugins: [plugin] }).resumeUpload(id);
    const validated = await through(validate({ maxSize: 10 }));

    await expect(validated.writePart(1, 'part')).rejects.toMatchObject({ code: 'invalid-config' });
    await expect((await through(readOnly())).abort()).rejects.toMatchObject({ code: 'permission-denied' });
    expect(await countOpenUploads()).toBe(1);
    await validated.abort();
    expect(await countOpenUploads()).toBe(0);
  });

  test('a record that cannot be written leaves no multipart upload', async () => {
    const { storage, countOpenUploads } = await open();
    relay.intercept(({ path }) => (path.endsWith('record.json') ? answer(403) : undefined));

    await expect(storage.createUpload('a.bin')).rejects.toMatchObject({ code: 'permission-denied' });

    expect(await countOpenUploads()).toBe(0);
  });

  test('a new upload asks all it needs to know at once, and deletes nothing at its end', async () => {
    const { storage } = await open();
    const upload = await storage.createUpload('a.bin', { size: 3 });
    relay.reset();
    // No request is answered until three are waiting.
    const waiting = [];
    relay.intercept(
      () =>
        new Promise((release) => {
          if (waiting.push(release) >= 3) for (const each of waiting) each(undefined);
        }),
    );

    await upload.send(new Blob(['new']));

    const methods = relay.requests.map(({ method }) => method);
    expect(methods.slice(0, 3).sort()).toEqual(['GET', 'GET', 'PUT']);
    expect(methods.slice(3)).toEqual(['PUT', 'POST', 'HEAD', 'PUT']);
  });

  test('parts are listed from every page', async () => {
    const { storage } = await open();
    const upload = await storage.createUpload('a.bin');
    const page = (number, more) =>
      `<ListPartsResult><IsTruncated>${more}</IsTruncated><NextPartNumberMarker>${number}</NextPartNumberMarker>` +
      `<Part><PartNumber>${number}</PartNumber><Size>5</Size><ETag>"t${number}"</ETag></Part></ListPartsResult>`;
    relay.intercept(({ query }) => {
      if (query.has('uploadId'))
        return answer(200, {
          body: query.get('part-number-marker') === '1' ? page(2, false) : page(1, true),
        });
    });

    expect((await upload.parts()).map(({ tag }) => tag)).toEqual(['t1', 't2']);
  });

  test('only the file gets the storage class', async () => {
    const { adapter, bucket } = await open();
    const options = { bucket, provider: 'versity', storageClass: 'REDUCED_REDUNDANCY' };
    relay.reset();

    await new FileStorage(new AwsS3StorageAdapter(adapter.client, options)).createUpload('a.bin');

    const classes = relay.requests.map(({ headers }) => headers['x-amz-storage-class']);
    expect(classes).toEqual(['REDUCED_REDUNDANCY', undefined]);
  });
});

describeGcs('Resumable uploads on Cloud Storage', (rig) => {
  const { open, relay } = rig;
  testCloudUploads(rig);

  test('more than 32 parts are composed in rounds', async () => {
    const { storage } = await open();
    const bytes = seededBytes('many', 335);
    const upload = await storage.createUpload('a.bin', { partSize: 10 });

    await upload.send(new Blob([bytes]));

    expect(relay.requests.filter(({ path }) => path.endsWith('/compose'))).toHaveLength(3);
    expect(fingerprint(await storage.readToBuffer('a.bin'))).toBe(fingerprint(bytes));
  });

  test('a prepared part that is too short is not listed, and a prepared part has no storage class', async () => {
    const { adapter } = await open();
    const storage = new FileStorage(
      new GoogleCloudStorageAdapter(adapter.bucket, { storageClass: 'ARCHIVE' }),
    );
    const upload = await storage.createUpload('a.bin', { size: 10 });
    const { url, method, headers } = await upload.preparePart(1);

    expect((await fetch(url, { method, headers, body: 'short' })).status).toBe(200);

    expect(headers).not.toHaveProperty('x-goog-storage-class');
    expect(await upload.parts()).toEqual([]);
    await expect(upload.complete()).rejects.toThrow('Part 1 must have 10 bytes, not 5.');
  });
});

describeAzure('Resumable uploads on Azure', (rig) => {
  const { open, relay, bytes, partSize } = rig;
  testCloudUploads(rig);

  test('a visibility that the container cannot give is refused at the start', async () => {
    const { storage } = await open();

    await expect(storage.createUpload('a.bin', { visibility: 'public' })).rejects.toMatchObject({
      code: 'unsupported',
    });
  });

  test('a prepared part that is too large is never joined', async () => {
    const { storage } = await open();
    const upload = await storage.createUpload('a.bin', { maxSize: 5 });
    const { url, method, headers } = await upload.preparePart(1, { size: 5 });
    await fetch(url, { method, headers, body: 'far too large' });

    expect(upload.enforcesPartSize).toBe(false);
    await expect(upload.complete()).rejects.toMatchObject({ code: 'too-large' });
  });

  test('a part that is replaced during the completion stops it', async () => {
    const { storage } = await open();
    const upload = await storage.createUpload('a.bin');
    await upload.writePart(1, 'first');
    relay.intercept(
      async ({ query }) => void (query.get('comp') === 'block' && (await upload.writePart(1, 'second'))),
    );

    await expect(upload.complete()).rejects.toThrow('A part changed');

    expect(await storage.fileExists('a.bin')).toBe(false);
  });

  test('only the file gets the access tier', async () => {
    const { adapter } = await open();
    const storage = new FileStorage(
      new AzureStorageBlobStorageAdapter(adapter.client, { accessTier: 'Archive' }),
    );
    const upload = await storage.createUpload('a.bin', { partSize });
    await sendParts(upload, bytes);

    await upload.complete();

    const archived = relay.requests.filter(({ headers }) => headers['x-ms-access-tier'] === 'Archive');
    expect(archived.map(commits)).toEqual([true]);
  });
});
