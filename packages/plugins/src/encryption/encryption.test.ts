import { createHash, scrypt } from 'node:crypto';
import { describe, expect, test, vi } from 'vitest';
import { checksum } from '../index.ts';
import {
  expectBytes,
  failsWith,
  flipBit,
  KEY,
  LONG,
  lent,
  noise,
  OTHER_KEY,
  readUntilFailure,
  refusesConfig,
  rig,
  withUrls,
} from '../test/rig.ts';
import { encryption } from './encryption.ts';
import { keyFromPassword } from './keyring.ts';

vi.mock('node:crypto', async (original) => {
  const crypto = await original();
  return { ...crypto, scrypt: vi.fn(crypto.scrypt) };
});

const SEGMENT = 65_536;
const plain = noise(300_000);
const keys = [KEY];

async function stored(changesTo) {
  const made = rig([encryption({ keys })], changesTo);
  await made.storage.write('a', plain);
  return made;
}

test('stores other bytes each time, and none of the plain ones', async () => {
  const { storage, raw } = rig([encryption({ keys })]);
  await Promise.all(['a', 'b'].map((path) => storage.write(path, 'a secret text')));
  const [a, b] = await Promise.all(['a', 'b'].map((path) => raw.readToBuffer(path)));
  expect(a.includes('secret')).toBe(false);
  expect(a.subarray(40).equals(b.subarray(40))).toBe(false);
  expect((await raw.statFile('a')).metadata).toEqual({});
});

test.each([0, 1, 65_479, 65_480, 65_481, 131_000, 131_001, 1_100_000])(
  'gives the plain size, %i, everywhere',
  async (size) => {
    const { storage } = rig([encryption({ keys })]);
    const bytes = noise(size);
    for (const [contents, options] of [[bytes], [lent(bytes, 7001)], [lent(bytes), { size }]]) {
      const written = await storage.write('a', contents, options);
      const sizes = [
        written,
        await storage.copyFile('a', 'b'),
        await storage.statFile('b'),
        ...(await storage.list().toArray()),
      ];
      expect(sizes.map((file) => file.size)).toEqual(Array(5).fill(size));
      expectBytes(await storage.readToBuffer('b'), bytes);
    }
  },
);

describe('damage', () => {
  const swap = (bytes) =>
    Buffer.concat([0, 2, 1, 3, 4].map((at) => bytes.subarray(at * SEGMENT, (at + 1) * SEGMENT)));
  test.each([
    ['a bit of the length byte', flipBit(0), 0],
    ['a bit of the salt', flipBit(5), 0],
    ['a bit of the nonce', flipBit(39), 0],
    ['a bit of the third segment', flipBit(2 * SEGMENT + 9), 131_000],
    ['a bit of the last tag', flipBit(-1), 262_040],
    ['a cut between segments', (bytes) => bytes.subarray(0, 2 * SEGMENT), 65_480],
    ['a cut inside a segment', (bytes) => bytes.subarray(0, -100), 262_040],
    ['a cut inside a tag', (bytes) => bytes.subarray(0, SEGMENT + 5), 0],
    ['a cut to the size of an empty file', (bytes) => bytes.subarray(0, 56), 0],
    ['a cut to the header', (bytes) => bytes.subarray(0, 40), 0],
    ['a cut to nothing', (bytes) => bytes.subarray(0, 0), 0],
    ['added bytes', (bytes) => Buffer.concat([bytes, Buffer.alloc(20)]), 262_040],
    ['reordered segments', swap, 65_480],
  ])('%s fails, and releases only checked bytes', async (_name, change, sound) => {
    const { storage, damage } = await stored();
    await damage('a', change);
    const { bytes, code } = await readUntilFailure(storage, 'a');
    expect(code).toBe('integrity');
    expect(bytes.length).toBeLessThanOrEqual(sound);
    expectBytes(bytes, plain.subarray(0, bytes.length));
    await failsWith(storage.readToBuffer('a'), 'integrity');
  });

  test('leaves ranges in sound segments readable', async () => {
    const { storage, damage } = await stored();
    await damage('a', flipBit(SEGMENT));
    expectBytes(await storage.readToBuffer('a', { range: { start: 131_000 } }), plain.subarray(131_000));
    await failsWith(storage.readToBuffer('a', { range: { start: 130_999 } }), 'integrity');
  });

  test('frees the download of a file that it refuses', async () => {
    let open = 0;
    const { storage, damage } = await stored((memory) => ({
      async read(...args) {
        const result = await memory.read(...args);
        let isOpen = ++open > 0;
        return {
          ...result,
          close() {
            if (isOpen) open -= 1;
            isOpen = false;
          },
        };
      },
    }));
    await damage('a', flipBit(5));
    for (const range of [undefined, { start: 3 }, { suffix: 3 }])
      await failsWith(storage.read('a', { range }), 'integrity');
    expect(open).toBe(0);
  });
});

