import { symlink } from 'node:fs/promises';
import { join } from 'node:path';
import { FileStorage, StorageError, verbatimPathNormalizer } from '@larder/file-storage';
import { wrapAdapter } from '@larder/file-storage/adapter';
import { InMemoryStorageAdapter } from '@larder/in-memory';
import { LocalStorageAdapter } from '@larder/local-fs';
import { afterEach, expect, test, vi } from 'vitest';
import { contents, disk, fill, folder, memory } from './test/storages.ts';

afterEach(() => vi.useRealTimers());
const denied = () => Promise.reject(new StorageError('permission-denied', 'No.'));

test('a move that fails for one file names it, loses nothing, and can be run again', async () => {
  let failing = true;
  const source = await fill(await disk(), { 'a/1': '1', 'a/s/2': '2', 'a/s/3': '3' });
  await source.createDirectory('a/empty');
  const into = memory((inner) => ({
    write: (path, ...rest) => (failing && path === 'b/s/2' ? denied() : inner.write(path, ...rest)),
  }));
  await expect(source.moveDirectory('a', 'b', { into })).rejects.toMatchObject({
    name: 'UnableToMoveDirectory',
    failures: [{ path: 'a/s/2', code: 'permission-denied' }],
  });
  expect(await contents(source)).toEqual({ 'a/s/2': '2' });
  failing = false;
  expect(await source.moveDirectory('a', 'b', { into })).toMatchObject({ copied: 1, bytes: 1 });
  expect(await contents(into)).toEqual({ 'b/1': '1', 'b/s/2': '2', 'b/s/3': '3' });
  expect([await into.directoryExists('b/empty'), await source.directoryExists('a')]).toEqual([true, false]);
});

test('a sync deletes nothing after a failed listing or copy, nor what a listing missed', async () => {
  const files = { 1: '1', 2: '2' };
  const brokenListing = (inner) => ({
    list: (prefix, request) => (request.cursor ? denied() : inner.list(prefix, { ...request, limit: 1 })),
  });
  const losesKeys = (inner) => ({
    list: async (...args) => ({ entries: (await inner.list(...args)).entries.slice(0, 1) }),
  });
  const into = await fill(memory(), { 2: 'old', extra: 'x' });
  for (const changes of [brokenListing, () => ({ read: denied })]) {
    const source = await fill(memory(changes), files);
    await expect(source.syncDirectory('', '', { into, delete: true })).rejects.toMatchObject({
      code: 'permission-denied',
    });
    expect(await contents(into)).toMatchObject({ 2: 'old', extra: 'x' });
  }
  await (await fill(memory(losesKeys), files)).syncDirectory('', '', { into, delete: true });
  expect(await contents(into)).toEqual({ 1: '1', 2: 'old' });
});

test('a sync swaps a file for a directory on a disk, and the other way round', async () => {
  const source = await fill(memory(), { 'a/b': 'new', c: 'new', same: 'x' });
  const into = await fill(await disk(), { a: 'old', 'c/d': 'old' });
  expect(await source.syncDirectory('', '', { into, delete: true })).toMatchObject({
    copied: 3,
    skipped: 0,
    deleted: 2,
  });
  expect(await contents(into)).toEqual(await contents(source));
});

test('a dry run reports the same and changes nothing', async () => {
  const source = await fill(memory(), { a: '12', 'd/b': '3' });
  const into = await fill(memory(), { 'old/c': '' });
  const events = [];
  const planned = await source.syncDirectory('', '', {
    into,
    delete: true,
    dryRun: true,
    onProgress: (e) => events.push(`${e.action} ${e.path}`),
  });
  expect(events.sort()).toEqual(['copied a', 'copied d/b', 'deleted old/c']);
  expect(await contents(into)).toEqual({ 'old/c': '' });
  expect(await source.syncDirectory('', '', { into, delete: true })).toEqual(planned);
});

test('a sync sees a change within one tick of a coarse clock, however much later it runs', async () => {
  vi.useFakeTimers({ toFake: ['Date'], now: Date.UTC(2026, 0) });
  const source = await fill(memory(), { changes: 'aaa', stays: 'aaa' });
  const into = memory();
  await source.syncDirectory('', '', { into });
  await source.write('changes', 'bbb');
  vi.setSystemTime(Date.UTC(2026, 1));
  expect(await source.syncDirectory('', '', { into })).toMatchObject({ copied: 1, skipped: 1 });
  expect(await contents(into)).toEqual({ changes: 'bbb', stays: 'aaa' });
});

test('irregular keys are reported and never followed', async () => {
  const adapter = new InMemoryStorageAdapter();
  await fill(new FileStorage(adapter, { pathNormalizer: verbatimPathNormalizer }), {
    'a/../x': '',
    'a//b': '',
    'a/ok': '',
  });
  const into = await disk();
  const report = await new FileStorage(adapter).copyDirectory('a', 'b', { into });
  expect(report).toMatchObject({ copied: 1, irregular: ['a/../x', 'a//b'] });
  expect(await contents(into)).toEqual({ 'b/ok': '' });
});

