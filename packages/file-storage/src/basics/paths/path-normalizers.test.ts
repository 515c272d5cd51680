import { posix } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { CorruptedPathDetected, PathTraversalDetected } from '../errors/path-errors.ts';
import { compareKeys } from './key-order.ts';
import {
  defaultPathNormalizer,
  isRegularPath,
  strictPathNormalizer,
  verbatimPathNormalizer,
} from './path-normalizers.ts';
import { PathPrefixer } from './path-prefixer.ts';

const pieces = fc.constantFrom(
  '/',
  '/',
  '\\',
  '.',
  '..',
  '...',
  ' ',
  'a',
  '0',
  '%2e',
  'é',
  '😀',
  '\u200f',
  '\n',
  '!',
);
const anyPath = fc.array(pieces, { maxLength: 12 }).map((parts) => parts.join(''));
const runs = { seed: 7, numRuns: 3000 };

function attempt(normalizer, path) {
  try {
    return normalizer.normalizePath(path);
  } catch (error) {
    expect(error.code).toBe('invalid-path');
    return undefined;
  }
}

describe.each([
  ['default', defaultPathNormalizer],
  ['strict', strictPathNormalizer],
])('the %s rules', (_, normalizer) => {
  test('are idempotent and never lead out of the root', () => {
    fc.assert(
      fc.property(anyPath, (path) => {
        const key = attempt(normalizer, path);
        if (key === undefined || key === '') return;
        expect(normalizer.normalizePath(key)).toBe(key);
        expect(posix.join('/root', key)).toBe(`/root/${key}`);
        expect(isRegularPath(key)).toBe(true);
      }),
      runs,
    );
  });
});

test('a path is regular exactly when the default rules leave it alone', () => {
  fc.assert(
    fc.property(
      anyPath.filter(Boolean),
      (path) => isRegularPath(path) === (attempt(defaultPathNormalizer, path) === path),
    ),
    runs,
  );
});

test.each([
  ['/a//b/./c/', 'a/b/c'],
  ['a\\b', 'a/b'],
  ['a/../b', 'b'],
  ['a/..', ''],
  ['..a/a..b/.env/[...x].ts', '..a/a..b/.env/[...x].ts'],
  [' a %20+#\u200f ', ' a %20+#\u200f '],
])('%j becomes %j', (path, key) => {
  expect(defaultPathNormalizer.normalizePath(path)).toBe(key);
});

test.each([
  [' my  file.txt ', 'my file.txt'],
  ['/./.a\\b. /', 'a/b'],
  ['  ', ''],
])('the strict rules turn %j into %j', (path, key) => {
  expect(strictPathNormalizer.normalizePath(path)).toBe(key);
});

test.each(['users/.../', 'users/...', 'users/ /', 'users/. .', '.../users'])(
  'the strict rules refuse %j, which is not the directory users',
  (path) => {
    expect(() => strictPathNormalizer.normalizePath(path)).toThrow(CorruptedPathDetected);
  },
);

test('refusals say what is wrong', () => {
  const normalize = (path) => () => defaultPathNormalizer.normalizePath(path);
  expect(normalize('a/../../b')).toThrow(PathTraversalDetected);
  expect(normalize('..\\b')).toThrow(PathTraversalDetected);
  expect(normalize('a\u0000')).toThrow(/U\+0000/);
  expect(normalize('a\ud800')).toThrow(/U\+D800/);
  expect(normalize('é'.repeat(513))).toThrow(CorruptedPathDetected);
  expect(normalize('é'.repeat(512))()).toHaveLength(512);
});

test('the verbatim rules change nothing', () => {
  expect(verbatimPathNormalizer.normalizePath('../a//b\\c')).toBe('../a//b\\c');
});

test('keys sort by the bytes of their UTF-8', () => {
  const key = fc.string({ unit: fc.constantFrom('a', '/', 'é', '\uffee', '😀') });
  fc.assert(
    fc.property(
      key,
      key,
      (a, b) => Math.sign(compareKeys(a, b)) === Buffer.compare(Buffer.from(a), Buffer.from(b)),
    ),
    runs,
  );
});

test('a prefix is whole segments', () => {
  const prefixer = new PathPrefixer('/0\\q/');
  expect(prefixer.prefixFilePath('a')).toBe('0/q/a');
  expect(prefixer.prefixDirectoryPath('a')).toBe('0/q/a/');
  expect(prefixer.prefixDirectoryPath('')).toBe('0/q/');
  expect(prefixer.stripFilePath('0/q/a')).toBe('a');
  expect(prefixer.stripDirectoryPath('0/q/a/')).toBe('a');
  expect(() => new PathPrefixer('../x')).toThrow(PathTraversalDetected);
});

test("a user's path is normalised, and cannot leave the prefix", () => {
  const prefixer = new PathPrefixer('/files');
  for (const path of ['/a.txt', './a.txt', 'b/../a.txt', '//a.txt'])
    expect(prefixer.prefixPath(path)).toBe('files/a.txt');
  expect(prefixer.prefixPath('/a//b/')).toBe('files/a/b/');
  expect(prefixer.prefixPath('/')).toBe('files/');
  for (const path of ['../a', 'a/../../b', '..\\a'])
    expect(() => prefixer.prefixPath(path)).toThrow(PathTraversalDetected);
});

test('a key is always below the prefix', () => {
  const prefixer = new PathPrefixer('/files');
  expect(prefixer.prefixFilePath('/a.txt')).toBe('files/a.txt');
  expect(prefixer.prefixDirectoryPath('/a')).toBe('files/a/');
  expect(prefixer.prefixDirectoryPath('/')).toBe('files/');
  for (const path of ['../a', '/a/../../b', '..\\a']) {
    expect(() => prefixer.prefixFilePath(path)).toThrow(PathTraversalDetected);
    expect(() => prefixer.prefixDirectoryPath(path)).toThrow(PathTraversalDetected);
  }
});

test.each(['a//b', './a', '..a', 'a/../b', 'a\\b', 'a\nb'])(
  "an adapter's key %j keeps its spelling, so it never names another file",
  (key) => {
    for (const prefix of ['p/q', '/p//q/', './p\\q', 'p/x/../q']) {
      const prefixer = new PathPrefixer(prefix);
      expect(prefixer.prefixFilePath(key)).toBe(`p/q/${key}`);
      expect(prefixer.prefixFilePath(`${key}//`)).toBe(`p/q/${key}//`);
      expect(prefixer.prefixDirectoryPath(key)).toBe(`p/q/${key}/`);
      expect(prefixer.prefixDirectoryPath(`${key}/`)).toBe(`p/q/${key}/`);
      expect(prefixer.stripFilePath(`p/q/${key}`)).toBe(key);
    }
  },
);