describe('keys', () => {
  test('a wrong key or context fails the call, for an empty file too', async () => {
    const { storage, withPlugins } = await stored();
    await storage.write('empty', '');
    for (const options of [{ keys: [OTHER_KEY] }, { keys, associatedData: 'tenant' }]) {
      for (const path of ['a', 'empty'])
        await failsWith(withPlugins(encryption(options)).read(path), 'integrity', /No key/);
    }
  });

  test('the first writes and any reads, ranges too', async () => {
    const { storage, withPlugins } = await stored();
    const rotated = withPlugins(encryption({ keys: [OTHER_KEY, KEY] }));
    expectBytes(await rotated.readToBuffer('a', { range: { start: 200_000 } }), plain.subarray(200_000));
    await rotated.write('a', await rotated.read('a'));
    await failsWith(storage.read('a'), 'integrity');
    expectBytes(await withPlugins(encryption({ keys: [OTHER_KEY] })).readToBuffer('a'), plain);
  });

  test('may be wiped once they are given', async () => {
    const key = Uint8Array.from(KEY);
    const { storage, withPlugins } = rig([encryption({ keys: [key] })]);
    key.fill(0);
    await storage.write('a', 'text');
    expect(await withPlugins(encryption({ keys })).readToString('a')).toBe('text');
  });

  test('a copy onto itself from a second storage takes the new key, and keeps the rest', async () => {
    const { storage, withPlugins } = rig([encryption({ keys: [KEY] })]);
    const attributes = { cacheControl: 'no-store', contentEncoding: 'br', metadata: { owner: 'ada' } };
    const { etag } = await storage.write('a', 'text', { ...attributes, visibility: 'public' });
    const open = () => withPlugins(encryption({ keys: [OTHER_KEY, KEY] }));
    await open().copyFile('a', 'a', { into: open(), ifMatch: etag });
    const rotated = withPlugins(encryption({ keys: [OTHER_KEY] }));
    expect([await rotated.readToString('a'), await rotated.visibility('a')]).toEqual(['text', 'public']);
    expect(await rotated.statFile('a')).toMatchObject(attributes);
  });

  test('a password is derived once, in either Unicode form, and can be rotated away', async () => {
    const { storage, withPlugins } = rig([encryption({ password: 'caf\u00e9', salt: 'shop' })]);
    await Promise.all(['a', 'b', 'c'].map((path) => storage.write(path, path)));
    expect(await storage.readToString('b')).toBe('b');
    expect(scrypt).toHaveBeenCalledOnce();
    const old = await keyFromPassword('cafe\u0301', 'shop');
    expect(await withPlugins(encryption({ keys: [KEY, old] })).readToString('c')).toBe('c');
    await failsWith(withPlugins(encryption({ password: 'caf\u00e9' })).read('c'), 'integrity');
  });
});

describe('ranges', () => {
  test.each([
    [{ start: 5, end: 9 }, [{ start: 0, end: SEGMENT - 1 }]],
    [{ start: 65_479, end: 65_480 }, [{ start: 0, end: 2 * SEGMENT - 1 }]],
    [
      { start: 65_480, end: 130_999 },
      [
        { start: 0, end: 55 },
        { start: SEGMENT, end: 2 * SEGMENT - 1 },
      ],
    ],
    [
      { suffix: 10 },
      [
        { start: 0, end: 55 },
        { start: 4 * SEGMENT, end: 5 * SEGMENT - 1 },
      ],
    ],
    [{ start: 1, end: Number.MAX_SAFE_INTEGER }, [{ start: 0 }]],
  ])('%o fetches only its segments', async (range, fetched) => {
    const { storage, calls } = await stored();
    const expected = range.suffix
      ? plain.subarray(-range.suffix)
      : plain.subarray(range.start, range.end + 1);
    expectBytes(await storage.readToBuffer('a', { range }), expected);
    expect(calls.filter(({ name }) => name === 'read').map(({ request }) => request.range)).toEqual(fetched);
  });

  test.each([true, false])(
    'start again if the file is replaced after its header came (conditions: %s)',
    async (conditionalReads) => {
      let replace = () => storage.write('a', noise(200_000, 1));
      const { storage } = await stored((memory) => ({
        capabilities: { conditionalReads },
        async read(...args) {
          const result = await memory.read(...args);
          await replace?.();
          replace = undefined;
          return result;
        },
      }));
      expectBytes(await storage.readToBuffer('a', { range: { suffix: 9 } }), noise(200_000, 1).subarray(-9));
    },
  );
});

