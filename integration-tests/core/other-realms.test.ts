import { runInNewContext } from 'node:vm';
import { FileStorage } from '@larder/file-storage';
import { InMemoryStorageAdapter } from '@larder/in-memory';
import { checksum, compression, encryption, validate } from '@larder/plugins';
import { FakeStorage } from '@larder/testing';
import { expect, test } from 'vitest';
import { disk, memory } from './test/storages.ts';

// Jest runs each test in a realm of its own, so what Node's modules give it is foreign in just this way.
const foreign = (code) => runInNewContext(code);

test('a Date from another realm is a time and an expiry', async () => {
  const storage = new FileStorage(new InMemoryStorageAdapter({ baseUrl: '/files', secret: 's'.repeat(32) }));
  const written = await storage.write('a', '', { lastModified: foreign('new Date(5000)') });
  expect(written.lastModifiedMs).toBe(5000);
  const at = Date.now() + 86_400_000;
  for (const when of [foreign(`new Date(${at})`), { expiresAt: foreign(`new Date(${at})`) }]) {
    expect(await storage.temporaryUrl('a', when)).toContain(`expires=${at}`);
  }
});

test('bytes, keys and options from another realm pass through every plugin', async () => {
  const keys = foreign('[new Uint8Array(32)]');
  const plugins = [validate({ maxSize: 9 }), compression(), encryption({ keys }), checksum()];
  for (const { adapter } of [memory(), await disk()]) {
    for (const storage of [new FileStorage(adapter), new FileStorage(adapter, { plugins })]) {
      for (const code of ['new Uint8Array([104, 105])', '[new Uint8Array([104, 105]).buffer]']) {
        await storage.write('a.txt', foreign(code), foreign('({ metadata: { a: "b" } })'));
        expect(await storage.readToString('a.txt')).toBe('hi');
      }
    }
  }
});

test('an adapter may give bytes and errors from another realm', async () => {
  const storage = memory((inner) => ({
    read: async (...args) => ({
      ...(await inner.read(...args)),
      body: foreign('new Uint8Array([104, 105])'),
    }),
    delete: () => Promise.reject(foreign('new RangeError()')),
  }));
  await storage.write('a.txt', 'hi');
  await storage.copyFile('a.txt', 'b.txt', { into: await disk() });
  expect(await storage.readToString('a.txt')).toBe('hi');
  await expect(storage.deleteFile('a.txt')).rejects.toThrow(/RangeError/);
});

test('the fake storage takes a RegExp from another realm', async () => {
  const storage = new FakeStorage();
  await storage.write('a.txt', 'hello');
  await storage.assertContents('a.txt', foreign('/ell/'));
});
