import { expect, test } from 'vitest';
import { memory } from '../test/storages.ts';
import { serveFile } from './serve-file.ts';

test.each([
  ['UTF-8 text', 'a.txt', 'Total: 5 €', 'text/plain; charset=utf-8'],
  ['UTF-8 that a chunk cuts in two', 'a.csv', '€'.repeat(200_000), 'text/csv; charset=utf-8'],
  ['UTF-8 after a long start in ASCII', 'a.txt', `${'a'.repeat(300_000)}€`, 'text/plain; charset=utf-8'],
  ['a page that names no encoding', 'a.html', '<p>€', 'text/html; charset=utf-8'],
  ['a page that names its own', 'a.html', '<meta charset="gbk"><p>é', 'text/html'],
  ['Latin-1', 'a.txt', Buffer.from('café', 'latin1'), 'text/plain'],
  ['UTF-16', 'a.txt', Buffer.from('\ufeffabc', 'utf16le'), 'text/plain'],
  ['ASCII', 'a.txt', 'abc', 'text/plain'],
  ['a file that is not text', 'a.png', '€', 'image/png'],
])('%s is sent with the right charset', async (_, path, contents, type) => {
  const storage = memory();
  await storage.write(path, contents);
  const response = await serveFile(storage, path, new Request('http://app.test/'));
  expect(response.headers.get('content-type')).toBe(type);
  expect(Buffer.from(await response.arrayBuffer()).equals(Buffer.from(contents))).toBe(true);
  expect(await storage.mimeType(path)).not.toContain('charset');
});
