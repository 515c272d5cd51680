import { createHash, randomBytes } from 'node:crypto';
import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import * as layer from '@larder/compat/flystorage';
import * as core from '@larder/file-storage';
import { Visibility } from '@larder/file-storage';
import { FaultInjector } from '@larder/testing';
import { expect, test } from 'vitest';
import { errorOf, fetchText } from './stores.ts';

const MiB = 1024 * 1024;

/** Flystorage's documented calls work on Larder's own class as well as on the layer. */
export const FLYSTORAGE_APIS = [
  {
    name: 'the core',
    errors: core,
    defaultHash: 'sha256',
    create: (adapter, options) => new core.FileStorage(adapter, options),
  },
  {
    name: 'the layer',
    errors: layer,
    defaultHash: 'md5',
    create: (adapter, options) => new layer.FileStorage(adapter, undefined, options),
  },
];

export function flystorageCalls(open, { create, errors, defaultHash }) {
  async function storageWith(...paths) {
    const storage = create(await open());
    for (const path of paths) await storage.write(path, 'hello');
    return storage;
  }

  test('write takes text, bytes and streams, and the four reads give them back', async () => {
    const storage = await storageWith();
    const bytes = new TextEncoder().encode('héllo');
    for (const [index, contents] of [
      'héllo',
      bytes,
      Buffer.from(bytes),
      Readable.from(['hé', 'llo']),
    ].entries()) {
      const path = `path/to/${index}.txt`;
      await storage.write(path, contents);
      const stream = await storage.read(path);
      expect(stream).toBeInstanceOf(Readable);
      expect([await text(stream), await storage.readToString(path)]).toEqual(['héllo', 'héllo']);
      expect(await storage.readToBuffer(path)).toEqual(Buffer.from(bytes));
      expect(await storage.readToUint8Array(path)).toEqual(bytes);
    }
  });

  test('files and directories are made, found and deleted', async () => {
    const storage = await storageWith('a/b/c.txt', 'a/d.txt', 'ab.txt');
    await storage.createDirectory('x/y/z');
    const found = (...paths) => Promise.all(paths.map((path) => storage.directoryExists(path)));
    expect(await found('a/b', 'x/y', 'x/y/z', 'ab.txt', 'none')).toEqual([true, true, true, false, false]);
    await storage.deleteDirectory('a');
    expect([await storage.fileExists('a/b/c.txt'), await storage.fileExists('ab.txt')]).toEqual([
      false,
      true,
    ]);
    await storage.deleteFile('ab.txt');
    await storage.deleteFile('ab.txt');
    expect(await storage.fileExists('ab.txt')).toBe(false);
  });

  test('stat and its single fields describe a file', async () => {
    const storage = await storageWith('d/a.txt');
    const info = await storage.statFile('d/a.txt');
    expect(info).toMatchObject({ type: 'file', isFile: true, isDirectory: false, path: 'd/a.txt', size: 5 });
    expect(await storage.stat('d/a.txt')).toEqual(info);
    expect(await storage.stat('d')).toMatchObject({ type: 'directory', isDirectory: true });
    await expect(storage.statFile('d')).rejects.toThrow(errors.UnableToGetStat);
    expect(await storage.lastModified('d/a.txt')).toBe(info.lastModifiedMs);
    expect([await storage.mimeType('d/a.txt'), await storage.fileSize('d/a.txt')]).toEqual(['text/plain', 5]);
  });

  test('checksum takes algo and encoding', async () => {
    const storage = await storageWith('a.txt');
    const digest = (algo, encoding) => createHash(algo).update('hello').digest(encoding);
    expect(await storage.checksum('a.txt')).toBe(digest(defaultHash, 'hex'));
    for (const encoding of ['hex', 'base64', 'base64url', 'binary']) {
      expect(await storage.checksum('a.txt', { algo: 'md5', encoding })).toBe(digest('md5', encoding));
    }
  });

  test('copyFile and moveFile', async () => {
    const storage = await storageWith('from/here.txt');
    await storage.copyFile('from/here.txt', 'to/copy.txt', { visibility: Visibility.PRIVATE });
    await storage.moveFile('from/here.txt', 'to/there.txt', { retainVisibility: false });
    expect(await storage.fileExists('from/here.txt')).toBe(false);
    for (const path of ['to/copy.txt', 'to/there.txt'])
      expect(await storage.readToString(path)).toBe('hello');
  });

  test('list is iterable, deep on request, and has toArray', async () => {
    const storage = await storageWith('d/a.txt', 'd/e/b.txt');
    const listing = storage.list('d', { deep: true });
    const seen = [];
    for await (const { path, type, isFile, isDirectory } of listing)
      seen.push([path, type, isFile, isDirectory]);
    expect(seen).toEqual([
      ['d/a.txt', 'file', true, false],
      ['d/e', 'directory', false, true],
      ['d/e/b.txt', 'file', true, false],
    ]);
    expect([(await listing.toArray()).length, (await storage.list('d').toArray()).length]).toEqual([3, 2]);
  });

  test('temporaryUrl takes a Date or a timestamp, and both URLs take a strategy', async () => {
    const storage = await storageWith('a.txt');
    const expiresAt = Date.now() + 24 * 60 * 1000;
    for (const when of [expiresAt, new Date(expiresAt), { expiresAt }]) {
      expect(await fetchText(await storage.temporaryUrl('a.txt', when))).toBe('hello');
    }
    const own = create(await open(), {
      publicUrl: (path) => `public:${path}`,
      temporaryUrl: (path, request) => `${request.expiresAt}:${path}`,
    });
    expect(await own.publicUrl('a.txt')).toBe('public:a.txt');
    expect(await own.temporaryUrl('a.txt', expiresAt)).toBe(`${expiresAt}:a.txt`);
  });

  test('each call fails with its own class', async () => {
    const faults = new FaultInjector();
    const storage = create(await open(), { plugins: [faults.wrap] });
    faults.fail();
    const calls = {
      UnableToWriteFile: () => storage.write('a', ''),
      UnableToReadFile: () => storage.read('a'),
      UnableToDeleteFile: () => storage.deleteFile('a'),
      UnableToCreateDirectory: () => storage.createDirectory('a'),
      UnableToDeleteDirectory: () => storage.deleteDirectory('a'),
      UnableToGetStat: () => storage.stat('a'),
      UnableToMoveFile: () => storage.moveFile('a', 'b'),
      UnableToCopyFile: () => storage.copyFile('a', 'b'),
      UnableToSetVisibility: () => storage.changeVisibility('a', Visibility.PUBLIC),
      UnableToGetVisibility: () => storage.visibility('a'),
      UnableToCheckFileExistence: () => storage.fileExists('a'),
      UnableToCheckDirectoryExistence: () => storage.directoryExists('a'),
      UnableToListDirectory: () => storage.list('a').toArray(),
      UnableToGetPublicUrl: () => storage.publicUrl('a'),
      UnableToGetTemporaryUrl: () => storage.temporaryUrl('a', Date.now() + 600_000),
      UnableToGetLastModified: () => storage.lastModified('a'),
      UnableToGetMimeType: () => storage.mimeType('a'),
      UnableToGetFileSize: () => storage.fileSize('a'),
      UnableToGetChecksum: () => storage.checksum('a'),
    };
    for (const [name, call] of Object.entries(calls))
      expect(await errorOf(call())).toBeInstanceOf(errors[name]);
  });

  test('writeChunked reports fractions, and stores the options', async () => {
    const storage = await storageWith();
    const bytes = randomBytes(11 * MiB);
    const stored = { mimeType: 'video/mp4', cacheControl: 'no-store', size: bytes.length };
    const options = { ...stored, chunkSize: 5 * MiB, signal: new AbortController().signal };
    const steps = [];
    for await (const progress of storage.writeChunked('big', chunked(bytes), options)) steps.push(progress);
    expect(steps.length).toBeGreaterThan(1);
    expect(steps.at(-1)).toMatchObject({ bytesWritten: bytes.length, fraction: 1 });
    for (const { bytesWritten, fraction } of steps) expect(fraction).toBe(bytesWritten / bytes.length);
    expect(await storage.statFile('big')).toMatchObject(stored);
    expect((await storage.readToBuffer('big')).equals(bytes)).toBe(true);
  });

  test('writeChunked stops at its signal, and keeps the old file', async () => {
    const storage = await storageWith('big');
    const controller = new AbortController();
    const options = { size: 11 * MiB, chunkSize: 5 * MiB, signal: controller.signal };
    const writing = async () => {
      for await (const _ of storage.writeChunked('big', chunked(Buffer.alloc(11 * MiB)), options))
        controller.abort();
    };
    const error = await errorOf(writing());
    expect(error).toBeInstanceOf(errors.UnableToWriteFile);
    expect([error.code, error.cause?.code]).toContain('aborted');
    expect(await storage.readToString('big')).toBe('hello');
  });
}

