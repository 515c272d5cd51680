import { expect, test } from 'vitest';
import { decodeText } from './decode-text.ts';

const TEXT = 'café €5 “ok”\r\n';
const utf16le = Buffer.from(TEXT, 'utf16le');
const utf16be = Buffer.from(utf16le).swap16();
const windows1252 = Buffer.from('636166e920803520936f6b940d0a', 'hex');
const marked = (mark, bytes) => Buffer.concat([Buffer.from(mark, 'hex'), bytes]);
const decode = (bytes, clues = {}) => decodeText(bytes, { mimeType: 'text/plain', atStart: true, ...clues });

test.each([
  ['UTF-8', Buffer.from(TEXT), {}],
  ['UTF-8 with a mark', marked('efbbbf', Buffer.from(TEXT)), {}],
  ['UTF-16LE with a mark', marked('fffe', utf16le), {}],
  ['UTF-16BE with a mark', marked('feff', utf16be), {}],
  ['UTF-16BE with a mark, asked for as utf-16', marked('feff', utf16be), { encoding: 'utf-16' }],
  ["UTF-16LE by Node's name", utf16le, { encoding: 'utf16le' }],
  [
    'Windows-1252 by option',
    windows1252,
    { encoding: 'windows-1252', mimeType: 'text/plain; charset=utf-8' },
  ],
  ['Windows-1252 by type', windows1252, { mimeType: 'text/csv; Charset="Windows-1252"' }],
  ['a mark against the type', marked('efbbbf', Buffer.from(TEXT)), { mimeType: 'text/plain;charset=latin1' }],
])('reads %s', (_, bytes, clues) => {
  expect(decode(bytes, clues)).toBe(TEXT);
});

test.each([
  ['unlabelled Windows-1252', windows1252, {}, /not valid UTF-8.*encoding option/],
  ['UTF-16LE with no mark', Buffer.from('name,age\n', 'utf16le'), {}, /looks like UTF-16/],
  ['UTF-16BE with no mark', Buffer.from('name,age\n', 'utf16le').swap16(), {}, /looks like UTF-16/],
  ['Cyrillic UTF-16 with no mark', Buffer.from('кладовая', 'utf16le'), {}, /looks like UTF-16/],
  ['UTF-32 with a mark', Buffer.from('fffe000061000000', 'hex'), {}, /utf-32le/],
  ['UTF-32 with no mark', Buffer.from('6100000062000000', 'hex'), {}, /UTF-32/],
  ['a cut character', Buffer.from('é').subarray(0, 1), {}, /not valid UTF-8/],
  ['an unknown charset', Buffer.from('a'), { mimeType: 'text/plain; charset=klingon' }, /klingon/],
])('refuses %s', (_, bytes, clues, message) => {
  expect(() => decode(bytes, clues)).toThrow(message);
});

test('keeps a stray NUL, and a mark that is not at the start of the file', () => {
  expect(decode(Buffer.from('one\0two\0six\0'))).toBe('one\0two\0six\0');
  expect(decode(Buffer.from('\ufeffa'), { atStart: false })).toBe('\ufeffa');
});
