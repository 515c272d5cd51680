import { expect, test } from 'vitest';
import { checkSettings, mustBe } from './settings.ts';

const RULES = { key: mustBe.bytes(2), url: mustBe.httpUrl };
const key = new Uint8Array(2);
const check = (settings) => checkSettings(settings, RULES, { within: 'vault', required: ['key'] });

test.each([
  [[], 'vault must be an object.'],
  [{}, 'vault.key must be 2 bytes in a Uint8Array.'],
  [{ key: 'secret' }, 'vault.key must be 2 bytes in a Uint8Array.'],
  [{ key, toString: 'secret' }, 'There is no option "vault.toString". The options are key, url.'],
])('refuses %j without showing a value', (settings, message) => {
  expect(() => check(settings)).toThrow(expect.objectContaining({ code: 'invalid-config', message }));
});

test('takes undefined for absent', () => {
  expect(() => check({ key, url: undefined, other: undefined })).not.toThrow();
});

test.each([
  ['https://a.example', true],
  ['http://127.0.0.1:9000/s3/', true],
  ['/files', false],
  ['a.example', false],
  ['ftp://a.example', false],
  ['https://user:secret@a.example', false],
  ['https://a.example/?sig=1', false],
  ['https://a.example/#top', false],
  ['https://a.example/a b', false],
  ['https://a.example\\b', false],
])('%s is an HTTP base: %s', (url, verdict) => expect(mustBe.httpUrl.accepts(url)).toBe(verdict));
