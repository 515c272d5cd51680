import { FileStorage } from '@larder/file-storage';
import { InMemoryStorageAdapter } from '@larder/in-memory';
import { compression } from '@larder/plugins';
import { expect, test } from 'vitest';
import { Bucket } from './test/bucket.ts';
import { contents, disk, fill, memory } from './test/storages.ts';

const LONG_AGO = Date.UTC(2001, 1, 3, 4, 5, 7, 789);
const TREE = ['.env', '.git/config', 'a.js', 'build', 'lib/.env', 'lib/a.js', 'lib/build/b.css', 'é'];
const planted = (storage, paths) => fill(storage, Object.fromEntries(paths.map((path) => [path, path])));
const paths = async (storage) => Object.keys(await contents(storage));

test.each([
  [{ exclude: '.*' }, ['.env', '.git/config', 'lib/.env']],
  [{ exclude: '/a.js' }, ['a.js']],
  [{ exclude: './lib/*.js' }, ['lib/a.js']],
  [{ exclude: 'build/' }, ['lib/build/b.css']],
  [{ exclude: 'lib/**' }, ['lib/.env', 'lib/a.js', 'lib/build/b.css']],
  [{ exclude: ['e\u0301', (path) => path === '.git'] }, ['.git/config', 'é']],
  [{ include: '*.{js,css}' }, ['.env', '.git/config', 'build', 'lib/.env', 'é']],
  [{ include: 'lib', exclude: '*.js' }, ['.env', '.git/config', 'a.js', 'build', 'lib/a.js', 'é']],
  [{ include: [] }, TREE],
])('%j leaves out %j, and delete spares them', async (options, left) => {
  for (const make of [memory, disk]) {
    const [source, into] = [await planted(await make(), TREE), await make()];
    await source.moveDirectory('', '', { into, ...options });
    expect([await paths(source), await paths(into)]).toEqual([
      left,
      TREE.filter((path) => !left.includes(path)),
    ]);

    const target = await planted(await make(), TREE);
    await (await disk()).syncDirectory('', '', { into: target, delete: true, ...options });
    expect(await paths(target)).toEqual(left);
  }
});

test.each([
  { exclude: '' },
  { exclude: '!a' },
  { exclude: '../a' },
  { exclude: 'lib/./a' },
  { exclude: 'lib//a' },
  { exclude: 'lib\\build' },
  { include: '.\\.env' },
  { include: [/a/] },
  { compare: 'size' },
  { maxDelete: -1 },
  { attributes: {} },
])('%o is refused', async (options) => {
  await expect(memory().syncDirectory('a', 'b', options)).rejects.toMatchObject({ code: 'invalid-argument' });
});

test('a backslash makes a wildcard an ordinary character', async () => {
  const source = await planted(memory(), ['[id].js', 'i.js']);
  await source.moveDirectory('', '', { into: memory(), exclude: String.raw`\[id\].js` });
  expect(await paths(source)).toEqual(['[id].js']);
});

test.each([
  ['include', async () => false],
  ['exclude', async () => false],
  ['include', () => Promise.reject(new Error('Nobody waits for this.'))],
])('an async function in %s is refused, and nothing is copied or deleted', async (option, pattern) => {
  const [source, into] = [await planted(memory(), ['.env']), await planted(memory(), ['old'])];
  await expect(source.syncDirectory('', '', { into, delete: true, [option]: pattern })).rejects.toMatchObject(
    {
      code: 'invalid-argument',
      message: expect.stringContaining('async'),
    },
  );
  expect(await paths(into)).toEqual(['old']);
});

test('a move leaves the empty directories that it did not carry', async () => {
  const source = await planted(await disk(), ['d/a.js']);
  await source.createDirectory('d/empty');
  await source.moveDirectory('d', 'e', { include: '*.js' });
  expect([await source.directoryExists('d/empty'), await source.directoryExists('e/empty')]).toEqual([
    true,
    false,
  ]);
});

