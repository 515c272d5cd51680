import { readFile } from 'node:fs/promises';
import { expect, test } from 'vitest';
import { checksum, compression, encryption } from './index.ts';
import { expectBytes, failsWith, KEY, pattern, rig } from './test/rig.ts';

const fixture = (name) => readFile(new URL(`../fixtures/v1/${name}`, import.meta.url));

// These files must open for ever. Add fixtures for a new format; never write these again.
test.each([
  ['key', [encryption({ keys: [KEY] })]],
  ['password', [encryption({ password: 'correct horse' })]],
  ['password-salt', [encryption({ password: 'correct horse', salt: 'shop' })]],
  ['gzip', [compression()]],
  ['deflate', [compression()]],
  ['brotli', [compression()]],
  ['checksum', [checksum({ required: true })]],
  ['stack', [compression(), encryption({ keys: [KEY] }), checksum({ required: true })]],
])('opens %s.bin as version 1 stored it', async (name, plugins) => {
  const { storage, raw } = rig(plugins);
  const metadata = JSON.parse(await fixture('metadata.json'))[name];
  await raw.write('a', await fixture(`${name}.bin`), { metadata });
  const file = await storage.statFile('a');
  expect([file.size, file.metadata]).toEqual([1000, {}]);
  expectBytes(await storage.readToBuffer('a'), pattern(1000));
});

test.each(['gzip', 'deflate', 'brotli'])(
  'knows %s-signed.bin with and without its metadata',
  async (name) => {
    const { storage, raw } = rig([compression()]);
    const bytes = await fixture(`${name}-signed.bin`);
    await raw.write('a', bytes, { metadata: JSON.parse(await fixture('metadata.json'))[name] });
    expectBytes(await storage.readToBuffer('a'), pattern(1000));
    await raw.write('a', bytes);
    await failsWith(storage.read('a'), 'integrity', /without its metadata/);
  },
);
