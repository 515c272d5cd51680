import { describe, expect, test } from 'vitest';
import { checksum, encryption, storeAs } from '../index.ts';
import { expectBytes, failsWith, KEY, LONG, lent, noise, refusesConfig, rig, withUrls } from '../test/rig.ts';
import { validate } from './validate.ts';

const startingWith = (hex) => Buffer.concat([Buffer.from(hex, 'hex'), Buffer.alloc(20), noise(2000)]);
const PNG = startingWith('89504e470d0a1a0a');
const JPEG = startingWith('ffd8ffe0');
const ZIP = startingWith('504b030414000600');
const PROGRAM = startingWith('4d5a9000');
const HTML = Buffer.from('<!doctype html><script>alert(1)</script>');
const DOCX = 'application/vnd.openxmlformats-officedocument.wordprocessingml.document';

describe('maxSize', () => {
  test('takes a file of just that size, and stops an endless one', async () => {
    const { storage } = rig([validate({ maxSize: 1000 }), encryption({ keys: [KEY] })]);
    await storage.write('a', lent(noise(1000), 300));
    await failsWith(storage.write('a', noise(1001)), 'too-large');
    let chunks = 0;
    async function* endless() {
      for (; ; chunks += 1) yield noise(100);
    }
    await failsWith(storage.write('a', endless()), 'too-large');
    expect(chunks).toBe(10);
    expectBytes(await storage.readToBuffer('a'), noise(1000));
  });

  test('binds a prepared upload, or turns off it where the store cannot', async () => {
    const { storage } = rig([validate({ maxSize: 1000 })], withUrls);
    for (const [maxSize, signed] of [
      [undefined, 1000],
      [5000, 1000],
      [10, 10],
    ]) {
      expect((await storage.prepareUpload('a', { maxSize })).url).toMatch(new RegExp(`max=${signed}$`));
    }
    const lax = rig([validate({ maxSize: 1000 })], () => ({
      ...withUrls(),
      capabilities: { uploadUrls: true },
    }));
    await failsWith(lax.storage.prepareUpload('a'), 'unsupported');
  });
});

describe('mimeTypes', () => {
  const mimeTypes = ['image/*', 'audio/*', 'text/csv', 'Application/PDF', DOCX];

  test.each([
    ['a.png', PNG],
    ['no extension', JPEG],
    ['a.heic', startingWith('000000186674797068656963')],
    ['a.m4a', startingWith('00000018667479704d344120')],
    ['a.ogg', startingWith('4f676753')],
    ['a.docx', ZIP],
    ['a.pdf', Buffer.from('%PDF-1.7\n')],
    ['a.svg', Buffer.from('<?xml version="1.0"?><svg/>')],
    ['windows-1252.csv', Buffer.from('BMW;caf\xe9;1\r\n', 'latin1')],
    ['utf-16.csv', Buffer.from('\ufeffa;b', 'utf16le')],
    ['empty.csv', Buffer.alloc(0)],
  ])('takes %s, even a byte at a time', async (path, bytes) => {
    const { storage } = rig([validate({ mimeTypes })]);
    await storage.write(path, lent(bytes, 1));
    expectBytes(await storage.readToBuffer(path), bytes);
  });

  test.each([
    ['a.html', HTML],
    ['png.html', PNG],
    ['html.png', HTML],
    ['html.avif', HTML],
    ['html.pdf', HTML],
    ['html.docx', HTML],
    ['jpeg.png', JPEG],
    ['zip.tiff', ZIP],
    ['program.jpg', PROGRAM],
    ['program.csv', PROGRAM],
    ['empty.png', Buffer.alloc(0)],
  ])('refuses %s before anything is sent', async (path, bytes) => {
    const { storage, calls } = rig([validate({ mimeTypes })]);
    for (const contents of [bytes, lent(bytes, 3)])
      await failsWith(storage.write(path, contents), 'invalid-argument', /takes image/);
    expect(calls).toEqual([]);
  });

  test('goes by the type without its parameters', async () => {
    const { storage } = rig([validate({ mimeTypes })]);
    expect(await storage.write('a', 'a,b', { mimeType: 'Text/CSV; charset=utf-8' })).toMatchObject({
      size: 3,
    });
  });

  test('cannot be gone round by a copy, a move or an upload', async () => {
    const { storage } = rig([validate({ mimeTypes, maxSize: 10_000 })], withUrls);
    await storage.write('a.csv', HTML);
    await failsWith(storage.copyFile('a.csv', 'b', { mimeType: 'text/html' }), 'invalid-argument');
    await failsWith(storage.moveFile('a.csv', 'b', { mimeType: 'image/png' }), 'invalid-argument');
    await failsWith(storage.prepareUpload('a.png'), 'unsupported');
    const { raw: other } = rig([]);
    await other.write('a.png', HTML);
    await failsWith(other.copyFile('a.png', 'a.png', { into: storage }), 'invalid-argument');
    expect((await storage.moveFile('a.csv', 'b.csv')).mimeType).toBe('text/csv');
  });
});

