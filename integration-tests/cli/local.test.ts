import { execFileSync } from 'node:child_process';
import { chmod, chown, lstat, readdir, readlink, stat, symlink, utimes, writeFile } from 'node:fs/promises';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { IS_ROOT, USER } from '../src/volumes/index.ts';
import { jsonLines, PNG, workspace } from './test/larder.ts';

const modeOf = async (path) => (await stat(path)).mode & 0o777;
const masked = (mode) => mode & ~process.umask();

describe('cp and mv', () => {
  test.each([
    [['cp', 'a', 'b'], { b: 'a' }],
    [['cp', 'a', 'old'], { 'old/a': 'a' }],
    [['cp', 'a', 'd/f', 'new/'], { 'new/a': 'a', 'new/f': 'f' }],
    [['cp', '-r', 'd', 'new'], { 'new/f': 'f' }],
    [['cp', '-r', 'd', 'old'], { 'old/d/f': 'f' }],
    [['cp', '-r', 'd/', 'new/'], { 'new/d/f': 'f' }],
    [['cp', '-r', 'd/.', 'old'], { 'old/f': 'f' }],
    [['cp', '-rT', 'd', 'old'], { 'old/f': 'f' }],
    [['cp', '-r', '--dry-run', 'a', 'd', 'new/'], {}],
    [['mv', '--dry-run', 'a', 'd', 'old'], {}],
    [['mv', 'a', './a'], {}],
  ])('%j', async (args, added) => {
    const { larder, tree } = await workspace({ a: 'a', 'd/f': 'f', 'old/': '' });
    expect(await larder(...args)).toMatchObject({ code: 0, err: '' });
    expect(await tree()).toEqual({ a: 'a', 'd/f': 'f', ...added });
  });

  test('a missing source does not stop the others', async () => {
    const { larder } = await workspace({ a: 'a' });
    expect(await larder('cp', 'missing', 'a', 'new/')).toMatchObject({
      code: 3,
      out: 'copied a -> new/a\n',
      err: 'larder: There is no file or directory "missing".\n',
    });
  });

  test('mv takes a directory whole, an empty one too', async () => {
    const { larder, tree, at } = await workspace({ 'd/s/f': 'f', 'd/e/': '', 'bare/': '' });
    expect((await larder('mv', 'd', 'bare', 'to/')).code).toBe(0);
    expect(await tree()).toEqual({ 'to/d/s/f': 'f' });
    expect((await readdir(at(), { recursive: true })).sort()).toEqual([
      'to',
      'to/bare',
      'to/d',
      'to/d/e',
      'to/d/s',
      'to/d/s/f',
    ]);
  });

  test('mv loses neither of two sources of one name', async () => {
    const { larder, tree } = await workspace({ 'x/a': 'first', 'y/a': 'second' });
    expect((await larder('mv', 'x/a', 'y/a', 'to/')).code).toBe(2);
    expect(await tree()).toEqual({ 'to/a': 'first', 'y/a': 'second' });
  });

  test('-n leaves both sides of a clash as they are', async () => {
    const { larder, tree } = await workspace({
      a: 'new',
      'd/1': 'new',
      'd/2': 'new',
      'to/a': 'old',
      'to/d/1': 'old',
    });
    const { code, out } = await larder('mv', '-n', 'a', 'd', 'to');
    expect([code, out]).toEqual([0, expect.stringContaining('skipped a -> to/a\n')]);
    expect(await tree()).toEqual({ a: 'new', 'd/1': 'new', 'to/a': 'old', 'to/d/1': 'old', 'to/d/2': 'new' });
  });

  test('modes and times are those that cp, mv and rsync give', async () => {
    const { larder, pipeInto, at } = await workspace({
      'd/closed/empty/': '',
      'd/closed/run.sh': '#!',
      secret: 'old',
    });
    await chmod(at('d/closed/run.sh'), 0o775);
    await chmod(at('d/closed'), 0o700);
    await chmod(at('secret'), 0o600);
    await utimes(at('d/closed/run.sh'), 1e9, 1e9);
    await pipeInto('new', 'cp', '-', 'fresh');
    await pipeInto('new', 'cp', '-', 'secret');
    await larder('cp', '-r', 'd', 'copied');
    await larder('sync', '--concurrency', '1', 'd', 'synced');
    await larder('mv', 'd', 'moved');
    expect([await modeOf(at('fresh')), await modeOf(at('secret'))]).toEqual([masked(0o666), 0o600]);
    expect(await modeOf(at('copied/closed/run.sh'))).toBe(masked(0o775));
    expect((await stat(at('copied/closed/run.sh'))).mtimeMs).toBeGreaterThan(1.1e12);
    for (const root of ['synced', 'moved']) {
      expect([await modeOf(at(root, 'closed')), await modeOf(at(root, 'closed/run.sh'))]).toEqual([
        0o700, 0o775,
      ]);
      expect(Math.floor((await stat(at(root, 'closed/run.sh'))).mtimeMs)).toBe(1e12);
    }
  });

  test.each([
    ['mv', '/a', ['--metadata', 'by=ada'], { metadata: { by: 'ada' } }],
    ['mv', '', ['--cache-control', 'no-store'], { cacheControl: 'no-store' }],
    [
      'cp',
      '/a',
      ['--metadata', 'larder-compression=gzip:1'],
      { metadata: { 'larder-compression': 'gzip:1' } },
    ],
    ['sync', '', ['--metadata', 'larder-checksum=md5-'], { metadata: { 'larder-checksum': 'md5-' } }],
  ])('%s of store%s to a plain path keeps %j', async (command, path, flags, kept) => {
    const { larder, pipeInto, at } = await workspace();
    const store = pathToFileURL(at('store'));
    await pipeInto('a', 'cp', '-', `${store}/a`, ...flags);
    expect(await larder(command, `${store}${path}`, `plain${path}`)).toMatchObject({ code: 0, err: '' });
    expect(jsonLines((await larder('ls', '--json', 'plain/a')).out)).toMatchObject([kept]);
  });

  test.runIf(IS_ROOT)(
    'root keeps the owner of a file that it replaces, and of one that it moves',
    async () => {
      const { larder, pipeInto, at } = await workspace({
        new: 'new',
        'from/c': 'new',
        a: '',
        b: '',
        'to/c': '',
      });
      for (const path of ['a', 'b', 'to/c']) {
        await chown(at(path), USER.uid, USER.gid);
        await chmod(at(path), 0o600);
      }
      await larder('cp', 'new', 'a');
      await pipeInto('new', 'cp', '-', 'b');
      await larder('sync', 'from', 'to');
      await larder('mv', 'a', 'to/moved');
      for (const path of ['to/moved', 'b', 'to/c'])
        expect(await stat(at(path))).toMatchObject({ ...USER, size: 3 });
      expect([await modeOf(at('to/moved')), await modeOf(at('b'))]).toEqual([0o600, 0o600]);
    },
  );

  test.each([
    ['a new name', {}],
    ['a directory that has files', { 'to/sub/other': 'other' }],
  ])('mv of a folder to %s keeps modes and links', async (_, existing) => {
    const { larder, at } = await workspace({ 'd/sub/run.sh': '#!', 'd/private/key': 'key', ...existing });
    await chmod(at('d/sub/run.sh'), 0o775);
    await chmod(at('d/private'), 0o700);
    const links = { file: 'sub/run.sh', folder: 'sub', 'sub/broken': 'nowhere', outside: '..' };
    for (const [path, target] of Object.entries(links)) await symlink(target, at('d', path));
    expect(await larder('mv', '-T', 'd', 'to')).toMatchObject({ code: 0, err: '' });
    expect([await modeOf(at('to/sub/run.sh')), await modeOf(at('to/private'))]).toEqual([0o775, 0o700]);
    for (const [path, target] of Object.entries(links)) expect(await readlink(at('to', path))).toBe(target);
    expect(await readdir(at())).toEqual(['to']);
  });

  test('mv into a disk storage makes no file public', async () => {
    const { larder, at } = await workspace({ a: 'a', 'd/b': 'b' });
    for (const path of ['a', 'd/b']) await chmod(at(path), 0o644);
    expect((await larder('mv', 'a', 'd', `${pathToFileURL(at('store'))}/`)).code).toBe(0);
    expect([await modeOf(at('store/a')), await modeOf(at('store/d/b'))]).toEqual([0o600, 0o600]);
  });

  test('a name with a backslash means that file, and never its neighbour', async () => {
    const { larder, tree } = await workspace({
      'logs/..\\a': '1',
      'logs/..\\b': '2',
      'logs/..\\c': '3',
      a: 'a',
      b: 'b',
      c: 'c',
    });
    expect((await larder('rm', 'logs/..\\a')).code).toBe(0);
    expect((await larder('mv', 'logs/..\\b', 'moved')).code).toBe(0);
    expect((await larder('rm', '-r', 'logs')).code).toBe(0);
    expect(await tree()).toEqual({ a: 'a', b: 'b', c: 'c', moved: '2' });
  });

  test('".." after a link names the file that other commands would take', async () => {
    const { larder, at, tree } = await workspace({ a: 'here', 'far/a': 'there', 'far/d/': '' });
    await symlink('far/d', at('link'));
    expect(await larder('mv', 'link/../a', 'b')).toMatchObject({ code: 0, err: '' });
    expect(await tree()).toEqual({ a: 'here', b: 'there' });
  });

  test('a plain path gains no sidecar, and a file: URL keeps attributes', async () => {
    const { larder, pipeInto, at } = await workspace();
    const stored = `${pathToFileURL(at('store'))}/a%20b`;
    await pipeInto(PNG, 'cp', '-', 'plain/sniffed');
    await larder('cp', 'plain/sniffed', 'plain/renamed.txt');
    expect((await readdir(at('plain'))).sort()).toEqual(['renamed.txt', 'sniffed']);
    await pipeInto(PNG, 'cp', '-', stored, '--metadata', 'by=a=b', '--cache-control', 'no-store');
    expect(jsonLines((await larder('ls', '--json', stored)).out)).toMatchObject([
      { path: 'a b', mimeType: 'image/png', cacheControl: 'no-store', metadata: { by: 'a=b' } },
    ]);
    expect(await modeOf(at('store/a b'))).toBe(0o600);
    expect((await larder('cp', stored, '-')).bytes).toEqual(PNG);
  });

  test('a link that is named is followed, and no special file is replaced', async () => {
    const { larder, tree, at } = await workspace({ a: 'new', 'far/b': 'old', 'near/': '' });
    await symlink('../far/b', at('near/link'));
    execFileSync('mkfifo', [at('fifo')]);
    expect((await larder('cat', 'near/link')).out).toBe('old');
    expect((await larder('cp', 'a', 'near/link')).code).toBe(0);
    expect((await larder('mv', 'near/link', 'c')).code).toBe(2);
    expect((await larder('cp', 'a', 'fifo')).code).toBe(1);
    expect(await tree()).toEqual({ a: 'new', 'far/b': 'new' });
    expect((await lstat(at('fifo'))).isFIFO()).toBe(true);
  });
});

