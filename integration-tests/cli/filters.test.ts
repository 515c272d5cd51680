import { symlink, utimes } from 'node:fs/promises';
import { describe, expect, test } from 'vitest';
import { workspace } from './test/larder.ts';

const PROJECT = {
  'p/.env': 'secret',
  'p/.git/HEAD': 'ref',
  'p/a.js': 'a',
  'p/lib/b.js': 'b',
  'p/lib/c.css': 'c',
};

describe.each(['cp -r', 'mv', 'sync'])('%s', (command) => {
  test.each([
    ['--exclude .env --exclude .git', ['a.js', 'lib/b.js', 'lib/c.css']],
    ['--include *.js --include .env --exclude a.*', ['.env', 'lib/b.js']],
  ])('%s', async (flags, copied) => {
    const { larder, tree, at } = await workspace(PROJECT);
    await symlink('HEAD', at('p/.git/link'));
    expect(await larder(...`${command} ${flags} p to`.split(' '))).toMatchObject({ code: 0, err: '' });
    expect(Object.keys(await tree('to')).sort()).toEqual(copied);
    expect(Object.keys(await tree('p'))).toHaveLength(command === 'mv' ? 5 - copied.length : 5);
  });

  test('refuses a glob that does not start inside the source, as the shell completes one', async () => {
    const { larder, tree, at } = await workspace(PROJECT);
    const run = (glob) => larder(...command.split(' '), '--exclude', glob, 'p', 'to');
    for (const glob of ['p/.env', './p/.env', at('p/.env')])
      expect(await run(glob)).toMatchObject({ code: 2, err: expect.stringContaining('Write "/.env"') });
    for (const glob of ['../p/.env', 'lib\\b.js'])
      expect(await run(glob)).toMatchObject({ code: 2, err: expect.stringContaining('The glob') });
    expect(await tree()).toEqual(PROJECT);
  });
});

test.each([
  ['p/a', { 'p/p/a': '', 'p/a': '' }, ['a']],
  ['/p/a', { 'p/a': '' }, ['a']],
  ['p/', { 'p/lib/p/a': '', 'p/a': '' }, ['a']],
])('--exclude %s may name a directory that has the name of the source', async (glob, files, copied) => {
  const { larder, tree } = await workspace(files);
  expect((await larder('sync', '--exclude', glob, 'p', 'to')).code).toBe(0);
  expect(Object.keys(await tree('to'))).toEqual(copied);
});

test('--exclude may name a missing directory when the command runs inside the source', async () => {
  const { shell, tree } = await workspace({ 'p/lib/a': 'a' });
  expect(shell('cd p/lib && larder sync --exclude cache/tmp .. ../../to').code).toBe(0);
  expect(await tree('to')).toEqual({ 'lib/a': 'a' });
});

test('--exclude also holds for the sources that a wildcard of the shell has named', async () => {
  const { larder, tree } = await workspace(PROJECT);
  const line = 'cp -r --exclude .env --exclude .git p/.env p/.git p/a.js to/';
  expect((await larder(...line.split(' '))).code).toBe(0);
  expect(await tree('to')).toEqual({ 'a.js': 'a' });
});

test('--delete spares what is excluded, and deletes nothing past --max-delete', async () => {
  const { larder, tree } = await workspace({ 'from/a': 'a', 'to/uploads/x': 'x', 'to/1': '', 'to/2': '' });
  const sync = (limit) =>
    larder('sync', '--delete', '--exclude', 'uploads', '--max-delete', limit, 'from', 'to');
  expect(await sync('1')).toMatchObject({ code: 1, err: expect.stringContaining('--max-delete') });
  expect(await tree('to')).toEqual({ a: 'a', 'uploads/x': 'x', 1: '', 2: '' });
  expect((await sync('2')).code).toBe(0);
  expect(await tree('to')).toEqual({ a: 'a', 'uploads/x': 'x' });
});

test('--checksum finds a change that size and time hide', async () => {
  const { larder, tree, at } = await workspace({ 'from/a': 'new', 'to/a': 'old' });
  for (const path of ['from/a', 'to/a']) await utimes(at(path), 1e9, 1e9);
  await larder('sync', 'from', 'to');
  expect(await tree('to')).toEqual({ a: 'old' });
  await larder('sync', '--checksum', 'from', 'to');
  expect(await tree('to')).toEqual({ a: 'new' });
});

test.each([
  ['sync --exclude * --include *.js p to', '--include alone'],
  ['sync --max-delete 3 p to', 'without --delete'],
  ['sync --delete --max-delete many p to', '"many"'],
  ['sync --cache-control no-store p to', 'plain path'],
  ['cp --checksum p/a.js to', '--checksum'],
])('%s is refused', async (line, reason) => {
  const { larder, tree } = await workspace(PROJECT);
  expect(await larder(...line.split(' '))).toMatchObject({ code: 2, err: expect.stringContaining(reason) });
  expect(await tree()).toEqual(PROJECT);
});
