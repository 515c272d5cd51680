import { FileStorage, strictPathNormalizer } from '@larder/file-storage';
import { wrapAdapter } from '@larder/file-storage/adapter';
import { InMemoryStorageAdapter } from '@larder/in-memory';
import { expect, test } from 'vitest';

function storingAt(other, options = {}) {
  const plugin = (inner) =>
    wrapAdapter(inner, {
      write: async (path, request, call) =>
        inner.write(request.checkOtherPath?.(other) ?? path, request, call),
    });
  return new FileStorage(new InMemoryStorageAdapter(), { plugins: [plugin], ...options }).scope('tenant');
}

test('normalises the path that a plugin chooses, and reports it', async () => {
  expect((await storingAt('tenant/x//y/../b.txt').write('a.txt', 'text')).path).toBe('x/b.txt');
});

test.each(['other/a', 'tenant/../other/a', 'tenant/', 'tenant/.larder-x', `tenant/${'a'.repeat(1020)}`])(
  'refuses %.30s from a plugin',
  (other) => expect(storingAt(other).write('a.txt', 'text')).rejects.toMatchObject({ code: 'invalid-path' }),
);

test("holds a plugin to the storage's own path rules", () =>
  expect(
    storingAt('tenant/é.txt', { pathNormalizer: strictPathNormalizer }).write('a.txt', 'text'),
  ).rejects.toMatchObject({ code: 'invalid-path' }));

test('offers no other path to a copy', async () => {
  const source = new FileStorage(new InMemoryStorageAdapter());
  await source.write('a.txt', 'text');
  expect((await source.copyFile('a.txt', 'b.txt', { into: storingAt('tenant/c.txt') })).path).toBe('b.txt');
});
