import { brotliDecompressSync, gunzipSync, gzipSync, inflateSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import {
  expectBytes,
  failsWith,
  flipBit,
  lent,
  MIB,
  noise,
  pattern,
  readUntilFailure,
  refusesConfig,
  rig,
  withUrls,
} from '../test/rig.ts';
import { compression } from './compression.ts';

const plain = pattern(500_000);
const marked = (mark) => ({ metadata: { 'larder-compression': mark } });

describe.each([
  ['gzip', gunzipSync],
  ['deflate', inflateSync],
  ['brotli', brotliDecompressSync],
])('%s', (algorithm, inflate) => {
  test('stores the standard format, which a storage set to another algorithm reads', async () => {
    const { storage, raw, withPlugins } = rig([compression({ algorithm })]);
    for (const bytes of [plain, Buffer.alloc(0)]) {
      for (const contents of [bytes, lent(bytes, 3000)]) {
        expect(await storage.write('a', contents)).toMatchObject({ size: bytes.length, metadata: {} });
        expect(await raw.fileSize('a')).toBeLessThan(5000);
        expectBytes(inflate(await raw.readToBuffer('a')), bytes);
        expectBytes(await withPlugins(compression({ algorithm: 'deflate' })).readToBuffer('a'), bytes);
      }
    }
  });

  test.each([0, 1, 2, 6, 9])('at level %i, refuses a file that has lost its metadata', async (level) => {
    const { storage, raw } = rig([compression({ algorithm, level })]);
    for (const bytes of [plain, Buffer.alloc(0)]) {
      await storage.write('a', bytes);
      await raw.write('b', await raw.readToBuffer('a'));
      for (const range of [undefined, { suffix: 1 }]) {
        await failsWith(storage.read('b', { range }), 'integrity', new RegExp(`inflate it as ${algorithm}`));
      }
      expectBytes(inflate(await raw.readToBuffer('b')), bytes);
    }
  });

  test('stores a file that is itself one of its own', async () => {
    const { storage, raw } = rig([compression({ algorithm })]);
    await storage.write('a', plain);
    await storage.write('b', await raw.readToBuffer('a'));
    expectBytes(await storage.readToBuffer('b'), await raw.readToBuffer('a'));
  });

  test.each([
    ['a cut', (bytes) => bytes.subarray(0, -1)],
    ['a cut to nothing', (bytes) => bytes.subarray(0, 0)],
    ['added bytes', (bytes) => Buffer.concat([bytes, Buffer.from('more')])],
    ['added zeros', (bytes) => Buffer.concat([bytes, Buffer.alloc(4)])],
    // Brotli has no check of its own.
    ...(algorithm === 'brotli' ? [] : [['a flipped bit', flipBit(100_000)]]),
  ])('fails on %s before the last byte is out', async (_name, change) => {
    const { storage, damage } = rig([compression({ algorithm })]);
    await storage.write('a', noise(200_000));
    await damage('a', change);
    const { bytes, code } = await readUntilFailure(storage, 'a');
    expect(code).toBe('integrity');
    expect(bytes.length).toBeLessThan(200_000);
  });
});

test('reads files that were written without it as they are, gzip files too', async () => {
  const { storage, raw } = rig([compression()]);
  const archive = gzipSync(plain);
  await raw.write('a.gz', archive);
  await storage.write('b.gz', archive);
  for (const path of ['a.gz', 'b.gz']) {
    expectBytes(await storage.readToBuffer(path), archive);
    expectBytes(await storage.readToBuffer(path, { range: { start: 5, end: 9 } }), archive.subarray(5, 10));
  }
  expect((await storage.list().toArray()).map(({ size }) => size)).toEqual([archive.length, archive.length]);
});

test('reads ranges, and fetches no further than it must', async () => {
  let fetched = 0;
  const { storage } = rig([compression({ level: 0 })], (memory) => ({
    async read(path, request) {
      const { file, body } = await memory.read(path, { ...request, bufferUpTo: 0 });
      async function* counted() {
        for await (const chunk of body) {
          fetched += chunk.length;
          yield chunk;
        }
      }
      return { file, body: counted() };
    },
  }));
  const bytes = noise(4 * MIB);
  await storage.write('a', bytes);
  expectBytes(
    await storage.readToBuffer('a', { range: { start: 65_535, end: 65_536 } }),
    bytes.subarray(65_535, 65_537),
  );
  expect(fetched).toBeLessThan(2 * MIB);
  expectBytes(await storage.readToBuffer('a', { range: { suffix: 70_000 } }), bytes.subarray(-70_000));
});

test('lists names without asking about each file, and leaves out a file that has gone', async () => {
  const { storage, calls } = rig([compression()], (memory) => ({
    stat: async (path) => (path === 'gone' ? undefined : memory.stat(path)),
  }));
  await Promise.all(['gone', 'kept'].map((path) => storage.write(path, plain)));
  await storage.list('', { namesOnly: true }).toArray();
  expect(calls.filter(({ name }) => name === 'stat')).toEqual([]);
  expect(await storage.list().toArray()).toMatchObject([{ path: 'kept', size: plain.length }]);
});

describe('a bomb', () => {
  const bomb = gzipSync(Buffer.alloc(16 * MIB));

  test('that owns up to its size is refused by either maxBytes', async () => {
    const { storage, raw, withPlugins } = rig([compression({ maxBytes: MIB })]);
    await raw.write('a', bomb, marked(`gzip:${16 * MIB}`));
    await failsWith(storage.read('a'), 'too-large');
    await failsWith(withPlugins(compression()).readToBuffer('a', { maxBytes: MIB }), 'too-large');
  });

  test('that understates its size is stopped there', async () => {
    const { storage, raw } = rig([compression()]);
    await raw.write('a', bomb, marked('gzip:100000'));
    const { bytes, code } = await readUntilFailure(storage, 'a');
    expect(code).toBe('integrity');
    expect(bytes.length).toBeLessThan(100_000);
  });

  test('cannot be written either', () =>
    failsWith(rig([compression({ maxBytes: 1000 })]).storage.write('a', lent(plain)), 'too-large'));
});

test.each(['gzip:5', 'zstd:4', 'gzip:-1', 'constructor:4', ''])('fails on the mark %j', async (mark) => {
  const { storage, raw } = rig([compression()]);
  await raw.write('a', gzipSync('text'), marked(mark));
  await failsWith(storage.readToBuffer('a'), 'integrity');
});

test('does not take a failed download for damage', async () => {
  const { storage } = rig([compression()], (memory) => ({
    capabilities: { ranges: false },
    async read(path) {
      async function* broken() {
        yield gzipSync(plain).subarray(0, 20);
        throw Object.assign(new Error('reset'), { code: 'ECONNRESET' });
      }
      return { file: await memory.stat(path), body: broken() };
    },
  }));
  await storage.write('a', plain);
  await failsWith(storage.readToBuffer('a'), 'unavailable');
});

test('turns off download URLs, and the digest of the compressed bytes', async () => {
  const { storage, raw } = rig([compression()], withUrls);
  await storage.write('a', plain);
  await raw.write('plain', plain);
  for (const method of ['publicUrl', 'temporaryUrl']) await failsWith(storage[method]('a'), 'unsupported');
  expect(await storage.checksum('a')).toBe(await raw.checksum('plain'));
});

test('asks for parts that are large enough for a huge file', async () => {
  const { storage, calls } = rig([compression({ level: 0 })], () => ({
    capabilities: { limits: { maxFileSize: 2 ** 50 } },
    write: () => Promise.reject(new Error('Enough.')),
  }));
  await failsWith(storage.write('a', lent(noise(9 * MIB)), { size: 2 ** 40 }), 'unknown', /Enough/);
  expect(calls[0].request.chunkSize * 10_000).toBeGreaterThan(2 ** 40);
});

test.each([{ algorithm: 'zip' }, { level: 10 }, { level: 1.5 }, { maxBytes: -1 }, { algo: 'gzip' }, null])(
  'refuses %o',
  (options) => refusesConfig(() => compression(options)),
);
