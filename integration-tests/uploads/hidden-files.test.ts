import { readdir, readFile } from 'node:fs/promises';
import { FileStorage, StorageError } from '@larder/file-storage';
import { wrapAdapter } from '@larder/file-storage/adapter';
import { InMemoryStorageAdapter } from '@larder/in-memory';
import { LocalStorageAdapter } from '@larder/local-fs';
import { encryption } from '@larder/plugins';
import { afterEach, expect, test, vi } from 'vitest';
import { call, describeLocal, hiddenFiles, temporaryFolder } from './test/stores.ts';

afterEach(() => vi.useRealTimers());

async function begun(storage, path, options) {
  const upload = await storage.createUpload(path, options);
  await upload.writePart(1, 'part');
  return upload;
}

describeLocal('An unfinished upload', (open) => {
  test('shows in no listing, and makes no directory', async () => {
    const storage = new FileStorage(await open());
    await begun(storage, 'd/a.txt');

    expect(await storage.list('', { deep: true }).toArray()).toEqual([]);
    expect((await storage.listPage('')).entries).toEqual([]);
    expect(await storage.directoryExists('d')).toBe(false);
  });

  test.each([
    ['deleting its directory', (storage) => storage.deleteDirectory('d')],
    ['emptying another scope', (storage) => storage.scope('d/a').deleteEverything()],
    [
      'a sync onto the root',
      (storage, other) => other.syncDirectory('', '', { into: storage, delete: true }),
    ],
    ['a sync from the root', (storage, other) => storage.syncDirectory('', '', { into: other })],
    ['moving its directory', (storage) => storage.moveDirectory('d', 'e')],
    ['moving the root', (storage, other) => storage.moveDirectory('', 'moved', { into: other })],
  ])('outlasts %s, and goes nowhere', async (_, job) => {
    const [storage, other] = [new FileStorage(await open()), new FileStorage(await open())];
    await storage.write('d/old.txt', 'old');
    await other.write('other.txt', 'other');
    const upload = await begun(storage, 'd/a.txt');

    await job(storage, other);

    const { entries } = await other.adapter.list('', { deep: true, namesOnly: true }, call);
    expect(entries.filter(({ key }) => key.includes('.larder'))).toEqual([]);
    await upload.complete();
    expect(await storage.readToString('d/a.txt')).toBe('part');
  });

  test('goes with everything in its scope, whoever began it, as does the record of a finished one', async () => {
    const storage = new FileStorage(await open(), { plugins: [encryption({ keys: [Buffer.alloc(32)] })] });
    const user = storage.scope('users/7');
    await begun(user, 'a.txt');
    await begun(user.scope('photos'), 'b.txt');
    await begun(storage, 'users/7/c.txt');
    await (await begun(user, 'done.txt')).complete();
    const neighbour = await begun(storage.scope('users/77'), 'a.txt');

    await user.deleteEverything();

    expect(await hiddenFiles(storage.adapter)).toEqual(['part-00001', 'record.json']);
    await neighbour.complete();
  });

  test('is removed once it has expired, as are finished and damaged ones', async () => {
    vi.useFakeTimers({ toFake: ['Date'] });
    const adapter = await open();
    const storage = new FileStorage(adapter);
    const soon = { expiresIn: '1h' };
    const fresh = await begun(storage, 'fresh.txt');
    const scoped = await begun(storage.scope('d'), 'a.txt', { expiresIn: '1 min' });
    const stale = await begun(storage, 'stale.txt', soon);
    await (await begun(storage, 'done.txt', soon)).complete();
    await begun(
      new FileStorage(adapter, { plugins: [encryption({ keys: [Buffer.alloc(32)] })] }),
      'secret.txt',
      soon,
    );
    await adapter.delete(
      [{ key: `.larder-uploads/${(await begun(storage, 'orphan.txt', soon)).id}/record.json` }],
      call,
    );
    expect(await storage.abortExpiredUploads()).toBe(0);
    vi.setSystemTime(stale.expiresAt);

    expect((await storage.listUploads()).map(({ id }) => id)).toEqual([scoped.id, stale.id, fresh.id]);
    expect(await storage.scope('d').abortExpiredUploads()).toBe(1);
    expect(await storage.abortExpiredUploads()).toBe(3);

    expect(await hiddenFiles(adapter)).toEqual(['part-00001', 'record.json']);
    expect(await storage.readToString('done.txt')).toBe('part');
    await fresh.complete();
  });

  test('keeps its notes through the completion, until it is aborted', async () => {
    const storage = new FileStorage(await open());
    const upload = await begun(storage, 'a.txt');
    await upload.writeNote('owner', 'nobody');
    await upload.writeNote('owner', 'user 7');
    const file = await upload.complete();

    const again = await storage.resumeUpload(upload.id);
    expect(again.file).toEqual(file);
    expect(String(await again.readNote('owner'))).toBe('user 7');
    expect(await again.readNote('other')).toBeUndefined();
    await again.abort();
    await expect(upload.writeNote('owner', 'late')).rejects.toMatchObject({ code: 'not-found' });
    expect(await hiddenFiles(storage.adapter)).toEqual([]);
    expect(await storage.readToString('a.txt')).toBe('part');
  });
});