export function flystorageVisibility(open, { create, errors }) {
  test('visibility is written, changed, and decides who may use publicUrl', async () => {
    const storage = create(await open());
    await storage.write('a.txt', 'hello', { visibility: Visibility.PUBLIC });
    const state = async () => [
      await storage.visibility('a.txt'),
      await fetchText(await storage.publicUrl('a.txt')),
    ];
    expect(await state()).toEqual([Visibility.PUBLIC, 'hello']);
    await storage.changeVisibility('a.txt', Visibility.PRIVATE);
    expect(await state()).toEqual([Visibility.PRIVATE, undefined]);
    // The document's own sample leaves the visibility out.
    await expect(storage.changeVisibility('a.txt')).rejects.toThrow(errors.UnableToSetVisibility);
  });

  test.each(['copyFile', 'moveFile'])('%s retains visibility unless told otherwise', async (method) => {
    const storage = create(await open());
    const found = [];
    for (const options of [{}, { retainVisibility: false }, { visibility: Visibility.PRIVATE }]) {
      await storage.write('a.txt', 'hello', { visibility: Visibility.PUBLIC });
      await storage[method]('a.txt', 'b.txt', options);
      found.push(await storage.visibility('b.txt'));
    }
    expect(found).toEqual(['public', 'private', 'private']);
  });
}

function chunked(bytes) {
  const length = bytes.length / MiB;
  return Readable.from(Array.from({ length }, (_, index) => bytes.subarray(index * MiB, (index + 1) * MiB)));
}
