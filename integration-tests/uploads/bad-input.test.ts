import { Readable } from 'node:stream';
import { FileStorage } from '@larder/file-storage';
import { InMemoryStorageAdapter } from '@larder/in-memory';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { call, hiddenFiles } from './test/stores.ts';

let storage: FileStorage;
beforeEach(async () => {
  storage = new FileStorage(new InMemoryStorageAdapter());
  await storage.write('a.bin', 'old');
});
afterEach(async () => {
  vi.useRealTimers();
  expect(await storage.readToString('a.bin')).toBe('old');
});

const failure = (code, message) => ({ code, message: expect.stringContaining(message) });
const start = (options) => storage.createUpload('a.bin', { partSize: 4, ...options });

test.each([
  [{ size: -1 }, 'invalid-argument', 'size must be'],
  [{ partSize: 0 }, 'invalid-argument', 'partSize must be'],
  [{ chunkSize: 5 }, 'invalid-argument', 'There is no option "chunkSize"'],
  [{ size: 11, maxSize: 10 }, 'too-large', 'at most 10 bytes'],
  [{ size: 2 ** 52 }, 'too-large', 'at most'],
  [{ expiresIn: 0 }, 'invalid-argument', 'not in the future'],
  [{ expiresIn: '400 days' }, 'invalid-argument', 'at most a year'],
  [{ ifNotExists: true, ifMatch: 'a' }, 'invalid-argument', 'Give one'],
])('createUpload refuses %o, and stores nothing', async (options, code, message) => {
  await expect(start(options)).rejects.toMatchObject(failure(code, message));
  expect(await hiddenFiles(storage.adapter)).toEqual([]);
});

test.each(['../a', '', '.larder-uploads/x'])('createUpload refuses the path %j', async (path) => {
  await expect(storage.createUpload(path)).rejects.toMatchObject({ code: 'invalid-path' });
});

test('a guessed or malformed id is not found', async () => {
  const { id } = await start();
  const guesses = [
    `${id.slice(0, 10)}${'0'.repeat(32)}`,
    `z${id.slice(1)}`,
    `${id}\n`,
    `${id}/../${id}`,
    id.toUpperCase(),
    '',
    'x'.repeat(1e6),
  ];

  for (const guess of guesses)
    await expect(storage.resumeUpload(guess)).rejects.toMatchObject(failure('not-found', 'no such upload'));
  await expect(storage.resumeUpload({ id })).rejects.toMatchObject({ code: 'invalid-argument' });
});

test('an id opens in the scope that made it and above, and nowhere else', async () => {
  const { id } = await storage.scope('users/1').createUpload('d/a.bin');

  expect((await storage.scope('users/1').resumeUpload(id)).path).toBe('d/a.bin');
  expect((await storage.resumeUpload(id)).path).toBe('users/1/d/a.bin');
  for (const other of [
    storage.scope('users/10'),
    storage.scope('users/1/d'),
    new FileStorage(new InMemoryStorageAdapter()),
  ]) {
    await expect(other.resumeUpload(id)).rejects.toMatchObject(failure('not-found', 'no such upload'));
    expect(await other.listUploads()).toEqual([]);
  }
});

test('an upload expires after seven days, and can then only be aborted', async () => {
  vi.useFakeTimers({ toFake: ['Date'] });
  const upload = await start();
  await upload.writePart(1, 'new');
  expect(upload.expiresAt).toBe(Date.now() + 7 * 86_400_000);
  vi.setSystemTime(upload.expiresAt);

  for (const attempt of [
    () => storage.resumeUpload(upload.id),
    () => upload.writePart(1, 'x'),
    () => upload.complete(),
  ])
    await expect(attempt()).rejects.toMatchObject(failure('not-found', 'has expired'));
  await upload.abort();
  expect(await hiddenFiles(storage.adapter)).toEqual([]);
});

