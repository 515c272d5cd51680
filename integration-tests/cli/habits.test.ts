import { expect, test, vi } from 'vitest';
import { jsonLines, workspace } from './test/larder.ts';

const onLinux = test.runIf(process.platform === 'linux');

test.each([
  ['cp -R d e', { 'e/f': 'f' }],
  ['cp -r --dryrun d e', {}],
  ['sync -r --transfers 2 --only-show-errors d e', { 'e/f': 'f' }],
  ['cp --ignore-existing a d/f', {}],
])('%s works', async (line, added) => {
  const { larder, tree } = await workspace({ a: 'a', 'd/f': 'f' });
  expect(await larder(...line.split(' '))).toMatchObject({ code: 0, err: '' });
  expect(await tree()).toEqual({ a: 'a', 'd/f': 'f', ...added });
});

test('ls -lh shows sizes with units, and ls -h is still help', async () => {
  const { larder } = await workspace({ '.a': 'x'.repeat(1536) });
  expect((await larder('ls', '-lah')).out).toMatch(/^\S+ +1\.5 KiB {2}\.a\n$/);
  expect((await larder('ls', '-h')).out).toMatch(/^Usage: larder ls/);
  expect(jsonLines((await larder('ls', '-lh', '--json')).out)).toMatchObject([{ size: 1536 }]);
});

test.each([
  ['s3 cp a b', 'Leave that word out'],
  ['rsync d e', 'Use sync'],
  ['presign a', 'Use url'],
  ['-m cp a b', '--concurrency'],
  ['sync -a d e', 'keeps times and modes'],
  ['sync -d d e', 'sync --delete'],
  ['cp -f a b', 'replaced without asking'],
  ['cp a b --acl public-read', '--visibility public'],
  ['cp a b --noclobber', 'Did you mean --no-clobber?'],
  ['cp a b --profile work', 'without an s3:// URL'],
  ['cp a b --dry-run=false', 'takes no value'],
  ['cp a b --concurrency', '--concurrency N'],
  ['sync d e --concurrency --dry-run', 'needs a value before "--dry-run"'],
])('%s is refused with advice', async (line, advice) => {
  const files = { a: 'a', 'd/f': 'f' };
  const { larder, tree } = await workspace(files);
  expect(await larder(...line.split(' '))).toMatchObject({ code: 2, err: expect.stringContaining(advice) });
  expect(await tree()).toEqual(files);
});

const SYNC = { 'from/a': 'a', 'to/extra': 'x' };

test('sync -n --delete warns a script, and carries on', async () => {
  const { larder, tree } = await workspace(SYNC);
  expect((await larder('sync', '-n', '--delete', '--dry-run', 'from', 'to')).err).toBe('');
  const { code, err } = await larder('sync', '-qn', '--delete', '--json', 'from', 'to');
  expect([code, jsonLines(err)]).toEqual([
    0,
    [{ type: 'warning', message: expect.stringContaining('--dry-run') }],
  ]);
  expect(await tree('to')).toEqual({ a: 'a' });
  expect((await larder('sync', '--no-clobber', '--delete', 'from', 'to')).err).toBe('');
});

onLinux.each([
  ['y\n', 0, { a: 'a' }],
  ['\n', 1, { extra: 'x' }],
  ['\x04', 1, { extra: 'x' }],
  ['\x03', 130, { extra: 'x' }],
])('sync -n --delete asks on a terminal, where %j exits with %i', async (answer, code, files) => {
  const { inTerminal, tree } = await workspace(SYNC);
  const { screen, type, ended } = inTerminal('sync -n --delete from to');
  await vi.waitFor(() => expect(screen()).toContain('[y/N]'), { timeout: 60_000 });
  type(answer);
  expect([await ended, await tree('to')]).toEqual([code, files]);
});