describe('sync', () => {
  test('--dry-run tells what --delete then does', async () => {
    const { larder, tree } = await workspace({ 'from/a': 'a', 'to/extra/b': 'b' });
    expect((await larder('sync', '--delete', '--dry-run', 'from', 'to')).out).toBe(
      'would copy from/a -> to/a\nwould delete to/extra/b\ndry run: 1 copied (1 B), 0 skipped, 1 deleted\n',
    );
    expect(await tree('to')).toEqual({ 'extra/b': 'b' });
    expect(await larder('sync', '--delete', '-q', 'from', 'to')).toMatchObject({ code: 0, out: '', err: '' });
    expect(await tree('to')).toEqual({ a: 'a' });
  });

  test('reports what it leaves out, and deletes no namesake of it', async () => {
    const kept = { 'linked/photo': 'kept', alias: 'kept', 'back\\slash': 'kept' };
    const { larder, tree, at, put } = await workspace({
      'from/a': 'a',
      'from/back\\slash': '',
      'from/.larder/x': '',
      'far/x': '',
      'to/extra': '',
    });
    await put(Object.fromEntries(Object.entries(kept).map(([path, text]) => [`to/${path}`, text])));
    await symlink('../far', at('from/linked'));
    await symlink('a', at('from/alias'));
    await symlink('nowhere', at('from/broken'));
    await writeFile(Buffer.concat([Buffer.from(at('from/latin')), Buffer.of(0xe9)]), '');
    execFileSync('mkfifo', [at('from/fifo')]);
    const { code, out, err } = await larder('sync', '--delete', '--json', 'from', 'to');
    expect(
      Object.fromEntries(jsonLines(err).map(({ path, reason }) => [path.toWellFormed(), reason])),
    ).toEqual({
      'from/.larder': 'reserved name',
      'from/alias': 'symbolic link',
      'from/back\\slash': 'irregular name',
      'from/broken': 'symbolic link',
      'from/fifo': 'special file',
      'from/latin\ufffd': 'irregular name',
      'from/linked': 'symbolic link',
    });
    expect([code, jsonLines(out).at(-1)]).toMatchObject([4, { copied: 1, deleted: 1, leftOut: 7 }]);
    expect(await tree('to')).toEqual({ a: 'a', ...kept });
  });

  test('--delete names what it cannot delete', async () => {
    const { larder, at } = await workspace({ 'from/a': 'a', 'to/': '' });
    await symlink('nowhere', at('to/broken'));
    expect(await larder('sync', '--delete', 'from', 'to')).toMatchObject({
      code: 4,
      err: 'larder: left out to/broken (symbolic link)\n',
    });
  });

  test('writes through no link that leads out of the target', async () => {
    const { larder, at } = await workspace({ 'from/out/deeper/a': 'a', 'to/': '', 'far/': '' });
    await symlink('../far', at('to/out'));
    expect((await larder('sync', 'from', 'to')).code).toBe(1);
    expect(await readdir(at('far'))).toEqual([]);
  });

  test.each(['sync from to', 'cp -rT from to', 'mv -T from to'])(
    '%s writes through no link inside the target',
    async (line) => {
      const { larder, at, tree } = await workspace({ 'from/current/a': 'new', 'to/v1/a': 'old' });
      await symlink('v1', at('to/current'));
      expect((await larder(...line.split(' '))).code).toBe(1);
      expect(await tree()).toEqual({ 'from/current/a': 'new', 'to/v1/a': 'old' });
    },
  );

  test('--delete deletes nothing when the source is missing, or cannot be walked to its end', async () => {
    const { larder, tree, at } = await workspace({ 'to/extra': 'kept', 'from/a': 'a' });
    expect((await larder('sync', '--delete', 'missing', 'to')).code).toBe(3);
    // Not even root can list a directory by a path that is longer than the system allows.
    const chain = Array(12).fill('n'.repeat(200)).join('/');
    execFileSync('sh', ['-c', `mkdir -p x/${chain} y/${chain} && mv y x/${chain}`], { cwd: at('from') });
    const { code } = await larder('sync', '--delete', 'from', 'to');
    execFileSync('rm', ['-r', 'x'], { cwd: at('from') });
    expect([code, await tree('to')]).toEqual([1, { extra: 'kept' }]);
  });
});

