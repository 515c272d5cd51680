import { inspect } from 'node:util';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import fixture from '../../../fixtures/signed-urls-v1.json' with { type: 'json' };
import withHeaders from '../../../fixtures/signed-urls-v1-headers.json' with { type: 'json' };
import { ServedUrls } from './served-urls.ts';

const { baseUrl, secret, links, validAt } = fixture;
const urls = new ServedUrls({ baseUrl, secret });
const OTHER_SECRET = 'another secret, which is as long as it';
const NOT_VALID = expect.objectContaining({
  code: 'permission-denied',
  message: 'The link is not valid for this request.',
});

beforeEach(() => void vi.setSystemTime(validAt));
afterEach(() => void vi.useRealTimers());

function changed(url, change) {
  const copy = new URL(url);
  change(copy);
  return copy;
}

describe.each([...links, ...withHeaders.links])(
  'a link that version 1 handed out: $method $grant.path',
  ({ method, url, grant }) => {
    const sign = (signer) =>
      method === 'GET' ? signer.temporaryUrl(grant.path, grant) : signer.prepareUpload(grant.path, grant).url;

    test('verifies, and is what is signed today', () => {
      expect(urls.verifyUrl(method, new URL(url))).toEqual(grant);
      expect(sign(urls)).toBe(url);
    });

    test('survives a proxy that changes the origin, the encoding and the order', () => {
      const proxied = new URL(
        url
          .replace('https://app.example.com', 'http://127.0.0.1:3000')
          .replace('/a', '/%61')
          .replaceAll('+', '%20'),
      );
      proxied.searchParams.sort();
      expect(urls.verifyUrl(method, proxied)).toEqual(grant);
    });

    test('expires at its moment', () => {
      vi.setSystemTime(grant.expiresAt);
      expect(() => urls.verifyUrl(method, new URL(url))).toThrow('The link has expired.');
    });

    test('is refused with another method or path', () => {
      expect(() => urls.verifyUrl(method === 'GET' ? 'PUT' : 'GET', new URL(url))).toThrow(NOT_VALID);
      expect(() => urls.verifyUrl(method, new URL(url.replace('?', 'x?')))).toThrow(NOT_VALID);
    });

    test('is refused with any parameter changed, repeated, dropped or added', () => {
      const changes = [...new URL(url).searchParams].flatMap(([name, value]) => [
        ({ searchParams }) => searchParams.set(name, `${value}0`),
        ({ searchParams }) => searchParams.set(name, `${value.slice(0, -1)}é`),
        ({ searchParams }) => searchParams.set(name, ''),
        ({ searchParams }) => searchParams.append(name, value),
        ({ searchParams }) =>
          name === 'signature' ? searchParams.append('type', 'text/html') : searchParams.delete(name),
      ]);
      for (const change of changes)
        expect(() => urls.verifyUrl(method, changed(url, change))).toThrow(NOT_VALID);
    });

    test('works while its secret is listed, and the first secret signs', () => {
      const [rotating, rotated] = [[OTHER_SECRET, secret], [OTHER_SECRET]].map(
        (secret) => new ServedUrls({ baseUrl, secret }),
      );
      expect(rotating.verifyUrl(method, new URL(url))).toEqual(grant);
      expect(() => rotated.verifyUrl(method, new URL(url))).toThrow(NOT_VALID);
      expect(rotated.verifyUrl(method, new URL(sign(rotating)))).toEqual(grant);
    });

    test.each(['https://app.example.com/other/', 'https://other.example.com/files/'])(
      'does not open %s under the same secret',
      (other) => {
        const neighbour = new ServedUrls({ baseUrl: other, secret });
        expect(() => neighbour.verifyUrl(method, new URL(url.replace(baseUrl, other)))).toThrow(NOT_VALID);
      },
    );
  },
);

test.each([
  ['/', '/a%20b'],
  ['/fïles', '/f%C3%AFles/a%20b'],
  ['https://cdn.test', 'https://cdn.test/a%20b'],
  [new URL('http://cdn.test:8080/x/'), 'http://cdn.test:8080/x/a%20b'],
])('takes the base %s', (publicUrl, expected) => {
  const served = new ServedUrls({ publicUrl });
  expect(served.publicUrl('a b')).toBe(expected);
  expect(served.verifyUrl('GET', new URL(expected, 'http://app.test'))).toEqual({
    kind: 'unsigned',
    path: 'a b',
  });
  expect(served.capabilities).toMatchObject({ publicUrls: true, temporaryUrls: false, uploadUrls: false });
});

test('finds a public file under either base, and none beside them', () => {
  const served = new ServedUrls({ baseUrl, secret, publicUrl: '/files/open' });
  const found = ['files/open/a', 'files/a', 'filesx/a', 'files/%'].map(
    (path) => served.verifyUrl('GET', new URL(`http://app.test/${path}`))?.path,
  );
  expect(found).toEqual(['a', 'a', undefined, undefined]);
});

test.each(['a/../b', './a', 'a/.', '/host/a'])('makes no URL that a client would bend: %s', (path) => {
  expect(() => urls.publicUrl(path)).toThrow(expect.objectContaining({ code: 'invalid-path' }));
  expect(() => urls.temporaryUrl(path, { expiresAt: 1 })).toThrow(
    expect.objectContaining({ code: 'invalid-path' }),
  );
});

test.each([
  { baseUrl },
  { secret },
  ...['hush', '', [], [secret, 'hush'], [secret, undefined], 1, null].map((secret) => ({ baseUrl, secret })),
  ...[
    'files',
    '//cdn.test',
    '/.//cdn.test',
    '/\\cdn.test',
    'ftp://a.test',
    'https://me:hush@a.test',
    '/a?hush',
    '/a#',
    'http://',
    1,
  ].flatMap((base) => [{ baseUrl: base, secret }, { publicUrl: base }]),
])('refuses %j, and repeats none of it', (options) => {
  expect(() => new ServedUrls(options)).toThrow(
    expect.objectContaining({ code: 'invalid-config', message: expect.not.stringMatching(/hush|fixtures/) }),
  );
});

test('keeps the secret out of logs', () => {
  expect(inspect(urls, { depth: null, showHidden: true }) + JSON.stringify(urls)).not.toContain(secret);
});