test.each([
  undefined,
  {},
  { maxSize: '5mb' },
  { mimeTypes: [] },
  { mimeTypes: 'image/*' },
  { mimeTypes: ['png'] },
])('refuses %o', (options) => refusesConfig(() => validate(options)));

test('refuses a second type among the parameters, which a browser would obey', async () => {
  const { storage } = rig([validate({ mimeTypes: ['image/png'] })]);
  const type = 'image/png;a=b, text/html';
  await failsWith(storage.write(new File([PNG], 'a.png', { type })), 'invalid-argument', /not allowed/);
  await storage.write('a.png', PNG, { mimeType: 'image/png;codecs=a,b' });
  await failsWith(storage.copyFile('a.png', 'b.png', { mimeType: type }), 'invalid-argument', /not allowed/);
});

describe('the extension', () => {
  const csvAndPdf = validate({ mimeTypes: ['text/csv', 'application/pdf'] });

  test.each([
    'page.html',
    'PAGE.HTM',
    'a.csv.html',
    '.html',
    'a.svg',
    'a.xml',
    'a.js',
    'a.php',
    'a.sh',
    'a.exe',
  ])('of %s is refused under an allowed type', async (name) => {
    const { storage, calls } = rig([csvAndPdf, storeAs('uuid')]);
    const file = new File([HTML], name, { type: 'text/csv' });
    await failsWith(storage.write(file), 'invalid-argument', /extension, "\.\w+"/);
    expect(calls).toEqual([]);
  });

  test('cannot be changed by a move, nor hidden by staging', async () => {
    const { storage, storedKeys } = rig([checksum(), csvAndPdf]);
    await storage.write('a.csv', HTML);
    await failsWith(storage.moveFile('a.csv', 'a.html'), 'invalid-argument', /extension/);
    const long = lent(Buffer.alloc(LONG, 'a'));
    await failsWith(storage.write('b.html', long, { mimeType: 'text/csv' }), 'invalid-argument', /extension/);
    expect(await storedKeys()).toEqual(['a.csv']);
  });

  test.each([
    ['a.txt', 'text/csv', 'a,b'],
    ['a.2031-04', 'text/csv', 'a,b'],
    ['a.bin', 'image/png', PNG],
    ['a.md', 'text/plain', '# a'],
    ['a.xml', 'text/xml', '<a/>'],
    ['a.csv', 'application/vnd.ms-excel', 'a,b'],
    ['a.webm', 'audio/webm', startingWith('1a45dfa3')],
  ])('of %s goes with %s', async (path, mimeType, contents) => {
    const { storage } = rig([validate({ mimeTypes: [mimeType] })]);
    expect(await storage.write(path, contents, { mimeType })).toMatchObject({ path, mimeType });
  });

  test.each(['application/octet-stream', 'application/vnd.ms-excel'])(
    'decides for a CSV that a client sends as %s',
    async (type) => {
      const { storage } = rig([csvAndPdf]);
      await storage.write(new File(['a,b'], 'report.csv', { type }));
      await storage.write('given.csv', 'a,b', { mimeType: type });
      await failsWith(storage.write(new File([PROGRAM], 'a.csv', { type })), 'invalid-argument');
      await failsWith(storage.write(new File([HTML], 'a.html', { type })), 'invalid-argument');
      await failsWith(storage.write(new File(['a,b'], 'a.xls', { type })), 'invalid-argument');
      expect(await storage.list('').toArray()).toHaveLength(2);
    },
  );
});
