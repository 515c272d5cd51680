import { posix, win32 } from 'node:path';
import { expect, test } from 'vitest';
import { labelOfChild, parseLocation } from './location.ts';

test.each([
  [
    's3://b/a%20b/c+d%3F.txt?endpoint=http://h:1/',
    { path: 'a b/c+d?.txt', settings: '?endpoint=http://h:1/', label: 's3://b/a%20b/c+d%3F.txt' },
  ],
  ['S3://b//a/./b ', { bucket: 's3://b', path: 'a/b ', name: 'b ', namesDirectory: false }],
  ['gs://b/a/?projectId=p', { path: 'a', name: 'a', namesDirectory: true }],
  ['gs://b/a/b//c//d', { path: 'a/b/c/d', irregularPrefix: 'a/b//' }],
  ['gs://b//a', { path: 'a', irregularPrefix: '/' }],
  ['gs://b/a./.b/./c', { irregularPrefix: 'a./.b/./' }],
  ['gs://b/a/b/', { irregularPrefix: undefined }],
  ['gs://b/a/.', { path: 'a', name: '', namesDirectory: true, isRoot: false }],
  ['azblob://b', { isRoot: true, namesDirectory: true }],
  ['s3://b/%2F./', { isRoot: true }],
  ['file:///srv/a%20b%25?durable=true', { kind: 'file-url', path: '/srv/a b%', settings: '?durable=true' }],
  ['file:///', { isRoot: true }],
  ['/srv/..', { isRoot: true }],
  ['/srv/100%?#\\', { kind: 'plain', path: '/srv/100%?#\\', namesDirectory: false }],
  ['notes:today', { kind: 'plain', name: 'notes:today' }],
])('%s', (text, expected) => expect(parseLocation(text, posix)).toMatchObject(expected));

test.each([
  ['C:\\photos\\a.jpg', { path: 'C:\\photos\\a.jpg', name: 'a.jpg', namesDirectory: false }],
  ['C:\\photos\\', { name: 'photos', namesDirectory: true }],
  ['c://photos/.', { path: 'c:\\photos', name: '' }],
  ['C:\\', { isRoot: true }],
  ['\\\\server\\share\\', { isRoot: true }],
])('%s is a path on Windows', (text, expected) => {
  expect(parseLocation(text, win32)).toMatchObject({ kind: 'plain', ...expected });
});

test.each([
  's3:/b/SECRET',
  's3://key:SECRET@b/a',
  's3://key:SEC/RET@b/a',
  's3://b/SECRET%',
  's3://b/SECRET#1',
  's3://b/SECRET?',
  's3://b/SECRET/%2E%2E/a',
  's3://b/SECRET%5Ca',
  'file://SECRET',
])('%s is refused, and not repeated', (text) => {
  expect(() => parseLocation(text)).toThrow(
    expect.objectContaining({ code: 'invalid-argument', message: expect.not.stringContaining('SEC') }),
  );
});

test('a label names the same file when it is given back', () => {
  const name = 'a b/100% #1?%20.txt';
  expect(parseLocation(labelOfChild(parseLocation('s3://b/d?region=x'), name)).path).toBe(`d/${name}`);
});
