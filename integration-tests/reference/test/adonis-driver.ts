import { Dirent } from 'node:fs';
import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import * as adonis from '@larder/compat/adonis';
import { FaultInjector } from '@larder/testing';
import { expect, onTestFinished, test } from 'vitest';
import { errorOf, fetchText } from './stores.ts';

const { DirectoryListing, Driver } = adonis;
const FILES = ['some/dir/a.json', 'some/dir/b.txt', 'some/dir/sub/c.json', 'some/dir/sub/deep/d.txt'];
const locations = (listing) => listing.map((item) => item.location).toArray();
const isJson = (item) => item.location.endsWith('.json');

export function adonisDriver(open) {
  async function tree() {
    const driver = new Driver(await open());
    await Promise.all([...FILES, 'some/dirty.txt'].map((path) => driver.put(path, path)));
    return driver;
  }

  test('a listing gives location, isFile and original, in a loop or as an array', async () => {
    const driver = await tree();
    const listing = driver.list('some/dir');
    expect(listing).toBeInstanceOf(DirectoryListing);
    const original = expect.any(driver.storage.capabilities.remote ? Object : Dirent);
    const items = [];
    for await (const item of listing) items.push(item);
    expect(items).toEqual([
      { location: FILES[0], isFile: true, original },
      { location: FILES[1], isFile: true, original },
      { location: 'some/dir/sub', isFile: false, original },
    ]);
    expect(await listing.toArray()).toEqual(items);
  });

  test('filter and map take the item, its index and the driver', async () => {
    const driver = await tree();
    const listing = driver.list('some/dir');
    expect(await locations(listing.filter((item) => item.isFile))).toEqual(FILES.slice(0, 2));
    expect(await locations(listing.filter(isJson))).toEqual([FILES[0]]);
    expect(await locations(listing.filter(async (_, index, own) => own === driver && index === 1))).toEqual([
      FILES[1],
    ]);
    expect(await listing.map((item, _, own) => own.getStats(item.location)).toArray()).toEqual([
      { isFile: true, size: 15, modified: expect.any(Date), etag: expect.stringMatching(/^".+"$/) },
      { isFile: true, size: 14, modified: expect.any(Date), etag: expect.any(String) },
      { isFile: false, size: 0, modified: expect.any(Date) },
    ]);
  });

  test('pipe binds this to the driver, and leaves the first listing as it was', async () => {
    async function* parentsFirst(items) {
      for await (const item of items) {
        yield item.location;
        if (!item.isFile) yield* this.list(item.location).pipe(parentsFirst);
      }
    }
    const listing = (await tree()).list('some/dir');
    expect(await listing.pipe(parentsFirst).toArray()).toEqual(
      [...FILES, 'some/dir/sub', 'some/dir/sub/deep'].sort(),
    );
    expect(await locations(listing)).toHaveLength(3);
  });

  test('recursive gives the leaves, applies earlier steps below, and follows next to a depth', async () => {
    const driver = await tree();
    await driver.storage.createDirectory('some/dir/vacant');
    const listing = driver.list('some/dir');
    expect(await locations(listing.recursive())).toEqual([...FILES, 'some/dir/vacant']);
    const notDeep = listing.filter((item) => !/deep|vacant/.test(item.location));
    expect(await locations(notDeep.recursive())).toEqual(FILES.slice(0, 3));
    const oneLevel = async (item, depth) =>
      depth < 1 && item.location.endsWith('sub') ? item.location : null;
    expect(await locations(listing.recursive(oneLevel))).toEqual([
      ...FILES.slice(0, 3),
      'some/dir/sub/deep',
      'some/dir/vacant',
    ]);
  });

  test('glob picks names or locations, and a macro adds a method', async () => {
    const listing = (await tree()).list('some/dir');
    expect(await locations(listing.glob('*.json'))).toEqual([FILES[0]]);
    expect(await locations(listing.recursive().glob('some/dir/sub/**'))).toEqual(FILES.slice(2));
    DirectoryListing.macro('json', function () {
      return this.filter(isJson);
    });
    onTestFinished(() => void delete DirectoryListing.prototype.json);
    expect(await locations(listing.recursive().json())).toEqual([FILES[0], FILES[2]]);
  });

  test('files can be deleted while they are listed', async () => {
    const driver = await tree();
    for await (const item of driver.list('some/dir').recursive()) await driver.delete(item.location);
    const left = driver.list('').recursive();
    expect(await locations(left.filter((item) => item.isFile))).toEqual(['some/dirty.txt']);
  });

  test('a filter before recursive never gives a directory that holds what it left out', async () => {
    const driver = await tree();
    await driver.storage.createDirectory('some/dir/vacant');
    const listing = driver.list('some').filter((item) => !item.isFile || isJson(item));
    const doomed = await locations(listing.recursive());
    expect(doomed).toEqual([FILES[0], FILES[2], 'some/dir/vacant']);
    for (const location of doomed) await driver.delete(location);
    expect([await driver.exists(FILES[1]), await driver.exists(FILES[3])]).toEqual([true, true]);
  });

  test('every location is from the root, and none leaves it', async () => {
    const driver = await tree();
    for (const location of ['/some/dir/', 'some/x/../dir'])
      expect(await locations(driver.list(location).recursive())).toEqual(FILES);
    expect(() => driver.list('../some/dir')).toThrow(adonis.PathTraversalDetectedException);
    await expect(driver.put('../a.txt', '')).rejects.toThrow(adonis.CannotWriteFileException);
    await expect(driver.delete('/')).rejects.toThrow(adonis.CannotDeleteFileException);
    expect(await driver.exists(FILES[0])).toBe(true);
  });

  test('a directory exists, can be missing and is deleted on a disk, and is only a prefix in a bucket', async () => {
    const driver = await tree();
    const { remote } = driver.storage.capabilities;
    expect(await driver.exists('some/dir')).toBe(!remote);
    expect(await locations(driver.list('none')).catch((error) => [error.code, error.location])).toEqual(
      remote ? [] : ['E_CANNOT_LIST_DIRECTORY', 'none'],
    );
    await driver.delete('some/dir');
    expect([await driver.exists(FILES[3]), await driver.exists('some/dirty.txt')]).toEqual([remote, true]);
  });

  test('files are put, read, copied, moved and signed, with their headers', async () => {
    const driver = new Driver(await open());
    const options = { contentType: 'image/x-own', cacheControl: 'no-store', contentLength: '5' };
    await driver.putStream('a', Readable.from(['hel', 'lo']), options);
    await driver.copy('a', 'b');
    await driver.move('b', 'c', { contentLanguage: 'de' });
    expect([await driver.get('a'), await text(await driver.getStream('c'))]).toEqual([
      Buffer.from('hello'),
      'hello',
    ]);
    expect(await driver.exists('b')).toBe(false);
    expect(await driver.storage.statFile('c')).toMatchObject({
      mimeType: 'image/x-own',
      cacheControl: 'no-store',
      contentLanguage: 'de',
    });
    for (const expiresIn of ['30 mins', 1_800_000]) {
      const response = await fetch(await driver.getSignedUrl('c', { expiresIn, contentType: 'image/png' }));
      expect([await response.text(), response.headers.get('content-type')]).toEqual(['hello', 'image/png']);
    }
    await expect(driver.put('a', 'longer', options)).rejects.toThrow(adonis.CannotWriteFileException);
    await expect(driver.put('a', '', { ACL: 'public-read' })).rejects.toThrow('There is no option "ACL"');
    expect(String(await driver.get('a'))).toBe('hello');
  });

  test("each call fails with its own class, and Larder's error as the original", async () => {
    const faults = new FaultInjector();
    const driver = new Driver(await open(), { plugins: [faults.wrap] });
    faults.fail();
    const calls = [
      ['CannotListDirectoryException', () => driver.list('a').toArray()],
      ['CannotReadFileException', () => driver.get('a')],
      ['CannotReadFileException', () => driver.getStream('a')],
      ['CannotWriteFileException', () => driver.put('a', '')],
      ['CannotDeleteFileException', () => driver.delete('a')],
      ['CannotCopyFileException', () => driver.copy('a', 'b')],
      ['CannotMoveFileException', () => driver.move('a', 'b')],
      ['CannotGetMetaDataException', () => driver.exists('a')],
      ['CannotGetMetaDataException', () => driver.getStats('a')],
      ['CannotGetMetaDataException', () => driver.getVisibility('a')],
      ['CannotSetVisibilityException', () => driver.setVisibility('a', 'public')],
      ['CannotGenerateUrlException', () => driver.getSignedUrl('a')],
    ];
    for (const [name, call] of calls) {
      const error = await errorOf(call());
      expect(error).toBeInstanceOf(Reflect.get(adonis, name));
      expect(error).toMatchObject({
        name,
        location: 'a',
        status: 500,
        original: { code: expect.any(String) },
      });
    }
  });
}

export function adonisVisibility(open) {
  test('visibility is written, changed, and decides who may use getUrl', async () => {
    const driver = new Driver(await open());
    const state = async () => [await driver.getVisibility('a'), await fetchText(await driver.getUrl('a'))];
    await driver.put('a', 'hello', { visibility: 'public' });
    expect(await state()).toEqual(['public', 'hello']);
    await driver.setVisibility('a', 'private');
    expect(await state()).toEqual(['private', undefined]);
  });
}
