import { expect, test } from 'vitest';
import { PathTraversalDetectedException } from './exceptions.ts';
import { PathPrefixer } from './path-prefixer.ts';

const home = new PathPrefixer('/home/user/');

test('an absolute location is taken from the root', () => {
  for (const location of ['/some/directory/', 'some/directory', 'some\\directory', 'some/x/../directory'])
    expect(home.prefixPath(location)).toBe('/home/user/some/directory');
  expect(home.prefixPath('some/../directory')).toBe('/home/user/directory');
  expect([home.prefixDirectoryPath('a/'), home.prefixDirectoryPath('')]).toEqual([
    '/home/user/a/',
    '/home/user/',
  ]);
  expect([new PathPrefixer().prefixPath('/a'), new PathPrefixer('/').prefixPath('a')]).toEqual(['a', '/a']);
});

test('no location leaves the root', () => {
  for (const location of ['../some/directory', 'a/../../b', '..\\a'])
    expect(() => home.prefixPath(location)).toThrow(PathTraversalDetectedException);
  expect(() => home.stripPrefix('/home/username/a')).toThrow(PathTraversalDetectedException);
});

test('prefixers are derived from one another', () => {
  expect(home.stripPrefix('/home/user/a/b')).toBe('a/b');
  expect(home.withPrefix('/a').prefix).toBe('/home/user/a/');
  expect(home.withStrippedPrefix('/home/user/a').prefixPath('b')).toBe('a/b');
  expect(PathPrefixer.fromPath('C:\\files\\.\\in').prefix).toBe('C:/files/in/');
});
