import { cp, mkdir, symlink } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { jsonLines, PACKAGE, workspace } from './test/larder.ts';

test('--help names each command, and each command has its own', async () => {
  const { larder } = await workspace();
  const help = await larder('--help');
  expect(help).toMatchObject({ code: 0, err: '' });
  for (const name of ['ls', 'cat', 'cp', 'mv', 'rm', 'sync', 'url', 'check'])
    expect(help.out).toContain(`\n  ${name} `);
  expect((await larder('sync', '-h')).out).toContain('--delete');
  expect((await larder('help', 'cp')).out).toContain('-n, --no-clobber');
  expect((await larder('--version')).out).toMatch(/^\d+\.\d+\.\d+/);
});

test.each([
  [[], 'Name a command'],
  [['copy'], 'no command "copy"'],
  [['ls', '--colour'], "Unknown option '--colour'"],
  [['cp', '--delete', 'a', 'b'], '--delete does not apply to cp'],
  [['cp', 'a'], 'larder cp SOURCE... TARGET'],
  [['cp', 'a', ''], 'A path is empty'],
  [['cp', 'a', 'b', '--concurrency', '0'], '--concurrency takes'],
  [['cp', 'a', 'b', '--content-type', 'text/html'], 'plain path'],
  [['cp', 'a', '-', '--dry-run'], 'standard output'],
  [['cp', 'd', 'e'], 'Use -r'],
  [['cp', 'a', 'd/f', 'new'], 'Several sources'],
  [['cp', '-', 'd'], 'no name'],
  [['cp', '-r', 'd', 'd/inner'], 'one holds the other'],
  [['cp', '-r', 'd', 'a'], 'is a file'],
  [['mv', 'a', '-'], 'Only cp'],
  [['rm', 'd'], 'Use -r'],
  [['rm', '-rf', 'a', 'd/..'], 'by its name'],
  [['sync', 'a', 'd'], 'Use cp'],
  [['cat', 'd'], 'is a directory'],
  [['ls', 'ftp://127.0.0.1/a'], '"ftp:" URLs are unknown'],
  [['cp', '-r', 'd', 'd'], 'Unable to copy "d" to "d/d": The two'],
  [
    ['cp', 'a', 'file:///nowhere/a', '--content-type', 'mimeType'],
    '--content-type must be a media type such as "text/plain", not "mimeType"',
  ],
  [['url', '--public', '--upload', 'a'], 'with --public'],
])('%j exits with 2 and changes nothing', async (args, reason) => {
  const files = { a: 'a', 'd/f': 'f' };
  const { larder, tree } = await workspace(files);
  const { code, out, err } = await larder('--json', ...args);
  expect([code, out]).toEqual([2, '']);
  expect(jsonLines(err)).toMatchObject([{ type: 'error', message: expect.stringContaining(reason) }]);
  expect(await tree()).toEqual(files);
});

test('works with no cloud package, and names the one that a URL needs', async () => {
  const { at, start } = await workspace({ a: 'text' });
  for (const part of ['bin', 'dist', 'package.json'])
    await cp(join(PACKAGE, part), at('cli', part), { recursive: true });
  await mkdir(at('cli/node_modules/@larder'), { recursive: true });
  for (const name of ['file-storage', 'local-fs'])
    await symlink(join(PACKAGE, '..', name), at('cli/node_modules/@larder', name));
  const run = (...args) => start(args, { bin: at('cli/bin/larder.js') }).ended;
  expect(await run('cat', 'a')).toMatchObject({ code: 0, out: 'text' });

  const expectAdvice = async (scheme, packages) => {
    const result = await run('ls', `${scheme}://bucket?endpoint=http://127.0.0.1:0`);
    expect(result).toMatchObject({ code: 2, err: expect.stringContaining(`npm install ${packages}`) });
  };
  await expectAdvice('s3', '@larder/aws-s3 @aws-sdk/client-s3');
  await expectAdvice('azblob', '@larder/azure-storage-blob @azure/storage-blob');
  await expectAdvice('gs', '@larder/google-cloud-storage @google-cloud/storage');
  for (const part of ['dist', 'package.json']) {
    const adapterAlone = at('cli/node_modules/@larder/google-cloud-storage', part);
    await cp(join(PACKAGE, '../google-cloud-storage', part), adapterAlone, { recursive: true });
  }
  await expectAdvice('gs', '@larder/google-cloud-storage @google-cloud/storage');
});
