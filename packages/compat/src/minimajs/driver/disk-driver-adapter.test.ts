import { readFile } from 'node:fs/promises';
import { FileStorage } from '@larder/file-storage';
import { expect, test } from 'vitest';
import {
  atomicWrite,
  createDisk,
  createMemoryDriver,
  createProtoDisk,
  DiskConfigError,
  DiskDriverAdapter,
  DiskFileNotFoundError,
  DiskReadError,
  DiskWriteError,
} from '../../minimajs.ts';
import { MapDriver } from '../test/map-driver.ts';
import { toPutOptions, toRecord } from './records.ts';

async function collect(files, describe) {
  const found = [];
  for await (const file of files) found.push(await describe(file));
  return found;
}

async function* failing() {
  yield 'half';
  throw new Error('The source broke.');
}

test('a disk works on a custom driver, and uses its copy, move and url', async () => {
  const driver = new MapDriver();
  const disk = createDisk({ driver });
  const file = await disk.put('d/a.txt', 'hello', { metadata: { userId: '7' } });
  expect(file).toMatchObject({ href: 'custom://store/d/a.txt', size: 5, type: 'text/plain' });
  expect([file.metadata, driver.files.get('d/a.txt').metadata.userId]).toEqual([{ userId: '7' }, '7']);
  await disk.move(await disk.copy(file, 'b.txt'), 'c.txt');
  expect(driver.calls).toEqual(['copy', 'move']);
  expect(await (await disk.get('custom://store/c.txt')).text()).toBe('hello');
  expect(await disk.url('c.txt')).toBe('https://cdn.example.com/c.txt');
  expect(await disk.url('c.txt', { expiresIn: 3600 })).toMatch(
    /^https:\/\/cdn.example.com\/c.txt\?for=3\d{3}$/,
  );
  expect(await disk.delete(file)).toBe(file.href);
  expect([...driver.files.keys()]).toEqual(['c.txt']);
});

test.each([
  ['the path', (path) => path],
  ['a slash first', (path) => `/${path}`],
  ['a directory', (path) => `/var/d/${path}`],
  ['a bare scheme', (path) => `custom://${path}`],
  ['an encoded URL', (path) => `https://host/d/${encodeURI(path)}`],
])('files that were there before are listed where an href is %s', async (_, hrefOf) => {
  const driver = new MapDriver(hrefOf);
  const paths = ['d/a b.txt', 'd/a%20b.txt', 'd/d/é.txt', 'd/plain.txt'];
  for (const path of [...paths, 'dd/other.txt']) await driver.put(path, new Blob([path]).stream());
  const listed = await collect(createDisk({ driver }).list('d'), async (file) => [
    file.href,
    await file.text(),
  ]);
  expect(listed).toEqual(paths.map((path) => [hrefOf(path), path]));
});

test('hrefs that cannot be traced to a path fail a listing, and do not empty it', async () => {
  const driver = new MapDriver(() => 'custom://id-17');
  await driver.put('a.txt', new Blob(['x']).stream());
  await expect(collect(createDisk({ driver }).list(), String)).rejects.toThrow(DiskReadError);
});

test('under a protocol, a driver is given whole hrefs', async () => {
  const driver = new MapDriver((href) => href);
  const disk = createProtoDisk({ protocols: { 'custom://': driver, 'memory://': createMemoryDriver() } });
  const file = await disk.move(await disk.put('memory://a.txt', 'x'), 'custom://b%20c.txt');
  expect([file.href, ...driver.files.keys()]).toEqual(['custom://b%20c.txt', 'custom://b c.txt']);
  expect(await collect(disk.list('custom://'), ({ href }) => href)).toEqual([file.href]);
});

test('it claims only what the interface promises', () => {
  const { capabilities } = new DiskDriverAdapter(new MapDriver());
  expect(Object.keys(capabilities).filter((name) => capabilities[name] === true)).toEqual(['attributes']);
  expect(new DiskDriverAdapter(new MapDriver(), { atomicWrites: true }).capabilities.atomicWrites).toBe(true);
});

test('atomicWrite() keeps the old file on a driver that writes in place', async () => {
  const driver = new MapDriver();
  const disk = createDisk({ driver }, atomicWrite());
  const file = await disk.put('a.txt', 'old');
  await expect(disk.put('a.txt', failing())).rejects.toThrow(DiskWriteError);
  expect([await file.text(), ...driver.files.keys()]).toEqual(['old', 'a.txt']);
});

