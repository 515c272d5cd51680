import { readdir, readFile, rename } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { FOLDS } from '../core/test/bucket.ts';
import { contents, disk, fill, folder, memory } from '../core/test/storages.ts';
import { asUser, describeVolume, VOLUME_NAMES } from '../src/volumes/index.ts';
import { runDirectoryModel } from './run-model.ts';
import { diskStore } from './stores.ts';

const LONG_AGO = Date.UTC(2001, 1, 3, 4, 5, 7, 789);
const IGNORE_CASE = ['exfat', 'ntfs'];
const texts = async (storage) => Object.values(await contents(storage)).sort();

for (const [index, name] of VOLUME_NAMES.entries()) {
  describeVolume(name, `directory jobs on ${name}`, (volume) => {
    const fold = IGNORE_CASE.includes(name) ? FOLDS.case : FOLDS.nothing;

    test.each([
      ['as the user of the tests', 1000, (task) => task()],
      ['without privileges', 2000, asUser],
    ])('the model holds %s', { timeout: 300_000 }, async (_, base, as) => {
      const makeDisk = async () => diskStore(await volume.directory(), fold);
      const { succeeded } = await as(() =>
        runDirectoryModel({ firstSeed: base + 100 * index, seeds: 50, makeDisk }),
      );
      expect(succeeded).toBeGreaterThan(20);
    });

    test('later syncs copy nothing, yet miss no change', () =>
      asUser(async () => {
        const [source, into] = [memory(), await disk(await volume.directory())];
        for (const path of ['Aa.txt', 'D/b.txt']) await source.write(path, 'old', { lastModified: LONG_AGO });
        const sync = () => source.syncDirectory('', '', { into, delete: true });
        expect(await sync()).toMatchObject({ copied: 2 });
        expect(await sync()).toMatchObject({ copied: 0, skipped: 2, deleted: 0 });
        await source.write('Aa.txt', 'new', { lastModified: LONG_AGO + 1 });
        expect(await sync()).toMatchObject({ copied: 1, skipped: 1, deleted: 0 });
        expect(await sync()).toMatchObject({ copied: 0, skipped: 2, deleted: 0 });
        expect(await texts(into)).toEqual(['new', 'old']);
      }));

    if (name === 'old-ext4') {
      test('a sync reports lost+found, copies the rest and deletes nothing', () =>
        asUser(async () => {
          const whole = await fill(await disk(volume.path), { 'extra.txt': 'extra' });
          const failures = [{ path: 'lost+found/', code: 'permission-denied' }];
          const other = await fill(memory(), { 'new.txt': 'new' });
          await expect(other.syncDirectory('', '', { into: whole, delete: true })).rejects.toMatchObject({
            failures,
          });
          expect([await whole.readToString('new.txt'), await whole.readToString('extra.txt')]).toEqual([
            'new',
            'extra',
          ]);

          await other.write('only-here.txt', '');
          await expect(whole.syncDirectory('', '', { into: other, delete: true })).rejects.toMatchObject({
            failures,
          });
          expect(await contents(other)).toMatchObject({ 'extra.txt': 'extra', 'only-here.txt': '' });
          const report = await whole.syncDirectory('', '', {
            into: other,
            delete: true,
            exclude: 'lost+found',
          });
          expect(report.deleted).toBe(1);
        }));
    }

    if (!IGNORE_CASE.includes(name)) return;

    test.each(['copy', 'move', 'sync'])('a %s reports the second of two names that are one', async (kind) => {
      const source = await fill(await disk(), { 'd/IMG.jpg': 'first', 'd/img.jpg': 'second' });
      const into = await disk(await volume.directory());
      for (const _ of ['the first run', 'the second']) {
        await expect(source[`${kind}Directory`]('d', 'd', { into })).rejects.toMatchObject({
          failures: expect.arrayContaining([
            expect.objectContaining({ path: 'd/img.jpg', code: 'already-exists' }),
          ]),
        });
      }
      expect([await texts(into), await source.readToString('d/img.jpg')]).toEqual([['first'], 'second']);
    });

    test('a sync follows a folder whose name changed its case', async () => {
      const root = await folder();
      const source = await fill(await disk(root), {
        'photos/a': 'a',
        'photos/b': 'b',
        'photos/stale': 'stale',
      });
      const into = await disk(await volume.directory());
      await source.syncDirectory('', '', { into, delete: true });
      await rename(join(root, 'photos'), join(root, 'Photos'));
      await source.deleteFile('Photos/stale');
      for (const dryRun of [true, false])
        expect(await source.syncDirectory('', '', { into, delete: true, dryRun })).toMatchObject({
          copied: 0,
          deleted: 1,
        });
      expect(await texts(into)).toEqual(['a', 'b']);
    });

    test('a sync spares an excluded file, however the volume lists it', async () => {
      const into = await fill(await disk(await volume.directory()), { 'README.md': 'kept' });
      await (await fill(memory(), { a: 'a' })).syncDirectory('', '', {
        into,
        delete: true,
        exclude: 'README.md',
      });
      expect(await texts(into)).toEqual(['a', 'kept']);
    });

    test('a move that changes the case of a name renames the file', async () => {
      const root = await volume.directory();
      const storage = await fill(await disk(root), { 'a.txt': 'text' });
      await storage.moveFile('a.txt', 'A.txt');
      await storage.moveFile('A.txt', 'A.TXT', { into: await disk(root) });
      const names = (await readdir(root)).filter((entry) => !entry.startsWith('.larder-fs'));
      expect(names).toEqual([name === 'ntfs' ? 'a.txt' : 'A.TXT']);
      expect(await readFile(join(root, 'A.TXT'), 'utf8')).toBe('text');
    });

    test.each(['DIR', 'DIR/in'])('a move of dir to %s is refused', async (to) => {
      const storage = await fill(await disk(await volume.directory()), { 'dir/a': 'text' });
      await expect(storage.moveDirectory('dir', to)).rejects.toMatchObject({ code: 'invalid-argument' });
      expect(await contents(storage)).toEqual({ 'dir/a': 'text' });
    });
  });
}
