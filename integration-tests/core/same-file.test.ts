import { link, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { FileStorage } from '@larder/file-storage';
import { wrapAdapter } from '@larder/file-storage/adapter';
import { InMemoryStorageAdapter } from '@larder/in-memory';
import { encryption } from '@larder/plugins';
import { expect, test } from 'vitest';
import { Bucket, FOLDS } from './test/bucket.ts';
import { contents, disk, fill, folder, memory } from './test/storages.ts';

const [NFC, NFD] = ['é.txt', 'e\u0301.txt'];
const passThrough = (inner) => wrapAdapter(inner, {});

test.each([[[]], [[passThrough]]])(
  'a move between two Unicode forms of one key keeps the file (%#)',
  async (plugins) => {
    const bucket = new Bucket(FOLDS.unicode).put(NFD, 'text');
    await bucket.storage({ plugins }).moveFile(NFD, NFC);
    await bucket.storage().moveFile(NFD, NFC, { into: bucket.storage({ plugins }) });
    expect(bucket.contents()).toEqual({ [NFD]: 'text' });
  },
);

test('a store that cannot change the case of a name says so', async () => {
  const bucket = new Bucket(FOLDS.case).put('a.txt', 'text');
  await expect(bucket.storage().moveFile('a.txt', 'A.txt')).rejects.toMatchObject({ code: 'unsupported' });
  expect(bucket.contents()).toEqual({ 'a.txt': 'text' });
});

test('a plugin that folds names loses no file', async () => {
  const lowerCase = (inner) =>
    wrapAdapter(inner, {
      write: (path, ...rest) => inner.write(path.toLowerCase(), ...rest),
      stat: (path, call) => inner.stat(path.toLowerCase(), call),
      copy: (from, to, ...rest) => inner.copy(from.toLowerCase(), to.toLowerCase(), ...rest),
      delete: (targets, call) =>
        inner.delete(
          targets.map(({ key }) => ({ key: key.toLowerCase() })),
          call,
        ),
    });
  const bucket = new Bucket().put('d/a', 'text');
  await bucket.storage({ plugins: [lowerCase] }).moveFile('d/a', 'D/a');
  expect(bucket.contents()).toEqual({ 'd/a': 'text' });
});

test('a store that tells two spellings apart moves one onto its identical twin', async () => {
  const bucket = new Bucket().put(NFD, 'text').put(NFC, 'text');
  await bucket.storage().moveFile(NFD, NFC);
  expect(bucket.contents()).toEqual({ [NFC]: 'text' });
});

test('a move keeps a file that two addresses and two prefixes share', async () => {
  const bucket = new Bucket().put('p/a', 'a').put('p/b', 'b');
  const [source, into] = [bucket.storage(), bucket.storage({ host: 'alias', prefix: 'p/' })];
  for (const name of ['a', 'b']) await source.moveFile(`p/${name}`, name, { into });
  await source.moveFile('p/a', 'p/a', { into });
  expect(bucket.contents()).toEqual({ 'p/p/a': 'a', 'p/b': 'b' });
});

test('a sync refuses to delete its own source under another address', async () => {
  const bucket = new Bucket().put('p/in/a', 'text');
  const into = bucket.storage({ host: 'alias', prefix: 'p/' });
  await expect(bucket.storage().syncDirectory('p/in', '', { into, delete: true })).rejects.toMatchObject({
    code: 'invalid-argument',
  });
  expect(bucket.contents()).toEqual({ 'p/in/a': 'text' });
});

test('a move into a new directory of its source is refused under another spelling', async () => {
  const bucket = new Bucket(FOLDS.case).put('dir/a', 'text');
  const move = bucket.storage().moveDirectory('dir', '', { into: bucket.storage({ prefix: 'DIR/new/' }) });
  await expect(move).rejects.toMatchObject({ code: 'invalid-argument' });
  expect(bucket.contents()).toEqual({ 'dir/a': 'text' });
});

test('two stores with one href are two stores', async () => {
  const [first, second] = [new Bucket().put('a', 'text'), new Bucket().put('a', 'text')];
  await first.storage().moveFile('a', 'a', { into: second.storage() });
  expect([first.contents(), second.contents()]).toEqual([{}, { a: 'text' }]);
});

test('a move onto a hard link of the file leaves one name', async () => {
  const root = await folder();
  const storage = await fill(await disk(root), { a: 'text' });
  await link(join(root, 'a'), join(root, 'b'));
  await storage.moveFile('a', 'b');
  expect([await storage.fileExists('a'), await readFile(join(root, 'b'), 'utf8')]).toEqual([false, 'text']);
});

test('a move onto itself through another stack of plugins keeps the file', async () => {
  const adapter = new InMemoryStorageAdapter();
  const plugins = [encryption({ keys: [Buffer.alloc(32, 1)] })];
  const plain = await fill(new FileStorage(adapter), { a: 'text', b: 'text' });
  const into = new FileStorage(adapter, { plugins });
  await plain.moveFile('a', 'a', { into });
  await plain.moveFile('b', 'b', {
    into: new FileStorage(wrapAdapter(adapter, { locate: undefined }), { plugins }),
  });
  expect(await contents(into)).toEqual({ a: 'text', b: 'text' });
});

test('an ordinary move asks nothing about its names, and two stores are compared once', async () => {
  const [bucket, other] = [new Bucket().put('tmp/a', 'a').put('b', 'b'), new Bucket()];
  const [storage, into] = [bucket.storage(), other.storage({ host: 'other' })];
  await storage.moveFile('tmp/a', 'a');
  expect(bucket.calls).toEqual(['stat', 'copy', 'stat', 'delete']);
  for (const name of ['a', 'b']) await storage.moveFile(name, name, { into });
  expect(other.calls).toEqual(['stat', 'write', 'write']);
});

test.each(['copy', 'move', 'sync'])(
  'a %s reports the second of two sources with one target',
  async (kind) => {
    const source = await fill(memory(), { 'IMG.jpg': '1', 'D/x': '2', 'd/x': '3', 'img.jpg': '4', z: '5' });
    const bucket = new Bucket(FOLDS.case);
    await expect(source[`${kind}Directory`]('', '', { into: bucket.storage() })).rejects.toMatchObject({
      retryable: false,
      failures: [
        { path: 'd/', code: 'already-exists' },
        { path: 'img.jpg', code: 'already-exists' },
      ],
    });
    expect(bucket.contents()).toEqual({ 'IMG.jpg': '1', 'D/x': '2', z: '5' });
    expect(await contents(source)).toMatchObject({ 'd/x': '3', 'img.jpg': '4' });
  },
);

test('a second run of such a move does not replace what the first has moved', async () => {
  const source = await fill(memory(), { 'IMG.jpg': '1', 'D/x': '2', 'd/x': '3', 'img.jpg': '4' });
  const bucket = new Bucket(FOLDS.case);
  for (const _ of [1, 2]) {
    const move = source.moveDirectory('', '', { into: bucket.storage({ remote: false }) });
    await expect(move).rejects.toMatchObject({ code: 'already-exists' });
  }
  expect(bucket.contents()).toEqual({ 'IMG.jpg': '1', 'D/x': '2' });
});

test('a second run of a move into a cloud does not replace what the first has moved', async () => {
  const source = await fill(memory(), { [NFD]: '1', [NFC]: '2' });
  const bucket = new Bucket(FOLDS.unicode);
  for (const _ of [1, 2]) {
    const move = source.moveDirectory('', '', { into: bucket.storage() });
    await expect(move).rejects.toMatchObject({ failures: [{ path: NFC }] });
  }
  expect([bucket.contents(), await source.readToString(NFC)]).toEqual([{ [NFD]: '1' }, '2']);
});

test('two sources with one target are found among very many names', { timeout: 120_000 }, async () => {
  const [source, target] = [new Bucket().put(NFD, '1').put(NFC, '2'), new Bucket(FOLDS.unicode)];
  for (let count = 0; count < 20_100; count += 1) source.put(`f${count}`, '');
  const copy = source.storage().copyDirectory('', '', { into: target.storage({ host: 'other' }) });
  await expect(copy).rejects.toMatchObject({ failures: [{ path: NFC }] });
  expect(target.contents()[NFD]).toBe('1');
});

test('a sync deletes no file that the target holds under another spelling', async () => {
  const bucket = new Bucket(FOLDS.case).put('photos/a', 'old').put('photos/stale', '').put('B', 'old');
  const source = await fill(memory(), { 'Photos/a': 'new', b: 'new' });
  expect(await source.syncDirectory('', '', { into: bucket.storage(), delete: true })).toMatchObject({
    deleted: 1,
  });
  expect(bucket.contents()).toEqual({ 'photos/a': 'new', B: 'new' });
});

test.each([
  ['Config.json', 'Config.json', 'config.json', 'config.json'],
  ['config.json', 'config.json', 'Config.json', 'Config.json'],
  ['Data', 'Data/db', 'data/db', 'data/'],
  ['Conf/app.json', 'Conf/app.json', 'conf/app.json', 'conf/app.json'],
  [(path) => path === 'A/B/c', 'A/B/c', 'a/b/C', 'a/b/C'],
])('a sync that excludes %s spares it on a disk that ignores case', async (exclude, kept, given, path) => {
  const bucket = new Bucket(FOLDS.case).put(kept, 'kept');
  const source = await fill(memory(), { [given]: 'given', other: 'copied' });
  for (const dryRun of [true, false]) {
    const options = { into: bucket.storage({ remote: false }), exclude, delete: true, dryRun };
    await expect(source.syncDirectory('', '', options)).rejects.toMatchObject({
      failures: [{ path, code: 'already-exists', message: expect.stringContaining('excluded') }],
    });
  }
  expect(bucket.contents()).toEqual({ [kept]: 'kept', other: 'copied' });
});

test('a sync copies the namesake of an excluded file to a disk that keeps case', async () => {
  const bucket = new Bucket().put('Config.json', 'kept');
  const source = await fill(memory(), { 'config.json': 'given' });
  await source.syncDirectory('', '', { into: bucket.storage({ remote: false }), exclude: 'Config.json' });
  expect(bucket.contents()).toEqual({ 'Config.json': 'kept', 'config.json': 'given' });
});

test('a sync deletes the old spelling where only the source ignores case', async () => {
  const into = await fill(memory(), { 'photos/a': 'old' });
  await new Bucket(FOLDS.case).put('Photos/a', 'new').storage().syncDirectory('', '', { into, delete: true });
  expect(await contents(into)).toEqual({ 'Photos/a': 'new' });
});
