import { createHash } from 'node:crypto';
import { gzipSync } from 'node:zlib';
import { FileStorage, verbatimPathNormalizer } from '@larder/file-storage';
import { describe, expect, test } from 'vitest';
import { found, IN_PARTS, listing, MiB, scripted, TWO_PARTS } from './test/scripted.ts';

const UNSUPPORTED = { code: 'unsupported' };
const contents = (...keys: string[]) => keys.map((key) => `<Contents><Key>${key}</Key></Contents>`).join('');

describe('an endpoint of which nothing is declared', () => {
  const UNDECLARED = { provider: undefined };

  test('refuses a condition with the setting that would allow it', async () => {
    const { storage } = await scripted({}, UNDECLARED);
    await expect(storage.write('a', 'text', { ifNotExists: true })).rejects.toThrow(/ifNotExists.* provider/);
  });

  test('is sent no condition, which it might ignore', async () => {
    const { storage, actions } = await scripted({}, UNDECLARED);
    await expect(storage.write('a', 'text', { ifNotExists: true })).rejects.toMatchObject(UNSUPPORTED);
    await expect(storage.write('a', 'text', { ifMatch: 'v1' })).rejects.toMatchObject(UNSUPPORTED);
    await expect(storage.copyFile('a', 'b', { ifNotExists: true })).rejects.toMatchObject(UNSUPPORTED);
    await expect(storage.deleteFile('a', { ifMatch: 'v1' })).rejects.toMatchObject(UNSUPPORTED);
    await expect(storage.prepareUpload('a', { maxSize: 1 })).rejects.toMatchObject(UNSUPPORTED);
    expect(actions()).toEqual([]);
  });

  test('is sent no new checksum and no underscore, and gets Content-MD5 with a batch', async () => {
    const { storage, server, sent } = await scripted(
      { ListObjectsV2: () => listing(contents('d/a', 'd/é')) },
      UNDECLARED,
    );
    await storage.write('a', 'text', { metadata: { user_id: '7', userId: '7' }, lastModified: 0 });
    await storage.write('a', TWO_PARTS, IN_PARTS);
    await storage.readToString('a');
    await storage.deleteDirectory('d');
    const names = server.requests.flatMap(({ headers }) => Object.keys(headers));
    expect(names.filter((name) => /checksum|trailer|_/.test(name))).toEqual([]);
    const [{ headers, body }] = sent('DeleteObjects');
    expect(headers['content-md5']).toBe(createHash('md5').update(body).digest('base64'));
  });

  test('is sent no key that it might take for another', async () => {
    const { adapterWith, actions } = await scripted();
    const adapter = adapterWith({ bucket: 'files', prefix: 'p' });
    const storage = new FileStorage(adapter, { pathNormalizer: verbatimPathNormalizer });
    for (const path of ['../a', 'a/./b', 'a//b']) {
      const calls = [
        () => storage.read(path),
        () => storage.write(path, 'text'),
        () => storage.list(path).toArray(),
        () => storage.deleteFiles([path, `${path}2`]),
        () => storage.temporaryUrl(path),
      ];
      for (const call of calls) await expect(call()).rejects.toMatchObject({ code: 'invalid-path' });
    }
    expect(actions()).toEqual([]);
  });
});

describe('a store that obeys conditions on PUT alone', () => {
  test('gets a large conditional write and a conditional copy as one PUT each', async () => {
    const { storage, actions, sent } = await scripted({}, { provider: 'ceph' });
    await storage.write('a', TWO_PARTS, { ...IN_PARTS, ifMatch: 'v1' });
    await storage.copyFile('a', 'b', { ifNotExists: true });
    expect(actions().filter((action) => /Put|Copy|Upload/.test(action))).toEqual(['PutObject', 'PutObject']);
    expect(sent('PutObject').map(({ headers }) => headers['if-match'] ?? headers['if-none-match'])).toEqual([
      'v1',
      '*',
    ]);
  });

  test('gets nothing of a conditional stream that outgrows one PUT', async () => {
    const { storage, actions } = await scripted({}, { provider: 'ceph' });
    const chunks = Array(65).fill(Buffer.alloc(MiB));
    await expect(storage.write('a.bin', chunks, { ifNotExists: true })).rejects.toMatchObject(UNSUPPORTED);
    expect(actions()).toEqual([]);
  });
});

test('a store that ignores conditions and ranges on reads is found out', async () => {
  const { storage } = await scripted();
  await expect(storage.read('a', { ifMatch: 'v0' })).rejects.toMatchObject({ code: 'precondition-failed' });
  await expect(storage.read('a', { ifNoneMatch: 'v1' })).rejects.toMatchObject({ code: 'not-modified' });
  await expect(storage.read('a', { range: { start: 1 } })).rejects.toMatchObject(UNSUPPORTED);
});

