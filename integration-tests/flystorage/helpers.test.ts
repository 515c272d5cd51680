import { posix } from 'node:path';
import { Readable } from 'node:stream';
import * as theirs from '@flystorage/file-storage';
import { LocalStorageAdapter as TheirDisk } from '@flystorage/local-fs';
import * as ours from '@larder/compat/flystorage';
import { InMemoryStorageAdapter } from '@larder/in-memory';
import { expect, test } from 'vitest';
import { Random } from '../model/random.ts';

async function expectAlike(use) {
  const outcome = async (library) => {
    try {
      return await use(library);
    } catch (error) {
      return error.constructor.name;
    }
  };
  const expected = await outcome(theirs);
  expect(expected).not.toBe('TypeError');
  expect(await outcome(ours), String(use)).toEqual(expected);
}

test('the layer has every export of Flystorage, with every method', () => {
  expect(Object.keys(ours).sort()).toEqual(Object.keys(theirs).sort());
  for (const [name, value] of Object.entries(theirs)) {
    const methods = Object.getOwnPropertyNames(value.prototype ?? {});
    const missing = [
      ...Object.keys(value).filter((key) => !(key in Reflect.get(ours, name))),
      ...methods.filter((key) => key !== 'constructor' && !(key in Reflect.get(ours, name).prototype)),
    ];
    // That one method is private in Flystorage's types.
    expect(missing, name).toEqual(name === 'FileStorage' ? ['calculateChecksum'] : []);
  }
});

test('the errors have the same codes, context and cause', async () => {
  const details = { context: { path: 'a' }, cause: new Error('why') };
  // Flystorage's factory for this class makes an UnableToGetTemporaryUrl.
  const names = Object.keys(theirs).filter((name) => /^UnableTo(?!PrepareUpload)/.test(name));
  const describe = (library, error) => ({
    ...error,
    name: 0,
    cause: error.cause,
    is: error instanceof library.FlystorageError,
  });
  for (const name of names)
    await expectAlike((library) => describe(library, library[name].because('reason', details)));
  await expectAlike((library) => new library.UnableToPrepareUploadRequest('').code);
  await expectAlike((library) => describe(library, library.ChecksumIsNotAvailable.checksumNotSupported('x')));
  await expectAlike((library) => {
    const missing = library.FileWasNotFound.atLocation('a', details);
    const { wasFileNotFound, context } = library.UnableToReadFile.becauseFileWasNotFound(missing);
    return [wasFileNotFound, context, library.isFileWasNotFound(missing)];
  });
});

test('the normaliser and the prefixer give the same paths', async () => {
  const random = new Random(1);
  const segments = ['a', 'b c', '', '', '.', '..', '.x', 'é', 'a\\b', '\u200b'];
  for (let round = 0; round < 500; round += 1) {
    const path = Array.from({ length: random.below(6) }, () => random.pick(segments)).join('/');
    await expectAlike((library) => new library.PathNormalizerV1().normalizePath(path));
    const prefix = random.pick(['', 'p', '/p/', 'p/q']);
    if (path.includes('..')) continue;
    await expectAlike((library) => {
      const prefixer = new library.PathPrefixer(prefix, '/', posix.join);
      const [file, directory] = [prefixer.prefixFilePath(path), prefixer.prefixDirectoryPath(path)];
      return [file, directory, prefixer.stripFilePath(file), prefixer.stripDirectoryPath(directory)];
    });
  }
  expect(() => new ours.PathPrefixer('/files').prefixFilePath('../a')).toThrow(ours.PathTraversalDetected);
});

test('the stream helpers give the same bytes', async () => {
  for (const chunks of [[], ['hé', 'llo'], [Buffer.from([0xff, 0x41]), Buffer.from('é')]]) {
    for (const name of ['readableToString', 'readableToBuffer', 'readableToUint8Array'])
      await expectAlike((library) => library[name](library.toReadable(chunks)));
    for (const options of [{}, { algo: 'sha1', encoding: 'base64' }])
      await expectAlike((library) => library.checksumFromStream(Readable.from(chunks), options));
  }
  await expectAlike((library) => library.readableToUint8Array(library.toReadable(Uint8Array.of(1, 2))));
  await expectAlike(async (library) => {
    const stream = Readable.from(['a']);
    await library.closeReadable(stream);
    await library.closeReadable(stream);
    return stream.closed;
  });
  for (const name of ['normalizeExpiryToDate', 'normalizeExpiryToMilliseconds'])
    await expectAlike((library) => [library[name](5), library[name](new Date(5))]);
});

test('a listing sorts and filters in the same way', async () => {
  const paths = ['b', 'File 10', 'A', 'file 9', 'é'];
  async function* entries() {
    for (const path of paths) yield { path, isFile: path !== 'b', isDirectory: path === 'b' };
  }
  for (const sorted of [undefined, false]) {
    await expectAlike((library) =>
      new library.DirectoryListing(entries(), '', false).filter(library.isFile).toArray(sorted),
    );
  }
});

test("one of Flystorage's own adapters is refused when the storage is made", () => {
  expect(() => new ours.FileStorage(new TheirDisk('unused'))).toThrow(
    expect.objectContaining({ code: 'invalid-config' }),
  );
  expect(new ours.FileStorage(new InMemoryStorageAdapter()).storage.adapter).toBeInstanceOf(
    InMemoryStorageAdapter,
  );
});
