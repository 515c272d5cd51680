import { gzipSync } from 'node:zlib';
import { FileStorage, openStorage } from '@larder/file-storage';
import { s3Opener } from '@larder/s3';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { connectNativeS3 } from '../../src/clouds/native-s3.ts';
import { connectS3 } from '../../src/clouds/s3.ts';
import { fingerprint, seededBytes } from '../../src/faults/contents.ts';
import type { S3Service } from '../../src/servers/index.ts';
import { IN_PARTS } from './scripted.ts';

const PATH = "d/007 a+b%2F(é)!'*&<.txt";
const ATTRIBUTES = {
  mimeType: 'text/plain; charset=utf-8',
  cacheControl: 'max-age=60,  public',
  contentLanguage: 'de',
  metadata: { userId: 'Straße', user_name: ' a  b ' },
};
const LARGE = seededBytes('large', IN_PARTS.chunkSize + 1);

/** `@larder/s3` and `@larder/aws-s3` on one bucket. */
export function testBothPackages(service: S3Service): void {
  async function connect(features = {}) {
    const sdk = await connectS3(service, { prefix: 'p', adapter: { features } });
    onTestFinished(sdk.close);
    const place = { bucket: sdk.bucket, prefix: sdk.adapter.prefix };
    const native = await connectNativeS3(service, { ...place, adapter: { features } });
    onTestFinished(native.close);
    return {
      url: sdk.url,
      env: sdk.env,
      sdk: new FileStorage(sdk.adapter),
      native: new FileStorage(native.adapter),
    };
  }

  describe.each([
    ['sdk', 'native'],
    ['native', 'sdk'],
  ])('what %s wrote, %s', (writer, reader) => {
    test.each([
      ['text', Buffer.from('text'), { ifNotExists: true, lastModified: 1_000_000 }],
      ['nothing', Buffer.alloc(0), {}],
      ['gzip', gzipSync('text'), { contentEncoding: 'gzip' }],
      ['parts', LARGE, IN_PARTS],
    ])('reads, describes and moves alike: %s', async (_, bytes, options) => {
      const both = await connect({ maxCopySize: IN_PARTS.chunkSize });
      const [first, second] = [both[writer], both[reader]];
      const { etag } = await first.write(PATH, bytes, { ...ATTRIBUTES, ...options });
      expect(await second.statFile(PATH)).toEqual(await first.statFile(PATH));
      expect(await second.list('d').toArray()).toMatchObject([{ path: PATH, size: bytes.length, etag }]);
      expect(fingerprint(await second.readToBuffer(PATH, { ifMatch: etag }))).toBe(fingerprint(bytes));
      await second.moveFile(PATH, 'moved');
      expect(await first.statFile('moved')).toMatchObject(ATTRIBUTES);
      expect(fingerprint(await first.readToBuffer('moved'))).toBe(fingerprint(bytes));
    });

    test('is kept by a move onto itself', async () => {
      const both = await connect();
      await both[writer].write('a', 'text');
      await both[writer].moveFile('a', 'a', { into: both[reader] });
      expect(await both[reader].readToString('a')).toBe('text');
    });
  });

  test('one storage URL opens the same place in both', async () => {
    const { sdk, url, env } = await connect();
    onTestFinished(() => void vi.unstubAllEnvs());
    for (const [name, value] of Object.entries(env)) vi.stubEnv(name, value);
    await (await openStorage(url, [s3Opener])).write('a.txt', 'text');
    expect(await sdk.readToString('a.txt')).toBe('text');
  });
}