test('an aborted upload leaves no folder on a disk', async () => {
  const root = await temporaryFolder();

  await (await begun(new FileStorage(new LocalStorageAdapter(root)), 'd/a.txt')).abort();

  expect(await readdir(root)).toEqual([]);
});

test('a scope is emptied with credentials that reach nothing else', async () => {
  const memory = new InMemoryStorageAdapter();
  const confined = wrapAdapter(memory, {
    async list(prefix, ...rest) {
      if (!prefix.startsWith('d/')) throw new StorageError('permission-denied', 'Access is denied.');
      return memory.list(prefix, ...rest);
    },
  });
  const scope = new FileStorage(confined).scope('d');
  await scope.write('a.txt', 'text');

  await scope.deleteEverything();

  expect(await scope.fileExists('a.txt')).toBe(false);
});

test('the parts of a public file are not public', async () => {
  const storage = new FileStorage(new InMemoryStorageAdapter(), { visibility: 'public' });
  const upload = await begun(storage, 'a.txt');

  expect(await storage.adapter.visibility(`.larder-uploads/${upload.id}/part-00001`, call)).toBe('private');
  await upload.complete();
  expect(await storage.visibility('a.txt')).toBe('public');
});

test('uploads in version 1 of the format are resumed', async () => {
  const adapter = new InMemoryStorageAdapter();
  const fixture = new URL('../../packages/file-storage/fixtures/uploads-v1.json', import.meta.url);
  const attributes = { mimeType: 'application/octet-stream', metadata: {} };
  for (const [key, text] of Object.entries(JSON.parse(await readFile(fixture, 'utf8'))))
    await adapter.write(key, { body: Buffer.from(text), attributes }, call);
  const storage = new FileStorage(adapter);

  const upload = await storage.scope('users/7').resumeUpload('1vqj7bq80-00112233445566778899aabbccddeeff');
  expect(upload).toMatchObject({
    path: 'greeting.txt',
    size: 13,
    partSize: 8,
    expiresAt: Date.parse('2138-03-17T23:54:57.024Z'),
  });
  expect(await upload.parts()).toMatchObject([{ number: 1, size: 8 }]);
  expect(String(await upload.readNote('owner'))).toBe('user 7');
  await expect(upload.send(new Blob(['Hello, World!']))).rejects.toThrow('The source has changed');
  expect(await upload.send(new Blob(['Hello, world!']))).toMatchObject({
    cacheControl: 'max-age=60',
    metadata: { userId: '7' },
  });
  expect(await storage.readToString('users/7/greeting.txt')).toBe('Hello, world!');

  const finished = await storage.resumeUpload('1vqj7bq80-ffeeddccbbaa99887766554433221100');
  expect(await finished.complete()).toMatchObject({ path: 'done.bin', size: 4, etag: 'v1' });
});
