import { defaultPathNormalizer, FileStorage } from '@larder/file-storage';
import { wrapAdapter } from '@larder/file-storage/adapter';
import { InMemoryStorageAdapter } from '@larder/in-memory';
import { readOnly, validate } from '@larder/plugins';
import { expect, test } from 'vitest';

const memory = () => new InMemoryStorageAdapter();

test('a normaliser in place of the options, and a third argument, are refused', () => {
  class Normalizer {
    normalizePath(path) {
      return path;
    }
  }
  for (const rest of [[new Normalizer()], [defaultPathNormalizer], [undefined, { writes: {} }], [{}, {}]]) {
    expect(() => new FileStorage(memory(), ...rest)).toThrow(
      expect.objectContaining({
        code: 'invalid-config',
        message: expect.stringContaining('compat/flystorage'),
      }),
    );
  }
});

test("a storage's chunkSize and concurrency reach writes and copies that give none", async () => {
  const inner = memory();
  const seen = [];
  const noting =
    (method) =>
    (...args) => {
      const { chunkSize, concurrency } = args.find((argument) => argument?.attributes);
      seen.push([chunkSize, concurrency]);
      return inner[method](...args);
    };
  const adapter = wrapAdapter(inner, { write: noting('write'), copy: noting('copy') });
  const storage = new FileStorage(adapter, { chunkSize: 1000, concurrency: 3 }).scope('in');
  await storage.write('d/a', 'x');
  await storage.write('b', 'x', { concurrency: 1 });
  await storage.copyFile('b', 'c', { chunkSize: 7 });
  await storage.copyDirectory('d', 'e', { concurrency: 9 });
  expect(seen).toEqual([
    [1000, 3],
    [1000, 1],
    [7, 3],
    [1000, 3],
  ]);
  expect(() => new FileStorage(inner, { chunkSize: 0 })).toThrow('chunkSize must be');
});

test('a strategy prepares uploads, unless a limit or a plugin rules that out', async () => {
  const prepareUpload = (path, { expiresAt, mimeType, visibility }) => ({
    url: `/${path}?${expiresAt}&${visibility}`,
    method: 'PUT',
    headers: { 'content-type': mimeType },
  });
  const storage = new FileStorage(memory(), { prepareUpload }).scope('in');
  const expiresAt = Date.now() + 600_000;
  expect(await storage.prepareUpload('/a.png', { expiresAt, visibility: 'public' })).toEqual({
    url: `/in/a.png?${expiresAt}&public`,
    method: 'PUT',
    headers: { 'content-type': 'image/png' },
  });
  await expect(storage.prepareUpload('../a.png')).rejects.toMatchObject({ code: 'invalid-path' });
  await expect(storage.prepareUpload('a.png', { maxSize: 5 })).rejects.toMatchObject({ code: 'unsupported' });
  for (const plugin of [readOnly(), validate({ maxSize: 5 })]) {
    const guarded = new FileStorage(memory(), { prepareUpload, plugins: [plugin] });
    await expect(guarded.prepareUpload('a.png')).rejects.toMatchObject({ code: 'unsupported' });
  }
});

test('response headers reach a strategy, and are refused for an adapter that does not declare them', async () => {
  const temporaryUrl = async (_path, request) => request.cacheControl;
  const options = { cacheControl: 'no-store' };
  expect(await new FileStorage(memory(), { temporaryUrl }).temporaryUrl('a', options)).toBe('no-store');
  const unaware = wrapAdapter(memory(), { temporaryUrl, capabilities: { temporaryUrls: true } });
  await expect(new FileStorage(unaware).temporaryUrl('a', options)).rejects.toMatchObject({
    code: 'unsupported',
    message: expect.stringContaining('cacheControl in a temporary URL'),
  });
  await expect(
    new FileStorage(memory(), { temporaryUrl }).temporaryUrl('a', { cacheControl: 'a\r\nb: c' }),
  ).rejects.toMatchObject({ code: 'invalid-argument' });
});

test('wasFileNotFound tells a missing file from another failure to read', async () => {
  const storage = new FileStorage(memory());
  await expect(storage.read('a')).rejects.toMatchObject({ wasFileNotFound: true });
  await expect(storage.read('a', { signal: AbortSignal.abort() })).rejects.toMatchObject({
    wasFileNotFound: false,
  });
});