describe('files that are not encrypted', () => {
  const files = {
    empty: Buffer.alloc(0),
    short: Buffer.from('(a)'),
    lisp: Buffer.from('(print 1)\n'.repeat(20)),
    noise: plain,
  };

  test('are refused, and can still be found and deleted', async () => {
    const { storage, raw } = rig([encryption({ keys })]);
    for (const [path, bytes] of Object.entries(files)) {
      await raw.write(path, bytes);
      await failsWith(storage.read(path), 'integrity');
      expect(await storage.fileExists(path)).toBe(true);
      await storage.deleteFile(path);
    }
  });

  test('are read, with their own sizes, where allowed', async () => {
    const { storage, raw } = rig([encryption({ keys, allowUnencrypted: true })]);
    await storage.write('ciphertext', plain);
    for (const [path, bytes] of Object.entries(files)) await raw.write(path, bytes);
    const all = { ...files, ciphertext: plain };
    for (const { path, size } of await storage.list().toArray()) {
      expect([size, (await storage.copyFile(path, 'copy')).size]).toEqual([
        all[path].length,
        all[path].length,
      ]);
      expectBytes(await storage.readToBuffer('copy'), all[path]);
      if (size === 0) continue;
      expectBytes(
        await storage.readToBuffer(path, { range: { start: 1, end: 2 } }),
        all[path].subarray(1, 3),
      );
      expectBytes(await storage.readToBuffer(path, { range: { suffix: 2 } }), all[path].subarray(-2));
    }
  });

  test('do not include a file whose key is missing', async () => {
    const { withPlugins } = await stored();
    await failsWith(
      withPlugins(encryption({ keys: [OTHER_KEY], allowUnencrypted: true })).read('a'),
      'integrity',
    );
  });
});

test('turns off URLs, uploads and the digest of the ciphertext', async () => {
  const { storage } = await stored(withUrls);
  for (const method of ['publicUrl', 'temporaryUrl', 'prepareUpload'])
    await failsWith(storage[method]('a'), 'unsupported');
  expect(await storage.checksum('a')).toBe(createHash('sha256').update(plain).digest('hex'));
});

test("takes the overhead off the store's largest file", async () => {
  const { storage, raw } = rig([encryption({ keys })], () => ({
    capabilities: { limits: { maxFileSize: 100 } },
  }));
  await storage.write('a', noise(44));
  expect(await raw.fileSize('a')).toBe(100);
  await failsWith(storage.write('a', noise(45)), 'too-large');
});

test.each([
  undefined,
  {},
  { keys: [] },
  { keys: [KEY.subarray(1)] },
  { keys: ['hunter2'] },
  { keys: KEY },
  { key: KEY },
  { password: '' },
  { password: 'hunter2', keys },
  { keys, salt: 'hunter2' },
  { keys, associatedData: 'a'.repeat(1025) },
  'hunter2',
])('refuses bad options, and shows no secret (%#)', (options) => {
  refusesConfig(() => encryption(options), /^encryption\(\): (?!.*hunter2)/);
});

test('shows the true size of a plain file that is too short to be encrypted', async () => {
  const { storage, raw } = rig([encryption({ keys })]);
  await raw.write('a', 'hello');
  expect(await storage.fileSize('a')).toBe(5);
  expect(await storage.list('').toArray()).toMatchObject([{ size: 5 }]);
  await failsWith(storage.readToString('a'), 'integrity', /allowUnencrypted/);
});

test.each([0, 65_480, 65_481, LONG])('refuses to encrypt a file of %i bytes twice in place', async (size) => {
  const { storage, raw } = rig([checksum(), encryption({ keys: [OTHER_KEY, KEY] })]);
  await raw.write('a', noise(size));
  await raw.copyFile('a', 'a', { into: storage });
  await failsWith(raw.copyFile('a', 'a', { into: storage }), 'invalid-argument', /encrypted already/);
  await failsWith(storage.write('a', await raw.read('a')), 'invalid-argument', /encrypted already/);
  expectBytes(await storage.readToBuffer('a'), noise(size));
});

test("stores another file's ciphertext like any other contents", async () => {
  const { storage, raw } = await stored();
  for (const _time of ['new', 'replacing']) await raw.copyFile('a', 'b', { into: storage });
  expectBytes(await storage.readToBuffer('b'), await raw.readToBuffer('a'));
});

test('warns of a password without a salt, and names the salt that opens its files', async () => {
  const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
  const { storage, withPlugins } = rig([encryption({ password: 'long' })]);
  await storage.write('a', 'text');
  const salt = /salt: '(.+)'/.exec(warn.mock.calls[0][0])[1];
  expect(await withPlugins(encryption({ password: 'long', salt })).readToString('a')).toBe('text');
  expect(warn).toHaveBeenCalledOnce();
  warn.mockRestore();
});
