import { FileStorage } from '@larder/file-storage';
import { InMemoryStorageAdapter } from '@larder/in-memory';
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
import { expectBytes, failsWith, KEY, LONG, lent, noise, refusesConfig, rig } from '../test/rig.ts';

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

const ORDERS = [
  ['checksum', 'compression', 'encryption'],
  ['compression', 'checksum', 'encryption'],
  ['compression', 'encryption', 'checksum'],
];
const orderPairs = ORDERS.flatMap((a) => ORDERS.filter((b) => b !== a).map((b) => [a, b]));

test.each(orderPairs)(
  'a file of %j names the order when read with %j, and can be copied over',
  async (a, b) => {
    const { storage, withPlugins } = build(a);
    const reordered = withPlugins(...b.map((name) => PLUGINS[name]));
    await storage.write('a', 'text');
    await failsWith(
      reordered.readToString('a'),
      'integrity',
      /order of plugins: checksum\(\) is (before|after)/,
    );
    await storage.copyFile('a', 'a', { into: reordered });
    expect(await reordered.readToString('a')).toBe('text');
  },
);

function ordersOf(names) {
  if (names.length === 0) return [[]];
  return names.flatMap((name) =>
    ordersOf(names.filter((other) => other !== name)).map((rest) => [name, ...rest]),
  );
}

function isRefused(stack) {
  const adapter = new InMemoryStorageAdapter();
  try {
    new FileStorage(adapter, { plugins: stack });
    return false;
  } catch (error) {
    expect(error).toMatchObject({ code: 'invalid-config', message: expect.stringMatching(/^Put /) });
    return true;
  }
}

test('every order of the plugins that touch a file is refused, or keeps the file', async () => {
  const plugins = { ...PLUGINS, validate: validate({ mimeTypes: ['text/csv'] }) };
  const notAtomic = () => ({ capabilities: { atomicWrites: false } });
  let accepted = 0;
  for (const names of ordersOf(Object.keys(plugins).filter((name) => !/Progress|readOnly/.test(name)))) {
    const stack = names.map((name) => plugins[name]);
    if (isRefused(stack)) continue;
    accepted += 1;
    const { storage, raw, storedKeys } = rig(stack, notAtomic);
    const { path } = await storage.write(new File(['a,b'], 'report.csv'));
    expect(path, names.join()).toMatch(/^..\/..\/[\w-]{36}\.csv$/);
    await storage.moveFile(path, 'b.csv');
    await raw.moveFile('b.csv', 'c.csv', { metadata: { x: '1' } });
    expect(await storage.statFile('c.csv'), names.join()).toMatchObject({ size: 3, metadata: { x: '1' } });
    expect(await storage.readToString('c.csv'), names.join()).toBe('a,b');
    expect(await storedKeys(), names.join()).toEqual(['c.csv']);
  }
  expect(accepted).toBe(88);
});