test('a driver that hides a failure or stops early does not make a write succeed', async () => {
  const driver = new MapDriver();
  const disk = createDisk({ driver });
  driver.put = (...args) => MapDriver.prototype.put.apply(driver, args).catch(() => driver.metadata(args[0]));
  await expect(disk.put('a.txt', failing())).rejects.toThrow('The source broke.');
  driver.put = (path, _, options) => MapDriver.prototype.put.call(driver, path, [], options);
  await expect(disk.put('a.txt', 'x')).rejects.toMatchObject({ cause: { code: 'integrity' } });
});

test('metadata that a driver drops is reported, or refused beforehand', async () => {
  const driver = new MapDriver();
  driver.put = (path, stream, { type }) => MapDriver.prototype.put.call(driver, path, stream, { type });
  const unsupported = { cause: { code: 'unsupported' } };
  expect((await createDisk({ driver }).put('a.txt', 'x')).size).toBe(1);
  await expect(createDisk({ driver }).put('a.txt', 'x', { metadata: { a: 'b' } })).rejects.toMatchObject(
    unsupported,
  );
  driver.capabilities = { metadata: false };
  await expect(createDisk({ driver }).put('b.txt', 'x', { metadata: { a: 'b' } })).rejects.toMatchObject(
    unsupported,
  );
  expect([...driver.files.keys()]).toEqual(['a.txt']);
});

test('a driver may throw for a missing file', async () => {
  const driver = new MapDriver();
  driver.metadata = driver.delete = (href) => Promise.reject(new DiskFileNotFoundError(href));
  expect(await createDisk({ driver }).get('a')).toBeNull();
  expect(await createDisk({ driver }).delete('a')).toBe('a');
});

test('a move onto itself through two adapters keeps the file', async () => {
  const driver = new MapDriver();
  const [storage, into] = [1, 2].map(() => new FileStorage(new DiskDriverAdapter(driver)));
  await storage.write('a.txt', 'x');
  await storage.moveFile('a.txt', 'a.txt', { into });
  expect(await storage.readToString('a.txt')).toBe('x');
});

test('an incomplete driver is refused at once', () => {
  expect(() => createDisk({ driver: { put() {} } })).toThrow(DiskConfigError);
  expect(() => new DiskDriverAdapter(new MapDriver(), { root: 'custom://a' })).toThrow('final slash');
});

test.each([
  [1, 'text/plain', {}],
  [2, 'text/csv', { 'larder-plugin-owner': 'Zoë' }],
])('what version %i stored still opens', async (version, mimeType, marks) => {
  const stored = await readFile(
    new URL(`../../../fixtures/driver-file-v${version}.json`, import.meta.url),
    'utf8',
  );
  expect(toRecord('a.txt', JSON.parse(stored))).toEqual({
    path: 'a.txt',
    size: 5,
    etag: expect.any(String),
    mimeType,
    lastModifiedMs: 1e12,
    cacheControl: 'no-store',
    contentDisposition: 'inline',
    contentEncoding: 'identity',
    contentLanguage: 'de',
    metadata: { userId: '7', ...marks },
  });
});

test('what is stored today is version 2', async () => {
  const { metadata } = JSON.parse(
    await readFile(new URL('../../../fixtures/driver-file-v2.json', import.meta.url), 'utf8'),
  );
  const { path, size, etag, lastModifiedMs, ...attributes } = toRecord('a.txt', { size: 5, metadata });
  const withoutId = (stored) => JSON.stringify(stored).replace(/[0-9a-f-]{36}/, '');
  expect(withoutId(toPutOptions({ attributes, lastModifiedMs }).metadata)).toBe(withoutId(metadata));
});

test.each([
  ['an atomic write with a time', (storage) => storage.write('a', 'new', { lastModified: 0 }), 2],
  ['a change of metadata', (storage) => storage.copyFile('a', 'a', { metadata: { by: 'ada' } }), 1],
])('%s keeps the old file when its last put fails', async (_, change, lastPut) => {
  const driver = new MapDriver();
  const storage = new FileStorage(new DiskDriverAdapter(driver), { plugins: [atomicWrite()] });
  await storage.write('a', 'old');
  const put = driver.put.bind(driver);
  let puts = 0;
  driver.put = (path, stream, options) => put(path, ++puts === lastPut ? failing() : stream, options);
  await expect(change(storage)).rejects.toThrow(/broke/);
  expect([await storage.readToString('a'), ...driver.files.keys()]).toEqual(['old', 'a']);
});