// github.com/rclone/rclone/issues/8137: R2 inflates a gzip file for a request that does not accept gzip, and
// compresses a plain file for one that does. Either way the reply has no length.
describe('R2', () => {
  const packed = gzipSync('text');
  function serve({ method, path, headers }, response) {
    const isPacked = path.endsWith('.gz');
    if (isPacked !== (headers['accept-encoding'] === 'gzip')) {
      response.writeHead(200, { etag: 'W/"v1"' }).write(isPacked ? 'text' : packed);
      return void response.end();
    }
    const body = isPacked ? packed : 'text';
    const stored = found({ 'content-length': body.length, ...(isPacked && { 'content-encoding': 'gzip' }) });
    return { ...stored, body: method === 'HEAD' ? '' : body };
  }
  const r2 = () => scripted({ GetObject: serve, HeadObject: serve }, { provider: 'r2' });

  test('gives a gzip file as it is stored, when asked again with an unsigned header', async () => {
    const { storage, server } = await r2();
    expect(await storage.readToBuffer('a.gz')).toEqual(packed);
    const stored = { size: packed.length, contentEncoding: 'gzip' };
    expect(await storage.statFile('a.gz')).toMatchObject(stored);
    expect(await storage.moveFile('a.gz', 'b.gz')).toMatchObject(stored);
    for (const { headers } of server.requests) expect(headers.authorization).not.toContain('accept-encoding');
  });

  test('is asked once for a plain file', async () => {
    const { storage, actions } = await r2();
    expect(await storage.readToString('a.txt')).toBe('text');
    expect(await storage.statFile('a.txt')).toMatchObject({ size: 4 });
    expect(actions()).toEqual(['GetObject', 'HeadObject']);
  });
});

test('a store that inflates a file whatever the request accepts is found out', async () => {
  const { storage } = await scripted({
    GetObject(_, response) {
      response.writeHead(200, { etag: 'W/"v1"' }).write('inflated');
      response.end();
    },
  });
  await expect(storage.read('a')).rejects.toMatchObject(UNSUPPORTED);
});

test.each([
  ['r2', [700, 700, 601]],
  ['aws', [1000, 1000, 'single']],
] as const)('%s gets 2,001 deletes as %j', async (provider, sizes) => {
  const { storage, server } = await scripted({}, { provider });
  await storage.deleteFiles(Array.from({ length: 2001 }, (_, index) => `d/${index}`));
  expect(server.requests.map(({ body }) => `${body}`.match(/<Key>/g)?.length ?? 'single')).toEqual(sizes);
});

describe('a listing', () => {
  test.each([
    ['<EncodingType>url</EncodingType>', 'a b+'],
    ['', 'a+b%2B'],
  ])('is decoded only if the reply says %j', async (encoding, path) => {
    const { storage } = await scripted({ ListObjectsV2: () => listing(encoding + contents('a+b%2B')) });
    expect(await storage.list('').toArray()).toMatchObject([{ path }]);
  });

  test('shows nothing from outside the prefix, whatever the store sends', async () => {
    const { storage } = await scripted(
      { ListObjectsV2: () => listing(contents('p/a', 'q/b')) },
      { prefix: 'p' },
    );
    expect(await storage.list('').toArray()).toMatchObject([{ path: 'a' }]);
  });

  test('has its odd keys deleted, each by the request that can carry it', async () => {
    const page = listing(`<EncodingType>url</EncodingType>${contents('d/%01', 'd/../x')}`);
    const { storage, sent } = await scripted({ ListObjectsV2: () => page });
    await storage.deleteDirectory('d');
    expect(sent('DeleteObject').map(({ path }) => path)).toEqual(['/files/d/%01']);
    expect(`${sent('DeleteObjects')[0].body}`).toContain('<Key>d/../x</Key>');
  });
});

describe('a checksum', () => {
  const digest = (algo: string, text: string) => createHash(algo).update(text).digest();
  const etag = `"${digest('md5', 'stored').toString('hex')}"`;
  const sha256 = digest('sha256', 'stored').toString('base64');

  test.each([
    ['md5', { etag }, 'stored'],
    ['md5', { etag, 'x-amz-server-side-encryption': 'AES256' }, 'stored'],
    ['md5', { etag, 'x-amz-server-side-encryption': 'aws:kms' }, 'text'],
    ['md5', { etag, 'x-amz-server-side-encryption-customer-algorithm': 'AES256' }, 'text'],
    ['md5', { etag: etag.replace(/"$/, '-2"') }, 'text'],
    ['sha256', { 'x-amz-checksum-sha256': sha256 }, 'stored'],
    ['sha256', { 'x-amz-checksum-sha256': `${sha256}-2` }, 'text'],
    ['sha256', { 'x-amz-checksum-sha256': sha256, 'x-amz-checksum-type': 'COMPOSITE' }, 'text'],
    ['sha1', { 'x-amz-checksum-sha256': sha256 }, 'text'],
  ])('in %s of a file with %j is the hash of %j', async (algo, headers, text) => {
    const { storage } = await scripted({ HeadObject: () => found(headers) });
    expect(await storage.checksum('a', { algo })).toBe(digest(algo, text).toString('hex'));
  });

  test('that does not match fails the read', async () => {
    const { storage } = await scripted({
      GetObject: () => ({ ...found({ 'x-amz-checksum-crc32': 'AAAAAA==' }), body: 'text' }),
    });
    await expect(storage.readToString('a')).rejects.toMatchObject({ code: 'integrity' });
  });
});
