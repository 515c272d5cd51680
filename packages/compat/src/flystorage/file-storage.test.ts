import { createHash } from 'node:crypto';
import { mkdtemp, readdir, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { InMemoryStorageAdapter } from '@larder/in-memory';
import { LocalStorageAdapter } from '@larder/local-fs';
import { readOnly } from '@larder/plugins';
import { expect, onTestFinished, test } from 'vitest';
import * as flystorage from '../flystorage.ts';

const { FileStorage } = flystorage;
const URLS = { baseUrl: 'https://app.example.com/files', secret: 'x'.repeat(32) };
const open = (configuration, normalizer) =>
  new FileStorage(new InMemoryStorageAdapter(URLS), normalizer, configuration);
const inAnHour = () => Date.now() + 3_600_000;
const refusedAs = (code) => ({ cause: { code } });

test('the second argument normalises every path', async () => {
  const storage = open({}, { normalizePath: (path) => path.toLowerCase() });
  await storage.write('D/A.TXT', 'x');
  await storage.copyFile('d/A.txt', 'D/B.txt');
  expect((await storage.list('D').toArray()).map(({ path }) => path)).toEqual(['d/a.txt', 'd/b.txt']);
});

test("no normaliser lets a path out of a disk's root", async () => {
  const parent = await mkdtemp(join(tmpdir(), 'larder-flystorage-'));
  onTestFinished(() => rm(parent, { recursive: true }));
  const adapter = new LocalStorageAdapter(join(parent, 'root'));
  const storage = new FileStorage(adapter, { normalizePath: (path) => path });
  await storage.write('a', 'x');
  for (const path of ['../a', 'b/../../a'])
    await expect(storage.write(path, 'x')).rejects.toMatchObject(refusedAs('invalid-path'));
  expect(await readdir(parent)).toEqual(['root']);
});

test("the third argument's defaults reach their calls, and a call's own options win", async () => {
  const storage = open({
    visibility: { visibility: 'public' },
    writes: { cacheControl: 'no-store' },
    copies: { visibility: 'private' },
    moves: { metadata: { moved: 'yes' } },
    list: { deep: true },
    checksums: { algo: 'sha1' },
    publicUrls: { baseUrl: 'https://cdn.example.com/{uri}?v=2' },
    temporaryUrls: { expiresAt: inAnHour(), responseHeaders: { 'Cache-Control': 'private' } },
    uploadRequest: { contentType: 'image/png' },
  });
  await storage.createDirectory('d');
  await storage.write('d/a b', 'x');
  await storage.write('own', 'x', { visibility: 'private' });
  await storage.copyFile('d/a b', 'copy');
  expect(await Promise.all(['d/a b', 'own', 'copy'].map((path) => storage.visibility(path)))).toEqual([
    'public',
    'private',
    'private',
  ]);
  await storage.moveFile('copy', 'moved');
  expect(await storage.statFile('moved')).toMatchObject({
    visibility: 'public',
    cacheControl: 'no-store',
    metadata: { moved: 'yes' },
  });
  expect([
    (await storage.list('').toArray()).length,
    (await storage.list('', { deep: false }).toArray()).length,
  ]).toEqual([4, 3]);
  expect(await storage.checksum('own')).toBe(createHash('sha1').update('x').digest('hex'));
  expect(await storage.publicUrl('d/a b')).toBe('https://cdn.example.com/d/a%20b?v=2');
  expect(await storage.temporaryUrl('own')).toContain('&cache=private&');
  expect((await storage.prepareUpload('new', { expiresAt: inAnHour() })).headers).toEqual({
    'Content-Type': 'image/png',
  });
});

test.each([
  [{ write: {} }, 'There is no option "write"'],
  [{ timeout: 5000 }, 'such as { timeout: 5000 }'],
  [{ visibility: 'public' }, 'such as { visibility: "public" }'],
  [{ preparedUploadStrategy: () => {} }, 'a prepareUpload method'],
  [{ pathNormalizer: new flystorage.PathNormalizerV1() }, 'as the second argument'],
  [{ preparedUploadStrategy: { prepareUpload() {} }, plugins: [readOnly()] }, 'would skip plugins'],
  [null, 'must be an object'],
])('the configuration %j is refused', (configuration, message) => {
  expect(() => open(configuration)).toThrow(
    expect.objectContaining({ code: 'invalid-config', message: expect.stringContaining(message) }),
  );
});

test('options in place of the normaliser are refused', () => {
  expect(() => open({}, { writes: {} })).toThrow('normalizePath');
});

test('the default timeout ends a call, and a signal that has fired gives its own reason', async () => {
  const storage = open({ timeout: { timeout: 5 } });
  await expect(storage.write('a', new Readable({ read() {} }))).rejects.toMatchObject(refusedAs('timeout'));
  const abortSignal = AbortSignal.abort(new Error('Stop.'));
  const contents = Readable.from(['x']);
  await expect(storage.write('a', contents, { abortSignal })).rejects.toBe(abortSignal.reason);
  expect(contents.destroyed).toBe(true);
  expect(() => storage.list('', { abortSignal })).toThrow('Stop.');
});

test('useVisibility: false keeps the store out of it', async () => {
  const off = {
    useVisibility: false,
    visibilityFallback: { strategy: 'ignore', stagedVisibilityResponse: 'odd' },
  };
  const storage = open({ visibility: off });
  await storage.write('a', 'x', { visibility: 'public' });
  await storage.changeVisibility('a', 'private', off);
  await storage.copyFile('a', 'b', { visibility: 'public' });
  expect(await storage.visibility('a')).toBe('odd');
  expect([await storage.storage.visibility('a'), await storage.storage.visibility('b')]).toEqual([
    'public',
    'private',
  ]);
  const visibilityFallback = { strategy: 'error', errorMessage: 'Not here.' };
  await expect(storage.visibility('a', { visibilityFallback })).rejects.toThrow('Not here.');
  await expect(storage.changeVisibility('a', 'public', { useVisibility: false })).rejects.toThrow(
    flystorage.UnableToSetVisibility,
  );
});

test('write takes the S3 parameters that every store has, and refuses the rest', async () => {
  const storage = open();
  await storage.write('a', 'x', { ContentType: 'image/png', ContentLanguage: 'de', Metadata: { k: 'v' } });
  const { etag, ...info } = await storage.statFile('a');
  expect(info).toMatchObject({ mimeType: 'image/png', contentLanguage: 'de', metadata: { k: 'v' } });
  for (const [options, code] of [
    [{ IfNoneMatch: '*' }, 'already-exists'],
    [{ IfMatch: 'other' }, 'precondition-failed'],
    [{ IfNoneMatch: etag }, 'invalid-argument'],
    [{ ServerSideEncryption: 'AES256' }, 'invalid-argument'],
  ]) {
    await expect(storage.write('a', 'y', options)).rejects.toMatchObject(refusedAs(code));
  }
  expect(await storage.checksum('a', { algo: 'etag' })).toBe(etag);
});

test('mimeType looks at the contents only if it is asked to', async () => {
  const storage = open();
  await storage.write('a', '%PDF-1.7 and so on', { mimeType: 'application/octet-stream' });
  const contents = { fallbackMethod: 'contents' };
  const options = [{}, contents, { ...contents, disallowFallback: true }];
  expect(await Promise.all(options.map((given) => storage.mimeType('a', given)))).toEqual([
    'application/octet-stream',
    'application/pdf',
    'application/octet-stream',
  ]);
});

test('a strategy gets the normalised path and all options, and its failure is wrapped', async () => {
  const preparedUploadStrategy = { prepareUpload: async (path, options) => ({ path, options }) };
  const storage = open({ preparedUploadStrategy, uploadRequest: { own: 1 } });
  expect(await storage.prepareUpload('/a', { expiresAt: 5 })).toEqual({
    path: 'a',
    options: { own: 1, expiresAt: 5 },
  });
  const off = open({ preparedUploadStrategy: new flystorage.PreparedUploadsAreNotSupported() });
  for (const call of [() => storage.prepareUpload('../a', {}), () => off.prepareUpload('a', {})])
    await expect(call()).rejects.toThrow(flystorage.UnableToPrepareUploadRequest);
});

test("a prepared upload carries the caller's headers, unless they would have no effect", async () => {
  const prepare = (headers, rest) => open().prepareUpload('a', { expiresAt: inAnHour(), headers, ...rest });
  expect((await prepare({ 'content-type': 'image/png', 'X-Trace': ['1', '2'] })).headers).toEqual({
    'Content-Type': 'image/png',
    'X-Trace': ['1', '2'],
  });
  for (const name of ['x-amz-acl', 'Cache-Control'])
    await expect(prepare({ [name]: 'x' })).rejects.toMatchObject(refusedAs('unsupported'));
  await expect(prepare({ 'X-Trace': 'a\r\nb: c' })).rejects.toMatchObject(refusedAs('invalid-argument'));
  await expect(prepare({ 'Content-Type': 'image/png' }, { contentType: 'image/gif' })).rejects.toThrow(
    'one type',
  );
});

test('a failed read tells whether the file was missing', async () => {
  const storage = open();
  await expect(storage.readToString('a')).rejects.toMatchObject({
    name: 'UnableToReadFile',
    wasFileNotFound: true,
    context: { path: 'a' },
  });
  await expect(storage.read('../a')).rejects.toMatchObject({
    wasFileNotFound: false,
    cause: expect.any(flystorage.PathTraversalDetected),
  });
});
