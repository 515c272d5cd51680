import { HeadObjectCommand, PutBucketPolicyCommand, PutObjectCommand } from '@aws-sdk/client-s3';
import { FileStorage } from '@larder/file-storage';
import { InMemoryStorageAdapter } from '@larder/in-memory';
import { describe, expect, onTestFinished, test } from 'vitest';
import { connectS3, type S3ConnectOptions } from '../src/clouds/s3.ts';
import { describeService } from '../src/servers/describe-service.ts';
import { MINIO_KMS_KEY } from '../src/servers/flags.ts';
import { testForeignObjects } from './test/foreign-objects.ts';
import { BUCKETS, versioned } from './test/minio-buckets.ts';
import { IN_PARTS, TWO_PARTS } from './test/scripted.ts';

const UNSUPPORTED = { code: 'unsupported' };
const PRIVATE = { visibility: 'private' } as const;

describeService('minio', 'MinIO', (service) => {
  async function connect(options?: S3ConnectOptions) {
    const { adapter, bucket: Bucket, close } = await connectS3(service, options);
    onTestFinished(close);
    const storage = new FileStorage(adapter);
    return {
      storage,
      Bucket,
      client: adapter.client,
      isOpen: async (path: string) => (await fetch(await storage.publicUrl(path), { method: 'HEAD' })).ok,
      /** The statement that `mc anonymous set download` makes for files. */
      allowDownloads(keys: string, more = {}) {
        const who = { Effect: 'Allow', Principal: { AWS: ['*'] }, Action: ['s3:GetObject'] };
        const Statement = [{ ...who, Resource: [`arn:aws:s3:::${Bucket}/${keys}`], ...more }];
        const Policy = JSON.stringify({ Version: '2012-10-17', Statement });
        return adapter.client.send(new PutBucketPolicyCommand({ Bucket, Policy }));
      },
    };
  }

  describe.each(BUCKETS)('a %s bucket', (_, configure) => {
    test('with no policy is private', async () => {
      const { storage, isOpen } = await connect({ configure });
      await storage.write('a', 'text', PRIVATE);
      expect([await storage.visibility('a'), await isOpen('a')]).toEqual(['private', false]);
      await expect(storage.changeVisibility('a', 'public')).rejects.toMatchObject(UNSUPPORTED);
    });

    // MinIO's policy status is true only if anyone may also write, so it cannot be what the adapter asks.
    test.each(['minio', 'generic'] as const)(
      'that anyone may download from is public, as %s',
      async (provider) => {
        const { storage, isOpen, allowDownloads } = await connect({ configure, adapter: { provider } });
        await allowDownloads('*');
        await storage.write('a', 'text');
        expect([await storage.visibility('a'), await isOpen('a')]).toEqual(['public', true]);
        const memory = new FileStorage(new InMemoryStorageAdapter());
        await memory.write('secret', 'text', PRIVATE);
        await expect(storage.write('b', 'text', PRIVATE)).rejects.toMatchObject(UNSUPPORTED);
        await expect(memory.copyFile('secret', 'b', { into: storage })).rejects.toMatchObject(UNSUPPORTED);
        expect(await storage.fileExists('b')).toBe(false);
      },
    );

    test('with a policy for one prefix is public just there', async () => {
      const { storage, isOpen, allowDownloads } = await connect({ configure, prefix: 'p' });
      await allowDownloads('p/open/*');
      await storage.write('open/a', 'text', { visibility: 'public' });
      await storage.write('opener', 'text', PRIVATE);
      expect([await isOpen('open/a'), await isOpen('opener')]).toEqual([true, false]);
    });

    test('with a policy that depends on the request is not called private', async () => {
      const { storage, allowDownloads } = await connect({ configure });
      await allowDownloads('*', { Condition: { StringLike: { 'aws:Referer': ['https://example.com/*'] } } });
      await storage.write('a', 'text');
      await expect(storage.visibility('a')).rejects.toThrow('bucketVisibility');
    });
  });

  testForeignObjects(service);

  test.each([
    ['whole', 'text', {}],
    ['with a condition', 'text', { ifNotExists: true }],
    ['in parts', TWO_PARTS, {}],
  ])('a file keeps its own KMS key when it is moved %s', async (_, Body, options) => {
    const { storage, client, Bucket } = await connect({
      adapter: { features: { maxCopySize: IN_PARTS.chunkSize } },
    });
    const key = { ServerSideEncryption: 'aws:kms', SSEKMSKeyId: `arn:aws:kms:${MINIO_KMS_KEY}` } as const;
    await client.send(new PutObjectCommand({ Bucket, Key: 'a', Body, ...key }));
    await storage.moveFile('a', 'b', options);
    expect(await client.send(new HeadObjectCommand({ Bucket, Key: 'b' }))).toMatchObject(key);
  });

  test('a KMS key that does not exist is a wrong setting', async () => {
    const { storage } = await connect({ adapter: { encryption: { type: 'kms', keyId: 'missing' } } });
    await expect(storage.write('a', 'text')).rejects.toMatchObject({ code: 'invalid-config' });
  });

  test('metadata in many keys is refused with the reason: MinIO counts their x-amz-meta-', async () => {
    const { storage } = await connect();
    const metadata = Object.fromEntries(Array.from({ length: 20 }, (_, n) => [`k${10 + n}`, 'v'.repeat(97)]));
    await expect(storage.write('a', 'text', { metadata })).rejects.toMatchObject({
      code: 'too-large',
      message: expect.stringContaining('11 bytes for each key'),
    });
  });

  test('a deleted folder is not listed in a versioned bucket', async () => {
    const { storage } = await connect({ configure: versioned });
    for (const path of ['gone/deep/a', 'kept/deep/a']) await storage.write(path, 'text');
    await storage.createDirectory('empty');
    await storage.deleteDirectory('gone');
    expect((await storage.list('').toArray()).map(({ path }) => path)).toEqual(['empty', 'kept']);
  });

  describe('files that a file hides from listings', () => {
    const PATHS = ['d/a/b/c', 'd/a/b', 'd/a'];
    async function remainingAfter(directory: string, options?: S3ConnectOptions) {
      const { storage } = await connect(options);
      for (const path of PATHS) await storage.write(path, 'text');
      await storage.deleteDirectory(directory);
      const exists = await Promise.all(PATHS.map((path) => storage.fileExists(path)));
      return PATHS.filter((_, index) => exists[index]);
    }

    test('go with a directory above them', async () => {
      expect(await remainingAfter('d')).toEqual([]);
    });

    // Any deleted file could hide some, and MinIO answers alike whether or not it does, so an error cannot stand in.
    test.fails('go with a directory above them in a versioned bucket, where a delete marker hides them', async () => {
      expect(await remainingAfter('d', { configure: versioned })).toEqual([]);
    });

    test('go with the directory that has the name of that file', async () => {
      expect(await remainingAfter('d/a')).toEqual(['d/a']);
    });

    test.each(BUCKETS.slice(0, 2))(
      'go whatever their names, and the file stays, in a %s bucket',
      async (_, configure) => {
        const { storage } = await connect({ configure, prefix: 'p' });
        const names = [
          'b',
          'deep/er/c',
          '.env',
          '..x',
          '0',
          'Z',
          '%41',
          'a b',
          'x',
          'xl',
          'xl.',
          'xl.met',
          'xl.metal',
          'xm',
          'z/z',
          'é',
          '😀',
        ];
        const hidden = names.map((name) => `a/${name}`);
        for (const path of [...hidden, 'a', 'a.txt', 'ab/c']) await storage.write(path, 'text');
        await storage.deleteDirectory('a');
        for (const path of hidden) expect(await storage.fileExists(path), path).toBe(false);
        const left = await storage.list('').recursive().toArray();
        expect(left.map(({ path }) => path)).toEqual(['a', 'a.txt', 'ab/c']);
        expect(await storage.directoryExists('a')).toBe(false);
        expect(await storage.readToString('a')).toBe('text');
      },
    );
  });
});
