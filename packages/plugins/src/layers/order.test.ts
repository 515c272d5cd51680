import { expect, test } from 'vitest';
import {
  atomicWrite,
  checksum,
  compression,
  downloadProgress,
  encryption,
  partition,
  readOnly,
  storeAs,
  uploadProgress,
  validate,
} from '../index.ts';
import { expectBytes, KEY, LONG, lent, noise, refusesConfig, rig } from '../test/rig.ts';

const PLUGINS = {
  storeAs: storeAs(),
  partition: partition({ by: 'hash' }),
  validate: validate({ maxSize: LONG }),
  uploadProgress: uploadProgress(() => {}),
  downloadProgress: downloadProgress(() => {}),
  atomicWrite: atomicWrite(),
  compression: compression({ level: 0 }),
  encryption: encryption({ keys: [KEY] }),
  checksum: checksum(),
  readOnly: readOnly(),
};
const build = (names) => rig(names.map((name) => PLUGINS[name]));

test('names the layers, outermost first', () => {
  expect(build(Object.keys(PLUGINS)).storage.capabilities.layers).toEqual(Object.keys(PLUGINS));
});

test.each([
  ['encryption', 'compression'],
  ['encryption', 'validate'],
  ['compression', 'validate'],
  ['checksum', 'storeAs'],
  ['compression', 'partition'],
  ['atomicWrite', 'partition'],
])('refuses %s before %s, and says what to do', (outer, inner) => {
  refusesConfig(
    () => build([outer, 'readOnly', inner]),
    new RegExp(`Put ${inner}\\(\\) before ${outer}\\(\\)`),
  );
});

test.each(['checksum', 'compression', 'encryption'])('refuses %s twice', (name) =>
  refusesConfig(() => build([name, name]), /twice/),
);

test('refuses a plugin that was not called', () => refusesConfig(() => rig([checksum]), /checksum\(\)/));

test.each([
  ['checksum', 'compression', 'encryption'],
  ['compression', 'checksum', 'encryption'],
  ['compression', 'encryption', 'checksum'],
])('%s, %s, %s keep a long stream through a move', async (...names) => {
  const { storage, storedKeys } = build(names);
  const bytes = noise(LONG);
  const written = await storage.write('a', lent(bytes), { metadata: { owner: 'ada' } });
  expect(await storage.statFile('a')).toEqual(written);
  expect(await storage.moveFile('a', 'b', { metadata: {} })).toMatchObject({ size: LONG, metadata: {} });
  expectBytes(await storage.readToBuffer('b'), bytes);
  expectBytes(
    await storage.readToBuffer('b', { range: { start: 70_000, end: 70_009 } }),
    bytes.subarray(70_000, 70_010),
  );
  expect(await storedKeys()).toEqual(['b']);
});
