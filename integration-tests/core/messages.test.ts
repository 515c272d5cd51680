import { wrapAdapter } from '@larder/file-storage/adapter';
import { expect, test } from 'vitest';
import { memory } from './test/storages.ts';

test('a missing capability is refused with the setting that supplies it', async () => {
  await expect(memory().temporaryUrl('a')).rejects.toThrow(/baseUrl and secret/);
  await expect(memory().prepareUpload('a')).rejects.toThrow(/baseUrl and secret/);
  await expect(memory().publicUrl('a')).rejects.toThrow(/publicUrl option/);
  const capabilities = { writeIfNotExists: false, reasons: { writeIfNotExists: 'Give provider.' } };
  const storage = memory(() => ({ capabilities }));
  await expect(storage.write('a', '', { ifNotExists: true })).rejects.toThrow(/ifNotExists. Give provider.$/);
  await expect(storage.temporaryUrl('a')).rejects.toThrow(/baseUrl and secret/);
});

test('a plugin that withdraws a capability does not pass on a remedy that would not help', async () => {
  const plugins = [(inner) => wrapAdapter(inner, { capabilities: { temporaryUrls: false } })];
  await expect(memory(undefined, { plugins }).temporaryUrl('a')).rejects.toThrow(
    /URLs. Send the file with serveFile/,
  );
});

test.each([
  [{ contentType: 'a/b' }, /"contentType". Did you mean mimeType\?/],
  [{ CacheControl: 'x' }, /Did you mean cacheControl\?/],
  [{ visiblity: 'public' }, /Did you mean visibility\?/],
  [{ ACL: 'public-read' }, /Did you mean visibility\?/],
  [{ colour: 'red' }, /The options are .*mimeType/],
  [{ metadata: { name: 'a', userId: 42 } }, /"userId" is 42/],
  [{ metadata: { name: 'a', notes: 'x'.repeat(3000) } }, /longest entry is "notes"/],
  [{ lastModified: new Date(Number.NaN) }, /not an invalid Date/],
  [{ lastModified: new Date('2200-01-01') }, /not 2200-01-01/],
])('a write with bad options says what is wrong: %#', async (options, message) => {
  await expect(memory().write('a', '', options)).rejects.toThrow(message);
});

const HUGE = 'É/'.repeat(1_500_000);

test.each([
  ['metadata key', 'too-large', (s) => s.write('a', '', { metadata: { [HUGE]: '' } })],
  ['path', 'invalid-path', (s) => s.write(`${'/'.repeat(3_000_000)}a`, '')],
  ['option name', 'invalid-argument', (s) => s.write('a', '', { [HUGE]: 1 })],
  ['glob', 'invalid-argument', async (s) => s.list().glob('+('.repeat(2000)).toArray()],
  ['etag', 'invalid-argument', (s) => s.read('a', { ifMatch: 'a'.repeat(3_000_000) })],
  ['download name', 'invalid-argument', (s) => s.temporaryUrl('a', { downloadAs: HUGE })],
])('a huge %s is refused with a short message', async (_, code, call) => {
  const error = await call(memory()).catch((thrown) => thrown);
  expect(error.code).toBe(code);
  expect(error.message.length).toBeLessThan(1000);
});
