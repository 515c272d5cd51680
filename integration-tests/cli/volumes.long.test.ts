import { chmod, readdir, rename, stat, utimes } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { describeVolume, USER, VOLUME_NAMES } from '../src/volumes/index.ts';
import { jsonLines, workspace } from './test/larder.ts';

for (const name of VOLUME_NAMES) {
  describeVolume(name, `larder on ${name}`, (volume) => {
    test('a user who is not root syncs, copies, moves and deletes', async () => {
      const { start, at, cwd, tree } = await workspace({ 'from/a.txt': 'a', 'from/sub/b.txt': 'b' });
      await chmod(cwd, 0o755);
      for (const path of ['from/a.txt', 'from/sub/b.txt']) await utimes(at(path), 1e9 + 1.5, 1e9 + 1.5);
      const there = await volume.directory();
      const run = async (...args) => {
        const { code, out, err } = await start(['--json', ...args], USER).ended;
        expect([code, err], args.join(' ')).toEqual([0, '']);
        return jsonLines(out);
      };
      expect((await run('sync', '--delete', 'from', `${there}/d`)).at(-1)).toMatchObject({ copied: 2 });
      expect((await run('sync', '--delete', 'from', `${there}/d`)).at(-1)).toMatchObject({
        copied: 0,
        deleted: 0,
      });
      await run('cp', 'from/sub/b.txt', `${there}/d/a.txt`);
      await run('mv', `${there}/d/a.txt`, `${there}/d/c.txt`);
      await run('mv', `${there}/d`, `${there}/e`);
      expect((await run('ls', '-r', there)).map(({ path }) => path)).toEqual([
        'e',
        'e/c.txt',
        'e/sub',
        'e/sub/b.txt',
      ]);
      await run('rm', '-r', `${there}/e`);
      expect([await readdir(there), await tree()]).toEqual([
        [],
        { 'from/a.txt': 'a', 'from/sub/b.txt': 'b' },
      ]);
    });
  });
}

for (const name of ['exfat', 'ntfs']) {
  describeVolume(name, `larder on ${name}, which ignores case`, (volume) => {
    const onVolume = async (files) => workspace(files, {}, await volume.directory());

    test.each([
      ['a.txt', 'A.txt'],
      ['d/b.txt', 'D/B.txt'],
      ['d', 'D'],
    ])('mv %s %s renames or is refused', async (from, to) => {
      const { larder, tree } = await onVolume({ 'a.txt': 'a', 'd/b.txt': 'b' });
      const { code, err } = await larder('mv', from, to);
      // Where times are coarse, the disk adapter keeps an id for the new version in a sidecar.
      const files = Object.fromEntries(
        Object.entries(await tree()).filter(([path]) => !path.includes('.larder-fs/')),
      );
      expect(Object.values(files).sort()).toEqual(['a', 'b']);
      // This NTFS driver lists every name in lower case, so a rename does not show there.
      if (code !== 0) expect(err).toMatch(/same|one holds/);
      else if (name === 'exfat') expect(Object.keys(files).join()).toContain(to.split('/').at(-1));
    });

    test.each([
      ['a folder', ['d'], { 'd/IMG.jpg': 'upper', 'd/img.jpg': 'lower' }],
      ['two files', ['IMG.jpg', 'img.jpg'], { 'IMG.jpg': 'upper', 'img.jpg': 'lower' }],
      ['two folders', ['D', 'd'], { 'D/a': 'upper', 'd/a': 'lower' }],
    ])('names that differ by case, in %s, lose no file', async (_, sources, files) => {
      const [here, there] = [await workspace(files), await onVolume({})];
      expect((await here.larder('cp', '-r', ...sources, `${await volume.directory()}/`)).code).not.toBe(0);
      expect((await here.larder('mv', ...sources, `${there.cwd}/`)).code).not.toBe(0);
      const contents = [...Object.values(await here.tree()), ...Object.values(await there.tree())];
      expect(contents).toEqual(expect.arrayContaining(['upper', 'lower']));
    });

    test('sync --delete keeps a folder whose case has changed at the source', async () => {
      const [here, there] = [await workspace({ 'photos/a': 'a', 'photos/b': 'b' }), await onVolume({})];
      await here.larder('sync', '--delete', '.', there.cwd);
      await rename(here.at('photos'), here.at('Photos'));
      expect((await here.larder('sync', '--delete', '.', there.cwd)).code).toBe(0);
      expect(Object.values(await there.tree())).toEqual(expect.arrayContaining(['a', 'b']));
    });

    // NTFS lists both spellings in lower case, so it cannot show which of them a file has.
    if (name === 'exfat') {
      test('sync spares an excluded file that the source has under another case', async () => {
        const [here, there] = [
          await workspace({ 'config.json': 'new' }),
          await onVolume({ 'Config.json': 'kept' }),
        ];
        const synced = await here.larder('sync', '--exclude', 'Config.json', '.', there.cwd);
        expect(synced).toMatchObject({ code: 1, err: expect.stringContaining('is excluded') });
        expect(await there.tree()).toEqual({ 'Config.json': 'kept' });
      });
    }

    test('sync refuses a directory inside itself under another case', async () => {
      const { larder, tree } = await onVolume({ 'd/s/a': 'a' });
      expect((await larder('sync', '--delete', 'd/s', 'D')).code).toBe(2);
      expect(await tree()).toEqual({ 'd/s/a': 'a' });
    });
  });
}

describeVolume('old-ext4', 'larder on a volume with lost+found', (volume) => {
  test('sync copies the rest, names the folder and deletes nothing, until it is excluded', async () => {
    const { start, shell, tree, cwd, at } = await workspace({ 'to/extra': 'kept' });
    for (const path of [cwd, at('to')]) await chmod(path, 0o777);
    shell(`echo a > ${volume.path}/a; echo z > ${volume.path}/z`);
    const larder = (...args) => start(args, USER).ended;
    const named = { code: 1, err: expect.stringContaining('lost+found') };

    expect(await larder('ls', '-r', volume.path)).toMatchObject({ ...named, out: 'a\nlost+found/\nz\n' });
    expect(await larder('sync', '--delete', volume.path, 'to')).toMatchObject(named);
    expect(await tree('to')).toEqual({ a: 'a\n', z: 'z\n', extra: 'kept' });
    expect((await larder('sync', '--delete', '--exclude', 'lost+found', volume.path, 'to')).code).toBe(0);
    expect(await tree('to')).toEqual({ a: 'a\n', z: 'z\n' });
    expect((await larder('sync', '--delete', '--exclude', 'lost+found', 'to', volume.path)).code).toBe(0);
  });
});

describeVolume('old-ext4', 'larder across file systems', (volume) => {
  test('mv keeps modes and links', async () => {
    const { larder, shell, cwd } = await workspace({ 'd/private/run.sh': '#!' });
    shell('chmod 775 d/private/run.sh; chmod 700 d/private; ln -s private d/link; ln -s nowhere d/broken');
    const there = join(await volume.directory(), 'd');
    expect(await larder('mv', 'd', there)).toMatchObject({ code: 0, err: '' });
    expect((await stat(join(there, 'private'))).mode & 0o777).toBe(0o700);
    expect((await stat(join(there, 'link/run.sh'))).mode & 0o777).toBe(0o775);
    expect([await readdir(cwd), (await readdir(there)).sort()]).toEqual([[], ['broken', 'link', 'private']]);
  });
});
