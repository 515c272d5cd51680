import { FileStorage } from '@larder/file-storage';
import { wrapAdapter } from '@larder/file-storage/adapter';
import { encryption } from '@larder/plugins';
import { expect, test } from 'vitest';
import fixture from '../../packages/file-storage/fixtures/charset-v1.json' with { type: 'json' };
import { memory } from './test/storages.ts';

const { text, given, stored } = fixture;
const keys = [Buffer.alloc(32, 1)];
const attributesOf = ({ mimeType, metadata }) => ({ mimeType, metadata });

/** A storage that counts as a cloud, and one that shows what it stored. */
function cloud() {
  const raw = memory();
  return { storage: new FileStorage(wrapAdapter(raw.adapter, { capabilities: { remote: true } })), raw };
}

test('the first format opens', async () => {
  const { storage, raw } = cloud();
  await raw.write('a', text, stored);
  expect(attributesOf(await storage.statFile('a'))).toEqual(given);
  expect(await storage.readToString('a')).toBe(text);
});

test('the charset is stored with UTF-8 text, goes with its copies, and is never shown', async () => {
  const { storage, raw } = cloud();
  const infos = [
    await storage.write('whole', text, given),
    await storage.write('stream', [text, ' and more'], given),
    await storage.copyFile('whole', 'copy', { metadata: given.metadata }),
    await storage.moveFile((await storage.copyFile('whole', 'temporary')).path, 'moved'),
  ];
  for (const info of infos) {
    expect(attributesOf(info)).toEqual(given);
    expect(attributesOf(await raw.statFile(info.path))).toEqual(stored);
  }
  expect(await storage.readToString('stream')).toBe(`${text} and more`);
  expect(attributesOf(await storage.copyFile('whole', 'a', { into: memory() }))).toEqual(given);
});

test.each([
  ['ASCII', 'abc', given],
  ['Latin-1', Buffer.from('café', 'latin1'), given],
  ['a type that names the charset', text, { mimeType: stored.mimeType, metadata: {} }],
  ['a file whose metadata is full', text, { mimeType: 'text/plain', metadata: { a: 'x'.repeat(1999) } }],
])('%s is stored as it was given', async (_, contents, attributes) => {
  const { storage, raw } = cloud();
  await storage.write('a', contents, attributes);
  expect(attributesOf(await raw.statFile('a'))).toEqual(attributes);
  expect(attributesOf(await storage.statFile('a'))).toEqual(attributes);
});

test.each(['moveFile', 'copyFile'])("a streamed %s keeps another tool's Content-Type", async (method) => {
  const [from, to] = [cloud(), cloud()];
  await from.raw.write('foreign', text, given);
  await from.storage[method]('foreign', 'foreign', { into: to.storage });
  expect(attributesOf(await to.raw.statFile('foreign'))).toEqual(given);
});

test.each([
  ['a cloud', () => cloud().storage],
  ['memory', () => memory()],
  ['an encrypted cloud', () => new FileStorage(cloud().storage.adapter, { plugins: [encryption({ keys })] })],
])("Larder's own text has the charset after a move from %s", async (_, create) => {
  const [from, to] = [create(), cloud()];
  await from.write('a', text, given);
  await from.moveFile('a', 'a', { into: to.storage });
  expect(attributesOf(await to.raw.statFile('a'))).toEqual(stored);
});
