import { GetObjectTaggingCommand, HeadObjectCommand, PutObjectCommand } from '@aws-sdk/client-s3';
import { FileStorage } from '@larder/file-storage';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { connectS3, type S3Connection } from '../../src/clouds/s3.ts';
import type { S3Service } from '../../src/servers/index.ts';
import { MiB } from './scripted.ts';

const FOREIGN = {
  Metadata: { user_id: '7', 'exif.model': 'X100', title: '=?UTF-8?B?U3RyYcOfZQ==?=' },
  Tagging: 'team=a%20b',
};

/** What another tool stored through the SDK is the same after each way that a file can be moved. */
export function testForeignObjects(service: S3Service): void {
  describe.each([
    ['as it is', 4, {}],
    ['as it is, with no Expires', 4, {}],
    ['with a new header', 4, { cacheControl: 'no-cache' }],
    ['with a condition', 4, { ifNotExists: true }],
    ['in parts', 5 * MiB + 1, {}],
  ])("another tool's file, moved %s,", (way, size, options) => {
    const Expires = way.includes('no Expires') ? undefined : new Date('2030-01-01T00:00:00Z');
    let connection: S3Connection;
    let before: Awaited<ReturnType<typeof inspect>>;

    async function inspect(path: string) {
      const { client, bucket, prefix } = connection.adapter;
      const address = { Bucket: bucket, Key: prefix + path };
      const { Metadata = {}, ExpiresString } = await client.send(new HeadObjectCommand(address));
      const { TagSet } = await client.send(new GetObjectTaggingCommand(address));
      const entries = Object.entries(Metadata).filter(([key]) => !/^larder.write$/.test(key));
      return { headers: { entries: entries.sort(), ExpiresString }, TagSet };
    }

    beforeAll(async () => {
      connection = await connectS3(service, { adapter: { features: { maxCopySize: 5 * MiB } } });
      const { client, bucket: Bucket, prefix } = connection.adapter;
      await client.send(
        new PutObjectCommand({ Bucket, Key: `${prefix}a`, Body: Buffer.alloc(size), Expires, ...FOREIGN }),
      );
      before = await inspect('a');
      await new FileStorage(connection.adapter).moveFile('a', 'b', options);
    });
    afterAll(() => connection.close());

    test('keeps its metadata entries and Expires', async () => {
      expect(before.headers).toMatchObject({ entries: { length: 3 }, ExpiresString: Expires?.toUTCString() });
      expect((await inspect('b')).headers).toEqual(before.headers);
    });

    // Ceph 16 ignores the tags of a multipart upload, and of a copy that replaces headers.
    const fails = service.kind === 'ceph' && ['with a new header', 'in parts'].includes(way);
    test('keeps its tags', { fails }, async () => {
      expect((await inspect('b')).TagSet).toEqual([{ Key: 'team', Value: 'a b' }]);
    });
  });
}