test('maxDelete counts obstacles and the rest together, and spares both', async () => {
  const source = await fill(memory(), { 'a/b': 'new' });
  const into = await fill(await disk(), { a: 'obstacle', extra: '' });
  await expect(source.syncDirectory('', '', { into, delete: true, maxDelete: 1 })).rejects.toMatchObject({
    code: 'precondition-failed',
    message: expect.stringContaining('would delete 2'),
  });
  expect(await paths(into)).toEqual(['a', 'extra']);
  expect(await source.syncDirectory('', '', { into, delete: true, maxDelete: 2 })).toMatchObject({
    deleted: 2,
  });
});

test('a move that compares contents sends nothing that the target has', async () => {
  const source = await fill(memory(), { same: 'aa', other: 'bb' });
  const into = await fill(memory(), { same: 'aa', other: 'cc' });
  expect(await source.moveDirectory('', '', { into, compare: 'contents' })).toMatchObject({
    copied: 2,
    bytes: 2,
  });
  expect([await contents(source), await contents(into)]).toEqual([{}, { same: 'aa', other: 'bb' }]);
});

test('bad attributes fail their file, in a dry run too', async () => {
  const source = await planted(memory(), ['a', 'b', 'c']);
  const attributes = async (path) => ({ a: { cacheControl: 'x\ny' }, b: { ifMatch: 'x' } })[path];
  for (const dryRun of [true, false]) {
    await expect(source.copyDirectory('', '', { into: memory(), attributes, dryRun })).rejects.toMatchObject({
      code: 'invalid-argument',
      failures: [{ path: 'a' }, { path: 'b' }],
    });
  }
});

test("metadata from attributes leaves plugins' marks in place", async () => {
  const adapter = new InMemoryStorageAdapter();
  const [raw, compressed] = [
    new FileStorage(adapter),
    new FileStorage(adapter, { plugins: [compression()] }),
  ];
  const text = 'text '.repeat(1000);
  await compressed.write('from/a.txt', text, { lastModified: LONG_AGO });
  const sync = () => raw.syncDirectory('from', 'to', { attributes: () => ({ metadata: { k: 'v' } }) });
  expect([await sync(), await sync()]).toMatchObject([{ copied: 1 }, { copied: 0 }]);
  expect(await compressed.readToString('to/a.txt')).toBe(text);
});

test('a copy that loses its content encoding is reported', async () => {
  const source = await planted(memory(), ['plain']);
  await source.write('a.js', 'gzipped', { contentEncoding: 'gzip' });
  const seen = [];
  const onProgress = ({ path, warning }) => warning && seen.push(path);
  const report = await source.syncDirectory('', '', { into: new Bucket().storage(), onProgress });
  expect([report.warnings, seen]).toEqual([
    [{ path: 'a.js', message: expect.stringContaining('gzip') }],
    ['a.js'],
  ]);
  expect(await source.syncDirectory('', '', { into: memory() })).not.toHaveProperty('warnings');
});

test('a key that delete cannot name is reported', async () => {
  const into = new Bucket().put('logs//x', '').storage();
  const report = await (await planted(memory(), ['a'])).syncDirectory('', '', { into, delete: true });
  expect(report).toMatchObject({ deleted: 0, warnings: [{ path: 'logs//x' }] });
});

test('onFileProgress names the file whose bytes it counts', async () => {
  const events = [];
  const source = await fill(memory(), { 'd/a': 'text' });
  await source.copyDirectory('d', '', { into: memory(), onFileProgress: (event) => events.push(event) });
  expect(events.at(-1)).toEqual({ path: 'a', bytesWritten: 4, totalBytes: 4, fraction: 1 });
});

test.each([10, 1000, 2000])('a target that rounds times to %i ms is not filled again', async (tick) => {
  const into = memory((inner) => ({
    write: (path, request, call) =>
      inner.write(
        path,
        { ...request, lastModifiedMs: request.lastModifiedMs - (request.lastModifiedMs % tick) },
        call,
      ),
  }));
  const source = memory();
  const copiesAfter = async (text, lastModified, options) => {
    await source.write('a', text, { lastModified, ...options });
    return (await source.syncDirectory('', '', { into })).copied;
  };
  expect(await copiesAfter('old', LONG_AGO - 2)).toBe(1);
  expect(await copiesAfter('old', LONG_AGO - 2)).toBe(0);
  expect(await copiesAfter('new', LONG_AGO - 1)).toBe(1);
  expect(await copiesAfter('new', LONG_AGO, { cacheControl: 'no-store' })).toBe(1);
});
