import { createReadStream } from 'node:fs';
import { FileStorage, StorageError, verbatimPathNormalizer } from '@larder/file-storage';
import { wrapAdapter } from '@larder/file-storage/adapter';
import { InMemoryStorageAdapter } from '@larder/in-memory';
import { FaultInjector } from '@larder/testing';
import { expect, test } from 'vitest';
import { Disk, DriveFile, errors, KeyNormalizer } from '../flydrive.ts';

const memory = () => new Disk(new InMemoryStorageAdapter());

test.each([
  ['E_CANNOT_WRITE_FILE', 'put', 'x'],
  ['E_CANNOT_READ_FILE', 'get'],
  ['E_CANNOT_DELETE_FILE', 'delete'],
  ['E_CANNOT_DELETE_DIRECTORY', 'deleteAll'],
  ['E_CANNOT_LIST_DIRECTORY', 'listAll'],
  ['E_CANNOT_COPY_FILE', 'copy', 'b'],
  ['E_CANNOT_MOVE_FILE', 'move', 'b'],
  ['E_CANNOT_CHECK_FILE_EXISTENCE', 'exists'],
  ['E_CANNOT_GET_METADATA', 'getMetaData'],
  ['E_CANNOT_GET_METADATA', 'getVisibility'],
  ['E_CANNOT_SET_VISIBILITY', 'setVisibility', 'public'],
  ['E_CANNOT_GENERATE_URL', 'getUrl'],
  ['E_CANNOT_GENERATE_URL', 'getSignedUrl'],
  ['E_CANNOT_GENERATE_URL', 'getSignedUploadUrl'],
])('%s comes from %s, with the Larder error as its cause', async (code, method, ...rest) => {
  const faults = new FaultInjector();
  faults.fail({ code: 'permission-denied' });
  const driver = new InMemoryStorageAdapter({ baseUrl: '/files', secret: crypto.randomUUID() });
  const disk = new Disk(driver, { plugins: [faults.wrap] });
  const error = await disk[method]('a', ...rest).catch((thrown) => thrown);
  expect([error, error.cause]).toEqual([expect.any(errors[code]), expect.any(StorageError)]);
  expect(error).toMatchObject({ code, cause: { code: 'permission-denied' } });
  await expect(disk[method]('a/../b', ...rest)).rejects.toThrow(errors.E_PATH_TRAVERSAL_DETECTED);
});

test.each([
  ['a$', 'E_UNALLOWED_CHARACTERS'],
  ['é', 'E_UNALLOWED_CHARACTERS'],
  ['', 'E_INVALID_KEY'],
  [' ./ ', 'E_INVALID_KEY'],
  [undefined, 'E_INVALID_KEY'],
  ['kept/...', 'E_UNALLOWED_CHARACTERS'],
])('the key %j is invalid, also for deleteAll', async (key, code) => {
  const disk = memory();
  await disk.put('kept', '');
  for (const method of ['get', 'deleteAll']) {
    const error = await disk[method](key).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(errors.E_INVALID_KEY);
    expect(error).toMatchObject({ code, cause: { code: 'invalid-path' } });
  }
  expect(await disk.exists('kept')).toBe(true);
  await disk.deleteAll();
  expect(await disk.exists('kept')).toBe(false);
});

test('a refused key frees the stream, whose own error is not left uncaught', async () => {
  const stream = createReadStream(new URL('no-such-file', import.meta.url));
  const closed = new Promise((resolve) => stream.on('close', resolve));
  await expect(memory().putStream('$', stream)).rejects.toThrow(errors.E_INVALID_KEY);
  await closed;
  expect(stream.destroyed).toBe(true);
});

test('a listed file is read under its own key, whatever the key rules say', async () => {
  const disk = memory();
  const keys = ['.env', 'a//b', 'a/b', 'env', 'é'];
  const storage = new FileStorage(disk.driver, { pathNormalizer: verbatimPathNormalizer });
  for (const key of keys) await storage.write(key, key);
  const { objects } = await disk.listAll('/', { recursive: true });
  expect(await Promise.all(Array.from(objects, (file) => file.get()))).toEqual(keys);
});

test('outside a cloud, a listing with no maxResults is whole', async () => {
  const disk = memory();
  await Promise.all(Array.from({ length: 1001 }, (_, index) => disk.put(`${index}.txt`, '')));
  const { objects, paginationToken } = await disk.listAll('');
  expect([Array.from(objects).length, paginationToken]).toEqual([1001, undefined]);
});

test('a snapshot survives JSON, and answers with no request', async () => {
  const disk = memory();
  await disk.put('d/a.txt', 'hello');
  const metaData = await disk.getMetaData('d/a.txt');
  const file = disk.fromSnapshot(JSON.parse(JSON.stringify(await disk.file('d/a.txt').toSnapshot())));
  expect([file.name, await file.get()]).toEqual(['a.txt', 'hello']);
  await disk.delete('d/a.txt');
  expect(await file.getMetaData()).toEqual(metaData);
});

test("Larder's options are honoured, and a provider's refused", async () => {
  const disk = memory();
  await disk.put('a', 'x');
  await expect(disk.put('a', 'y', { ifNotExists: true })).rejects.toMatchObject({
    cause: { code: 'already-exists' },
  });
  await expect(disk.put('a', 'y', { StorageClass: 'GLACIER' })).rejects.toThrow('no option "StorageClass"');
  expect(() => new Disk(disk.driver, { pathNormalizer: verbatimPathNormalizer })).toThrow('key rules');
});

test.each(['users/.../', 'users\\....\\', '.../users', 'users/.../1'])(
  'deleteAll(%j) is traversal',
  async (prefix) => {
    const disk = memory();
    await disk.put('users/1/a', '');
    await expect(disk.deleteAll(prefix)).rejects.toThrow(errors.E_PATH_TRAVERSAL_DETECTED);
    expect(await disk.exists('users/1/a')).toBe(true);
  },
);

test('other key rules are refused', () => {
  expect(() => Reflect.set(KeyNormalizer, 'allowedCharacterSet', /.*/)).toThrow('The key rules are fixed');
});

test('an etag has quotes, and still serves as a condition', async () => {
  const disk = memory();
  await disk.put('a', 'one');
  const { etag } = await disk.getMetaData('a');
  expect(etag).toMatch(/^"[^"]+"$/);
  await disk.put('a', 'two', { ifMatch: etag });
  await expect(disk.put('a', 'three', { ifMatch: etag })).rejects.toThrow(errors.E_CANNOT_WRITE_FILE);
});

test('a DriveFile and an error can be made as in Flydrive', async () => {
  const disk = memory();
  await disk.put('d/a', 'x');
  const file = new DriveFile('/d//a', disk.driver);
  expect([file.key, await file.getArrayBuffer()]).toEqual(['d/a', Uint8Array.of(120)]);
  expect(new errors.E_CANNOT_COPY_FILE(['a', 'b']).message).toContain('"a" and "b"');
});

test.each([
  [
    { method: 'PUT', headers: { 'Content-Type': 'a/b', 'x-amz-acl': 'public-read' } },
    'the headers x-amz-acl,',
  ],
  [{ method: 'POST', headers: {}, fields: {} }, 'a form'],
])('an upload that its URL alone cannot make is refused (%#)', async (upload, message) => {
  const driver = wrapAdapter(new InMemoryStorageAdapter(), {
    capabilities: { uploadUrls: true },
    prepareUpload: async () => ({ url: 'https://example.com/a', ...upload }),
  });
  await expect(new Disk(driver).getSignedUploadUrl('a')).rejects.toThrow(message);
});
