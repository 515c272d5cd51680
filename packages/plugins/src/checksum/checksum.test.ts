import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import {
  expectBytes,
  failsWith,
  flipBit,
  lent,
  noise,
  readUntilFailure,
  refusesConfig,
  rig,
  withUrls,
} from '../test/rig.ts';
import { checksum } from './checksum.ts';

const plain = noise(300_000);

test.each(['sha256', 'sha512', 'md5'])(
  'stores plain bytes and their %s, which any setting checks',
  async (algorithm) => {
    const { storage, raw, withPlugins, storedKeys, damage } = rig([checksum({ algorithm })]);
    await storage.write('a', lent(plain));
    expectBytes(await raw.readToBuffer('a'), plain);
    const digest = createHash(algorithm).update(plain).digest('base64');
    expect((await raw.statFile('a')).metadata).toEqual({ 'larder-checksum': `${algorithm}-${digest}` });
    expect(await storedKeys()).toEqual(['a']);
    const other = withPlugins(checksum({ algorithm: 'sha1' }));
    expectBytes(await other.readToBuffer('a'), plain);
    await damage('a', flipBit(0));
    await failsWith(other.readToBuffer('a'), 'integrity');
  },
);

test.each([
  ['a flipped bit', flipBit(-1)],
  ['a cut', (bytes) => bytes.subarray(0, 200_000)],
  ['a cut to nothing', (bytes) => bytes.subarray(0, 0)],
])('fails on %s, also after a copy and a move', async (_name, change) => {
  const { storage, damage } = rig([checksum()]);
  await storage.write('a', plain);
  await damage('a', change);
  await storage.copyFile('a', 'b', { metadata: { owner: 'ada' } });
  await storage.moveFile('b', 'c');
  await failsWith(storage.readToBuffer('c'), 'integrity');
  const { bytes, code } = await readUntilFailure(storage, 'c');
  expect(code).toBe('integrity');
  expect(bytes.length).toBeLessThan(Math.max(1, await storage.fileSize('c')));
});

test('checks a range only if it is the whole file', async () => {
  const { storage, damage } = rig([checksum()]);
  await storage.write('a', 'text');
  await damage('a', flipBit(0));
  expect(await storage.readToString('a', { range: { start: 1 } })).toBe('ext');
  await failsWith(storage.readToString('a', { range: { start: 0 } }), 'integrity');
});

test('keeps a damaged file from replacing a good one in another storage', async () => {
  const { storage, damage } = rig([checksum()]);
  const { raw: backup } = rig([]);
  await Promise.all([storage, backup].map((each) => each.write('a', noise(2_000_000))));
  await damage('a', flipBit(7));
  await failsWith(storage.moveFile('a', 'a', { into: backup }), 'integrity');
  expectBytes(await backup.readToBuffer('a'), noise(2_000_000));
});

test('raises no alarm for a file that was overwritten without it, unless required', async () => {
  const { storage, raw, withPlugins } = rig([checksum()], withUrls);
  await storage.write('a', 'old');
  await raw.write('a', 'new');
  expect(await storage.readToString('a')).toBe('new');
  const strict = withPlugins(checksum({ required: true }));
  await failsWith(strict.read('a'), 'integrity', /no checksum/);
  expect([storage, strict].map(({ capabilities }) => capabilities.uploadUrls)).toEqual([true, false]);
});

test('fails on a checksum of an unknown kind', async () => {
  const { storage, raw } = rig([checksum()]);
  await raw.write('a', 'text', { metadata: { 'larder-checksum': 'crc7-AA==' } });
  await failsWith(storage.read('a'), 'integrity', /unknown kind/);
});

test.each([{ algorithm: 'crc7' }, { required: 'yes' }, { extension: '.sum' }])('refuses %o', (options) =>
  refusesConfig(() => checksum(options)),
);