test.each([
  [{ size: 10 }, 0, 'abcd', 'invalid-argument', 'from 1 to 3'],
  [{ size: 10 }, 4, 'abcd', 'invalid-argument', 'from 1 to 3'],
  [{ size: 10 }, 1.5, 'abcd', 'invalid-argument', 'from 1 to 3'],
  [{ size: 10 }, '1', 'abcd', 'invalid-argument', 'from 1 to 3'],
  [{ size: 10 }, 1, 'abc', 'invalid-argument', 'must have 4 bytes, not 3'],
  [{ size: 10 }, 3, 'abc', 'invalid-argument', 'more than the 2 bytes'],
  [{ size: 0 }, 1, '', 'invalid-argument', 'has no parts'],
  [{}, 10_001, 'abcd', 'invalid-argument', 'from 1 to 10000'],
  [{}, 1, 'abcde', 'invalid-argument', 'more than the 4 bytes'],
  [{}, 1, '', 'invalid-argument', 'is empty'],
  [{ maxSize: 6 }, 2, 'abc', 'too-large', 'at most 6 bytes'],
  [{ maxSize: 6 }, 3, 'a', 'too-large', 'at most 6 bytes'],
])('with %o, part %j cannot be %j, whole or streamed', async (options, number, part, code, message) => {
  const upload = await storage.resumeUpload((await start(options)).id);

  await expect(upload.writePart(number, part)).rejects.toMatchObject(failure(code, message));
  await expect(upload.writePart(number, Readable.from([...part]))).rejects.toMatchObject(
    failure(code, message),
  );
  expect(await hiddenFiles(storage.adapter)).toEqual(['record.json']);
});

test('an endless part is refused as soon as it is too long, and its source is released', async () => {
  const endless = new Readable({ read: () => endless.push('abc') });

  await expect((await start()).writePart(1, endless)).rejects.toMatchObject({ code: 'invalid-argument' });

  expect(endless.destroyed).toBe(true);
});

test.each([
  [{ size: 10 }, { 1: 'abcd', 2: 'efgh' }, undefined, 'Part 3 is missing'],
  [{}, { 1: 'abcd', 3: 'ij' }, undefined, 'Part 2 is missing'],
  [{}, {}, undefined, 'Part 1 is missing'],
  [{}, { 1: 'abc', 2: 'de' }, undefined, 'all except the last must have 4'],
  [{}, { 1: 'abcd' }, [{ number: 1 }, { number: 2 }], 'Part 2 is missing'],
  [{}, { 1: 'abcd', 2: 'e' }, [{ number: 1 }, { number: 1 }], 'from 1 to 2 once'],
  [{ size: 5 }, { 1: 'abcd', 2: 'e' }, [{ number: 1 }], 'from 1 to 2 once'],
  [{}, { 1: 'abcd' }, [{ number: 1, tag: 'stale' }], 'not the one that the list names'],
  [{}, { 1: 'abcd' }, [{ number: 1, size: 3 }], 'not the one that the list names'],
  [{}, { 1: 'abcd' }, [null], 'The parts must be an array'],
  [{}, { 1: 'abcd' }, { timeout: 5 }, 'The parts must be an array'],
])(
  'with %o and the parts %o, complete(%j) is refused, and the parts stay',
  async (options, parts, list, message) => {
    const upload = await start(options);
    for (const [number, part] of Object.entries(parts)) await upload.writePart(Number(number), part);

    await expect(upload.complete(list)).rejects.toMatchObject(failure('invalid-argument', message));

    expect(await upload.parts()).toHaveLength(Object.keys(parts).length);
  },
);

test('a complete upload takes no more parts, in any process', async () => {
  const upload = await storage.createUpload('b.bin');
  const twin = await storage.resumeUpload(upload.id);
  await upload.writePart(1, 'new');
  await upload.complete();

  for (const each of [upload, twin])
    await expect(each.writePart(1, 'late')).rejects.toMatchObject(
      failure('precondition-failed', 'is complete'),
    );
  expect(await hiddenFiles(storage.adapter)).toEqual(['record.json']);
});

test.each(['', '../record.json', 'A', 'x'.repeat(65), 7])('a note cannot be named %j', async (name) => {
  const upload = await start();

  await expect(upload.writeNote(name, 'x')).rejects.toMatchObject({ code: 'invalid-argument' });
  await expect(upload.readNote(name)).rejects.toMatchObject({ code: 'invalid-argument' });
});

test.each([
  ['cut short', (text) => text.slice(0, 20), 'integrity'],
  ['without a part size', (text) => text.replace('partSize', 'other'), 'integrity'],
  ['from a later release', (text) => text.replace('"version":1', '"version":2'), 'unsupported'],
  ['with a path that leaves the root', (text) => text.replace('a.bin', '../a.bin'), 'invalid-path'],
])('a record that is %s is refused', async (_, change, code) => {
  const { id } = await start();
  const key = `.larder-uploads/${id}/record.json`;
  const { body, file } = await storage.adapter.read(key, { bufferUpTo: 1e6 }, call);
  const changed = Buffer.from(change(Buffer.from(body).toString()));
  await storage.adapter.write(key, { body: changed, attributes: file }, call);

  await expect(storage.resumeUpload(id)).rejects.toMatchObject({ code });
});
