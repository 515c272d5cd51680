import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { FileStorage } from '@larder/file-storage';
import { expect, test } from 'vitest';
import { codeOf, onDisk, scratchDirectory, storageAt } from '../test/scratch.ts';
import { createLocalOpener, LocalStorageAdapter, localOpener } from './index.ts';

const refusal = (words) =>
  expect.objectContaining({ code: 'invalid-config', message: expect.stringContaining(words) });

test.each([undefined, null, 7, '', 'a\0b', '\ud800', 's3://bucket', new URL('s3://bucket'), 'file:///a#b'])(
  'refuses the root %j',
  (root) => {
    expect(() => new LocalStorageAdapter(root)).toThrow(refusal('root'));
  },
);

test.each([
  [null, 'options'],
  [{ durible: true }, 'durible'],
  [{ durable: 'yes' }, 'durable'],
  [{ followExternalLinks: 1 }, 'followExternalLinks'],
  [{ fileModes: 0o644 }, 'fileModes'],
  [{ fileModes: { public: 644 } }, 'fileModes.public'],
  [{ fileModes: { private: '600' } }, 'fileModes.private'],
  [{ fileModes: { private: 0o200 } }, 'fileModes.private'],
  [{ fileModes: { private: 0o644 } }, 'must differ'],
  [{ fileModes: { shared: 0o660 } }, 'shared'],
  [{ directoryModes: { public: 0o644 } }, 'directoryModes.public'],
  [{ baseUrl: '/files' }, 'secret'],
  [{ baseUrl: '/files', secret: 'short' }, 'secret'],
  [{ publicUrl: 'files' }, 'publicUrl'],
  [{ publicUrl: 'javascript:alert(1)' }, 'publicUrl'],
  [{ publicUrl: 'https://user:secret@example.com/' }, 'publicUrl'],
  [{ publicUrl: 'https://example.com/?a' }, 'publicUrl'],
])('refuses the options %j', (options, words) => {
  expect(() => new LocalStorageAdapter('files', options)).toThrow(refusal(words));
});

test('a path, a file: URL and its text name the same root', () => {
  const url = pathToFileURL(resolve('my files #1'));
  for (const root of ['my files #1', 'my files #1/', url, url.href]) {
    expect(new LocalStorageAdapter(root).rootHref).toBe(`${url.href}/`);
  }
});

test('public URLs need the option, and encode each segment', async () => {
  const storage = storageAt('files', { publicUrl: 'https://example.com/files' });
  expect(await storage.publicUrl('a/b?c #%.jpg')).toBe('https://example.com/files/a/b%3Fc%20%23%25.jpg');
  expect(await codeOf(storageAt('files').publicUrl('a'))).toBe('unsupported');
});

test('the opener takes the root and the options from a URL', async () => {
  const root = await scratchDirectory();
  const url = new URL(`${pathToFileURL(root)}/a%20b?durable=true&publicUrl=https://example.com`);
  const storage = new FileStorage(await localOpener.open(url));
  await storage.write('c.txt', 'text');
  expect(await onDisk(root)).toEqual(['a b', 'a b/c.txt']);
  expect(await storage.publicUrl('c.txt')).toBe('https://example.com/c.txt');
});

test('an opener can hold the secret, beside the settings of the URL', async () => {
  const opener = createLocalOpener({ baseUrl: '/files', secret: 'a secret that only the tests know of' });
  const url = new URL(`${pathToFileURL('files')}?publicUrl=https://example.com`);
  const storage = new FileStorage(await opener.open(url));
  expect(await storage.temporaryUrl('a')).toMatch(/^\/files\/a\?.*signature=/);
  expect(await storage.publicUrl('a')).toBe('https://example.com/a');
});

test.each([
  ['file:///files?secret=abc', 'secret'],
  ['file:///files?durable=1', 'durable'],
  ['file:///files?sync=true', 'sync'],
  ['file:///files#1', 'fragment'],
])('the opener refuses %s', (url, words) => {
  expect(() => localOpener.open(new URL(url))).toThrow(refusal(words));
});
