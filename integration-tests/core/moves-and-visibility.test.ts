import { StorageError } from '@larder/file-storage';
import { describe, expect, test, vi } from 'vitest';
import { contents, memory } from './test/storages.ts';

/** A cloud's moves are a copy and a delete. `meanwhile` runs after each copy or write of `b`. */
function cloud(meanwhile, changes = {}) {
  const then = async (path, record) => {
    if (path === 'b') await meanwhile();
    return record;
  };
  return memory((inner) => ({
    move: undefined,
    copy: async (from, to, ...rest) => then(to, await inner.copy(from, to, ...rest)),
    write: async (path, ...rest) => then(path, await inner.write(path, ...rest)),
    ...changes,
  }));
}

describe.each(['on the server', 'streamed'])(
  'a public file that is made private during a move, %s',
  (route) => {
    async function race(changes) {
      const target = cloud(() => source.changeVisibility('a', 'private'), changes);
      const source = route === 'streamed' ? memory() : target;
      await source.write('a', 'text', { visibility: 'public' });
      return { source, target };
    }

    test('arrives private', async () => {
      const { source, target } = await race();
      await source.moveFile('a', 'b', { into: target });
      expect(await target.visibility('b')).toBe('private');
      expect(await source.fileExists('a')).toBe(false);
    });

    test('arrives public if the move asked for that', async () => {
      const { source, target } = await race();
      await source.moveFile('a', 'b', { into: target, visibility: 'public' });
      expect(await target.visibility('b')).toBe('public');
    });
  },
);

test('a move that cannot make its copy private fails, says so, and keeps the source', async () => {
  const source = memory();
  const target = cloud(() => source.changeVisibility('a', 'private'), {
    changeVisibility: () => Promise.reject(new StorageError('permission-denied', 'No.')),
  });
  await source.write('a', 'text', { visibility: 'public' });
  await expect(source.moveFile('a', 'b', { into: target })).rejects.toMatchObject({
    code: 'permission-denied',
    message: expect.stringMatching(/source remains.*copy is still public/),
  });
  expect(await contents(source)).toEqual({ a: 'text' });
});

test('a move whose source is deleted meanwhile still succeeds', async () => {
  const storage = cloud(() => storage.deleteFile('a'));
  await storage.write('a', 'text', { visibility: 'public' });
  await storage.moveFile('a', 'b');
  expect(await storage.visibility('b')).toBe('public');
});

test('a move of a private file reads its visibility once', async () => {
  const visibility = vi.fn(async () => 'private');
  const storage = cloud(() => {}, { visibility });
  await storage.write('a', 'text');
  await storage.moveFile('a', 'b');
  expect(visibility).toHaveBeenCalledOnce();
});

test.each([undefined, 'public'])(
  'a rename in memory keeps a late change (default: %s)',
  async (visibility) => {
    const storage = memory(
      (inner) => ({
        async move(from, ...rest) {
          await inner.changeVisibility(from, 'private');
          return inner.move(from, ...rest);
        },
      }),
      { visibility },
    );
    await storage.write('a', 'text', { visibility: 'public' });
    await storage.moveFile('a', 'b');
    expect(await storage.visibility('b')).toBe('private');
  },
);
