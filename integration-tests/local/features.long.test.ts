import { open, readdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { FileStorage } from '@larder/file-storage';
import { createHandler } from '@larder/http';
import { InMemoryStorageAdapter } from '@larder/in-memory';
import { LocalStorageAdapter } from '@larder/local-fs';
import { expect, test } from 'vitest';
import { runListsOn } from '../../packages/local-fs/test/worker.ts';
import { asUser, describeVolume, VOLUME_NAMES } from '../src/volumes/index.ts';

const UNSUPPORTED = { code: 'unsupported', retryable: false };
const LABEL = { metadata: { label: 'kept' } };

async function storageOn(volume) {
  const root = await volume.directory();
  return { root, storage: new FileStorage(new LocalStorageAdapter(root)) };
}

for (const [name, path] of VOLUME_NAMES.flatMap((each) => [
  [each, 'pool'],
  [each, 'worker'],
])) {
  describeVolume(name, `on ${name}, through the ${path}`, (volume) => {
    runListsOn(path);
    const userTest = (title, body) =>
      test(title, async () => {
        const scratch = await storageOn(volume);
        await asUser(() => body(scratch));
      });

    userTest('a counter loses no update, as every write has a new etag', async ({ storage }) => {
      const etags = [(await storage.write('counter', '00')).etag];
      for (let count = 1; count < 20; count += 1) {
        const text = String(count).padStart(2, '0');
        etags.push((await storage.write('counter', text, { ifMatch: etags.at(-1) })).etag);
      }
      expect(new Set(etags).size).toBe(20);
      expect(await storage.list('').toArray()).toMatchObject([{ etag: etags.at(-1) }]);
      await expect(storage.write('counter', 'xx', { ifMatch: etags.at(-3) })).rejects.toMatchObject({
        code: 'precondition-failed',
      });
    });

    userTest('a listing has the exact time that a file was given', async ({ storage }) => {
      const lastModified = 1_700_000_000_123;
      await storage.write('a.txt', 'text', { lastModified });
      expect(await storage.list('').toArray()).toMatchObject([{ lastModifiedMs: lastModified }]);
    });

    userTest(
      'a plain new file gets no sidecar, and can be copied, moved and downloaded',
      async ({ storage, root }) => {
        await storage.write('a.txt', 'text');
        await storage.copyFile('a.txt', 'b.txt');
        await storage.moveFile('b.txt', 'c.txt');
        await writeFile(join(root, 'd.txt'), 'old');
        await storage.copyToFs('c.txt', join(root, 'd.txt'));
        expect((await readdir(root)).filter((entry) => !entry.startsWith('.fuse')).sort()).toEqual([
          'a.txt',
          'c.txt',
          'd.txt',
        ]);
        expect(await readFile(join(root, 'd.txt'), 'utf8')).toBe('text');
      },
    );

    userTest('a sync copies once, and later runs copy nothing', async ({ storage }) => {
      const source = new FileStorage(new InMemoryStorageAdapter());
      for (const path of ['a.txt', 'd/b.txt'])
        await source.write(path, 'text', { lastModified: 1_700_000_000_123 });
      const copied = [];
      for (let run = 0; run < 3; run += 1)
        copied.push((await source.syncDirectory('', '', { into: storage })).copied);
      expect(copied).toEqual([2, 0, 0]);
    });

    if (name === 'exfat' || name === 'ntfs') {
      for (const [user, run] of Object.entries({ 'this user': (task) => task(), 'another user': asUser })) {
        test.each([
          ['a.txt', 'A.txt'],
          ['dir/a.txt', 'DIR/a.txt'],
          ['dir/a.txt', 'DIR/A.txt'],
        ])(`a move of %s to %s by ${user} keeps the file and its attributes`, async (from, to) => {
          const { storage } = await storageOn(volume);
          await run(async () => {
            await storage.write(from, 'text', LABEL);
            await storage.moveFile(from, to);
            expect(await storage.readToString(to)).toBe('text');
            expect(await storage.statFile(to)).toMatchObject(LABEL);
          });
        });
      }
    }

    if (name === 'exfat') {
      userTest('a name that the volume forbids is invalid-path', async ({ storage, root }) => {
        for (const [path, options] of [['a?.txt'], ['a?.txt', LABEL], ['d?/a.txt']])
          await expect(storage.write(path, 'text', options)).rejects.toMatchObject({ code: 'invalid-path' });
        expect(await readdir(root)).toEqual([]);
      });
    }

    if (name === 'old-ext4') return;

    userTest('nothing can be made private, and no file passes for public', async ({ storage }) => {
      await storage.write('a.txt', 'text');
      const visibility = 'private';
      await expect(storage.write('a.txt', 'secret', { visibility })).rejects.toMatchObject(UNSUPPORTED);
      await expect(storage.moveFile('a.txt', 'b.txt', { visibility })).rejects.toMatchObject(UNSUPPORTED);
      await expect(storage.changeVisibility('a.txt', visibility)).rejects.toMatchObject(UNSUPPORTED);
      await expect(storage.createDirectory('d', { directoryVisibility: visibility })).rejects.toMatchObject(
        UNSUPPORTED,
      );
      await expect(storage.visibility('a.txt')).rejects.toMatchObject(UNSUPPORTED);
      expect(await storage.list('').toArray()).toMatchObject([{ path: 'a.txt', size: 4 }]);
    });

    userTest('servePublic serves nothing', async ({ root }) => {
      const urls = { baseUrl: '/files', secret: 'a secret that only the tests know of' };
      const storage = new FileStorage(new LocalStorageAdapter(root, urls));
      await storage.write('a.txt', 'text');
      const handle = createHandler(storage, { servePublic: true });
      const statusOf = async (url) => (await handle(new Request(new URL(url, 'http://127.0.0.1')))).status;
      expect(await statusOf(await storage.publicUrl('a.txt'))).toBe(404);
      expect(await statusOf(await storage.temporaryUrl('a.txt'))).toBe(200);
    });

    if (!name.endsWith('share')) return;

    userTest(
      'deleteDirectory fails while a deleted file lingers, which no listing shows',
      async ({ storage, root }) => {
        await storage.write('d/a.txt', 'text');
        const handle = await open(join(root, 'd/a.txt'));
        await expect(storage.deleteDirectory('d')).rejects.toMatchObject({
          failures: [{ code: 'unavailable' }],
        });
        expect(await storage.list('d').toArray()).toEqual([]);
        await handle.close();
        await storage.deleteDirectory('d');
        expect(await readdir(root)).toEqual([]);
      },
    );
  });
}
