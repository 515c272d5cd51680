import { expect, test } from 'vitest';
import { readOnly } from './read-only.ts';
import { failsWith, rig, withUrls } from './test/rig.ts';

test.each([
  ['write', 'd/a', 'new'],
  ['copyFile', 'd/a', 'b'],
  ['moveFile', 'd/a', 'b'],
  ['deleteFile', 'd/a'],
  ['deleteFiles', ['d/a']],
  ['createDirectory', 'e'],
  ['deleteDirectory', 'd'],
  ['deleteEverything'],
  ['moveDirectory', 'd', 'e'],
  ['changeVisibility', 'd/a', 'public'],
])('refuses %s', async (method, ...args) => {
  const { storage, raw, storedKeys } = rig([readOnly()]);
  const file = await raw.write('d/a', 'old');
  await failsWith(storage[method](...args), 'permission-denied');
  expect(await storedKeys()).toEqual(['d/a']);
  expect([await storage.statFile('d/a'), await storage.visibility('d/a')]).toEqual([file, 'private']);
});

test('reads, signs downloads and is copied from, but prepares no upload', async () => {
  const { storage, raw } = rig([readOnly()], withUrls);
  const { raw: other } = rig([]);
  await raw.write('a', 'text');
  await storage.copyFile('a', 'a', { into: other });
  expect(await other.readToString('a')).toBe('text');
  expect(await storage.temporaryUrl('a')).toMatch(/signed/);
  await failsWith(storage.prepareUpload('a'), 'unsupported');
});
