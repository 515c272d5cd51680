import { wrapAdapter } from '@larder/file-storage/adapter';
import { describe, expect, test } from 'vitest';
import { checksum, compression, encryption, readOnly } from '../index.ts';
import { failsWith, flipBit, KEY, OTHER_KEY, rig } from '../test/rig.ts';

const strict = checksum({ required: true });
const encrypted = encryption({ keys: [KEY] });

describe.each([
  ['checksum', [strict]],
  ['compression', [compression()]],
  ['checksum, compression, encryption', [strict, compression(), encrypted]],
  ['compression, encryption, checksum', [compression(), encrypted, strict]],
])('a file of %s', (_name, plugins) => {
  test('still reads after a storage without plugins has replaced its metadata', async () => {
    const { storage, raw } = rig(plugins);
    await storage.write('a', 'text', { metadata: { old: '0' } });
    await raw.copyFile('a', 'b', { metadata: {} });
    await raw.moveFile('b', 'c', { metadata: { x: '1' } });
    await raw.copyFile('c', 'c', { metadata: { y: '2' } });
    expect((await storage.statFile('c')).metadata).toEqual({ y: '2' });
    expect(await storage.readToString('c')).toBe('text');
  });

  test('still reads in a backup that was made through plugins that leave bytes alone', async () => {
    const [{ storage, withPlugins }, backup] = [rig(plugins), rig(plugins)];
    await storage.write('a', 'text');
    await withPlugins(readOnly()).copyFile('a', 'a', { into: backup.raw, metadata: { x: '1' } });
    expect(await backup.storage.readToString('a')).toBe('text');
  });
});

test("a third-party plugin's mark survives new metadata, and a user's key does not", async () => {
  const { raw } = rig([]);
  await raw.write('a', 'text', { metadata: { 'larder-plugin-zstd': '4', 'larder-id': '7' } });
  expect((await raw.moveFile('a', 'b', { metadata: {} })).metadata).toEqual({ 'larder-plugin-zstd': '4' });
});

test('the digest of ciphertext does not pass to other bytes, and the compression mark does', async () => {
  const { storage, withPlugins } = rig([compression(), encrypted, checksum()]);
  const other = encryption({ keys: [OTHER_KEY] });
  await storage.write('a', 'text');
  await withPlugins(encrypted).copyFile('a', 'plain', { into: withPlugins() });
  await withPlugins(encrypted).copyFile('a', 'other', { into: withPlugins(other) });
  expect(await withPlugins(compression(), checksum()).readToString('plain')).toBe('text');
  expect(await withPlugins(compression(), other, checksum()).readToString('other')).toBe('text');
});

describe('a file that another program has changed', () => {
  /** Reports the file `a` as a disk reports one whose bytes were changed beneath its sidecar. */
  const changed = (file) =>
    file?.path === 'a' ? { ...file, metadata: {}, previousMetadata: file.metadata } : file;
  const likeDisk = (memory) =>
    wrapAdapter(memory, {
      stat: async (...args) => changed(await memory.stat(...args)),
      read: (...args) => memory.read(...args).then((result) => ({ ...result, file: changed(result.file) })),
    });

  test('fails its checksum, also after a copy inside its storage', async () => {
    const { storage, withPlugins, damage } = rig([checksum()], likeDisk);
    await storage.write('a', 'text');
    await damage('a', flipBit(0));
    await storage.copyFile('a', 'b');
    await withPlugins().copyFile('a', 'c', { metadata: { x: '1' } });
    for (const path of ['a', 'b', 'c']) await failsWith(storage.readToString(path), 'integrity');
  });

  test('goes to another storage without its old marks', async () => {
    const [{ storage, withPlugins, damage }, other] = [rig([checksum()], likeDisk), rig([checksum()])];
    await storage.write('a', 'text');
    await damage('a', () => 'edited');
    await withPlugins().copyFile('a', 'a', { into: other.raw });
    expect(await other.storage.readToString('a')).toBe('edited');
  });

  test('is not taken for a compressed one', async () => {
    const { storage, damage } = rig([compression()], likeDisk);
    await storage.write('a', 'text');
    await damage('a', () => 'edited');
    expect(await storage.readToString('a')).toBe('edited');
  });
});

test('a copy into a storage with checksum() is checked against the digest that it brings', async () => {
  const [{ storage, raw, damage }, other] = [rig([checksum({ algorithm: 'md5' })]), rig([strict])];
  await storage.write('a', 'text');
  await raw.copyFile('a', 'a', { into: other.storage });
  await damage('a', flipBit(0));
  await failsWith(raw.copyFile('a', 'a', { into: other.storage }), 'integrity');
  expect(await other.storage.readToString('a')).toBe('text');
});

test('a compressed file is not compressed again', async () => {
  const { storage, raw } = rig([compression()]);
  await storage.write('a', 'text');
  await failsWith(raw.copyFile('a', 'a', { into: storage, metadata: {} }), 'invalid-argument', /already/);
  expect(await storage.readToString('a')).toBe('text');
});