describe('ls and rm', () => {
  test('ls shows a directory, a file and what is missing', async () => {
    const { larder, at } = await workspace({ 'd/a.txt': 'abc', 'd/s/b': '' });
    await symlink('nowhere', at('d/link'));
    await utimes(at('d/a.txt'), 1e9, 1e9);
    expect((await larder('ls')).out).toBe('d/\n');
    expect((await larder('ls', '-r', 'd')).out).toBe('a.txt\nlink\ns/\ns/b\n');
    expect((await larder('ls', '-l', 'd/a.txt')).out).toBe('2001-09-09T01:46:40Z             3  d/a.txt\n');
    expect(jsonLines((await larder('ls', '--json', 'd')).out)).toEqual([
      { type: 'file', path: 'a.txt', location: 'd/a.txt', size: 3, lastModified: '2001-09-09T01:46:40.000Z' },
      { type: 'link', path: 'link', location: 'd/link' },
      { type: 'directory', path: 's', location: 'd/s' },
    ]);
    expect(await larder('ls', 'missing', 'd/s')).toMatchObject({ code: 3, out: 'd/s/b\n' });
    expect((await larder('ls', 'd/a.txt/')).code).toBe(3);
  });

  test('rm takes links themselves, and minds what is missing unless forced', async () => {
    const { larder, tree, at } = await workspace({ a: '', 'd/f': '', 'far/x': 'kept' });
    await symlink('far', at('link'));
    await symlink('../far', at('d/link'));
    expect((await larder('rm', '-r', '--dry-run', 'a', 'd')).out).toBe('would delete a\nwould delete d/\n');
    expect((await larder('rm', '-r', 'a', 'd', 'link/')).code).toBe(0);
    expect([await readdir(at()), await tree()]).toEqual([['far'], { 'far/x': 'kept' }]);
    expect([(await larder('rm', 'a')).code, (await larder('rm', '-f', 'a')).code]).toEqual([3, 0]);
  });
});

test('check passes on a directory, and leaves it as it was', async () => {
  const { larder, at } = await workspace({ 'store/mine': '' });
  const { code, out } = await larder('check', '--only', '^(ranges|download)', 'store');
  expect(out).toMatch(
    /Write if match +yes\n[\s\S]*Signed download URLs +no\n *Headers in signed URLs +no\n[\s\S]*[1-9]\d* passed, \d+ unsupported, 0 failed\n$/,
  );
  expect([code, await readdir(at('store'))]).toEqual([0, ['mine']]);
});