test.each([
  [true, { a: 'x' }],
  [false, {}],
])('a move between equal hrefs asks whether they are one bucket (%s)', async (shared, left) => {
  const first = new InMemoryStorageAdapter({ name: 'bucket' });
  const second = shared ? first : new InMemoryStorageAdapter({ name: 'bucket' });
  // As on S3, where equal contents have equal etags, nothing but the probe can save the file.
  const via = (host, adapter) =>
    new FileStorage(
      wrapAdapter(adapter, {
        capabilities: { conditionalDeletes: false },
        locate: async (key) => host + key,
        stat: (path) => adapter.stat(path).then((file) => file && { ...file, etag: 'md5' }),
        read: (path, request) =>
          adapter.read(path, request).then((r) => ({ ...r, file: { ...r.file, etag: 'md5' } })),
      }),
    );
  const [source, into] = [await fill(via('one/', first), { a: 'x' }), via('two/', second)];
  await source.moveFile('a', 'a', { into });
  expect([await contents(source), await contents(into)]).toEqual([left, { a: 'x' }]);
  expect((await second.list('', { deep: true })).entries).toHaveLength(1);
});

test('a move keeps a version of the source that came after the copy', async () => {
  const source = await fill(memory(), { a: 'first' });
  const into = memory((inner) => ({
    write: (...args) => inner.write(...args).finally(() => source.write('a', 'second')),
  }));
  await source.moveFile('a', 'b', { into });
  expect([await contents(source), await contents(into)]).toEqual([{ a: 'second' }, { b: 'first' }]);
});

test('a file that is public on this machine is published only when asked', async () => {
  const [source, cloud] = [memory(), memory(() => ({ capabilities: { remote: true } }))];
  await source.write('a', '', { visibility: 'public' });
  await source.copyFile('a', 'plain', { into: cloud });
  await source.copyFile('a', 'asked', { into: cloud, retainVisibility: true });
  expect([await cloud.visibility('plain'), await cloud.visibility('asked')]).toEqual(['private', 'public']);
});

test('ifNotExists spares the files that the target has, even one that arrives late', async () => {
  const source = await fill(await disk(), { 'a/old': 'source', 'a/late': 'source', 'a/new': 'source' });
  const into = memory((inner) => ({
    stat: async (path, call) => (path === 'late' ? undefined : inner.stat(path, call)),
  }));
  await fill(into, { old: 'target', late: 'target' });
  expect(await source.moveDirectory('a', '', { into, ifNotExists: true })).toMatchObject({
    copied: 1,
    skipped: 2,
  });
  expect(await contents(into)).toEqual({ old: 'target', late: 'target', new: 'source' });
  expect(await contents(source)).toEqual({ 'a/old': 'source', 'a/late': 'source' });

  const unconditional = memory(() => ({ capabilities: { writeIfNotExists: false } }));
  await expect(
    source.copyDirectory('a', '', { into: unconditional, ifNotExists: true }),
  ).rejects.toMatchObject({
    code: 'unsupported',
    failures: [],
  });
});

test('a sync clears a file that stands in the way of very many', async () => {
  const source = await fill(
    memory(),
    Object.fromEntries(Array.from({ length: 110 }, (_, n) => [`a/b/${n}`, ''])),
  );
  const into = await fill(await disk(), { a: 'old', extra: '' });
  expect(await source.syncDirectory('', '', { into, delete: true })).toMatchObject({
    copied: 110,
    deleted: 2,
  });
});

test.each([
  ['a name is too long', { ['x'.repeat(300)]: '' }],
  ['a file and a directory have one name', { a: '', 'a/b': '' }],
])('a sync deletes nothing when %s for the disk', async (_, files) => {
  const into = await fill(await disk(), { extra: 'kept' });
  const sync = (await fill(memory(), files)).syncDirectory('', '', { into, delete: true });
  await expect(sync).rejects.toMatchObject({ code: 'invalid-path' });
  expect(await contents(into)).toMatchObject({ extra: 'kept' });
});

test.each(['itself', 'memory'])('a move to %s loses no link to a file that moves too', async (target) => {
  const root = await folder();
  const source = await fill(await disk(root), { 'd/a': 'text' });
  await symlink('a', join(root, 'd/y'));
  await symlink('y', join(root, 'd/z'));
  const into = target === 'itself' ? source : memory();
  expect(await source.moveDirectory('d', 'e', { into, concurrency: 1 })).toMatchObject({
    copied: 3,
    skipped: 0,
  });
  expect(await contents(into)).toEqual({ 'e/a': 'text', 'e/y': 'text', 'e/z': 'text' });
  expect(await source.directoryExists('d')).toBe(false);
});

test.each([
  ['another part of the target', 'a'],
  ['the source', '../../from/d/a'],
])('a move refuses to go through a link in its target that leads to %s', async (_, end) => {
  const root = await folder();
  const files = { 'from/d/a/x': 'a', 'from/d/b/x': 'b', 'to/d/a/other': 'other' };
  const storage = await fill(new FileStorage(new LocalStorageAdapter(root)), files);
  await symlink(end, join(root, 'to/d/b'));
  await expect(storage.moveDirectory('from', 'to')).rejects.toMatchObject({
    code: 'invalid-path',
    message: expect.stringContaining('"to/d/b/" is a symbolic link'),
  });
  expect(await contents(storage)).toEqual(files);

  await storage.moveDirectory('from/d/b', 'elsewhere');
  await storage.moveDirectory('from', 'to');
  expect(await contents(storage)).toEqual({ 'elsewhere/x': 'b', 'to/d/a/x': 'a', 'to/d/a/other': 'other' });
});
