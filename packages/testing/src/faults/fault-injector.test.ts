import { mkdtemp, readdir, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { FileStorage, UnableToReadFile, UnableToWriteFile } from '@larder/file-storage';
import { InMemoryStorageAdapter } from '@larder/in-memory';
import { LocalStorageAdapter } from '@larder/local-fs';
import { afterAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { FakeStorage, FaultInjector } from '../index.ts';

const temporary = await mkdtemp(join(tmpdir(), 'larder-faults-'));
afterAll(() => rm(temporary, { recursive: true, force: true }));
const adapters = {
  memory: async () => new InMemoryStorageAdapter(),
  'the disk': async () => new LocalStorageAdapter(await mkdtemp(join(temporary, 'root-'))),
};
const codeOf = (call) =>
  call.then(
    () => 'ok',
    (error) => error.code,
  );

describe.each(Object.entries(adapters))('on %s', (_, create) => {
  async function setUp() {
    const faults = new FaultInjector();
    const storage = new FileStorage(await create(), { plugins: [faults.wrap] });
    for (const path of ['a', 'd/b', 'd/c', 'dd']) await storage.write(path, '0123456789');
    return { faults, storage };
  }

  test('a failure is classified and named as a real one', async () => {
    const { faults, storage } = await setUp();
    faults.fail({ operation: 'write' });
    const error = await storage.write('a', 'new').catch((thrown) => thrown);
    expect(error).toBeInstanceOf(UnableToWriteFile);
    expect(error).toMatchObject({
      code: 'unavailable',
      retryable: true,
      path: 'a',
      cause: expect.any(Error),
    });
    expect(await storage.readToString('a')).toBe('0123456789');
  });

  test.each([
    ['d', ['ok', 'timeout', 'timeout', 'ok']],
    ['/d//b', ['ok', 'timeout', 'ok', 'ok']],
    [/^d./g, ['ok', 'timeout', 'timeout', 'timeout']],
    [(path) => path === 'a', ['timeout', 'ok', 'ok', 'ok']],
  ])('the path %s chooses files', async (path, codes) => {
    const { faults, storage } = await setUp();
    faults.fail({ path, code: 'timeout' });
    expect(await Promise.all(['a', 'd/b', 'd/c', 'dd'].map((name) => codeOf(storage.stat(name))))).toEqual(
      codes,
    );
  });

  test('a write that breaks midway leaves the old file, and releases its source', async () => {
    const { faults, storage } = await setUp();
    const fault = faults.fail({ operation: 'write', afterBytes: 3 });
    const source = Readable.from(['ab', 'cd', 'ef']);
    await expect(storage.write('a', source)).rejects.toMatchObject({ cause: { code: 'ECONNRESET' } });
    expect([source.destroyed, await storage.readToString('a')]).toEqual([true, '0123456789']);
    await storage.write('a', 'abc');
    expect(fault.hits).toBe(1);
    const { rootHref } = storage.adapter;
    if (rootHref.startsWith('file:'))
      expect((await readdir(new URL(rootHref))).sort()).toEqual(['a', 'd', 'dd']);
  });

  test('a read that breaks midway gives the bytes before the break', async () => {
    const { faults, storage } = await setUp();
    faults.fail({ operation: 'read', afterBytes: 4 });
    const stream = await storage.read('a');
    let text = '';
    const error = await new Promise((resolve) => {
      stream.on('data', (chunk) => (text += chunk)).on('error', resolve);
    });
    expect(error).toBeInstanceOf(UnableToReadFile);
    expect([text, error.code]).toEqual(['0123', 'unavailable']);
    expect(await codeOf(storage.readToString('a'))).toBe('unavailable');
  });

  test('beneath the storage, a broken read resumes', async () => {
    const faults = new FaultInjector();
    const storage = new FileStorage(faults.wrap(await create()));
    await storage.write('a', '0123456789');
    const fault = faults.fail({ operation: 'read', afterBytes: 4 });
    expect([await storage.readToString('a'), fault.hits]).toEqual(['0123456789', 2]);
  });

  test('one key of a batch fails alone', async () => {
    const { faults, storage } = await setUp();
    faults.fail({ operation: 'delete', path: 'd/c', code: 'permission-denied' });
    const failures = [{ path: 'd/c', code: 'permission-denied' }];
    await expect(storage.deleteDirectory('d')).rejects.toMatchObject({ failures });
    expect([await storage.fileExists('d/b'), await storage.fileExists('d/c')]).toEqual([false, true]);
  });

  test('a move fails at its copy or at its delete, and loses nothing', async () => {
    const { faults, storage } = await setUp();
    faults.fail({ operation: 'copy', path: 'x', nth: 1 });
    faults.fail({ operation: 'delete' });
    for (const copied of [false, true]) {
      expect(await codeOf(storage.moveFile('a', 'x'))).toBe('unavailable');
      expect([await storage.fileExists('a'), await storage.fileExists('x')]).toEqual([true, copied]);
    }
  });

  test('a lost answer fails a call that took effect', async () => {
    const { faults, storage } = await setUp();
    faults.fail({ operation: ['write', 'delete'], afterCommit: true });
    expect(await codeOf(storage.write('a', 'new'))).toBe('unavailable');
    expect(await codeOf(storage.deleteFile('dd'))).toBe('unavailable');
    expect([await storage.readToString('a'), await storage.fileExists('dd')]).toEqual(['new', false]);
  });

  test('not-found makes a file look as a missing one does', async () => {
    const { faults, storage } = await setUp();
    const real = await storage.read('none').catch((error) => error.message.replace('none', 'd/b'));
    faults.fail({ path: 'd', code: 'not-found' });
    await expect(storage.read('d/b')).rejects.toThrow(real);
    expect([await storage.fileExists('d/b'), await storage.list('d').toArray()]).toEqual([false, []]);
    expect(await codeOf(storage.deleteFile('d/b'))).toBe('ok');
  });
});

test.each([
  [{ nth: 2 }, '.x...'],
  [{ times: 2 }, 'xx...'],
  [{ nth: 2, times: 3 }, '.xxx.'],
  [{ nth: 4, times: Infinity }, '...xx'],
])('%o strikes %s', async (target, pattern) => {
  const storage = new FakeStorage();
  const fault = storage.faults.fail({ operation: 'write', ...target });
  await storage.fileExists('a');
  const codes = await Promise.all([1, 2, 3, 4, 5].map(() => codeOf(storage.write('a.txt', ''))));
  expect(codes.map((code) => (code === 'ok' ? '.' : 'x')).join('')).toBe(pattern);
  expect(fault.hits).toBe(pattern.replaceAll('.', '').length);
});

test('every code can be raised, and a fault can be removed', async () => {
  const storage = new FakeStorage();
  const codes = `not-found already-exists precondition-failed not-modified permission-denied invalid-path timeout
    invalid-argument invalid-range invalid-config unsupported too-large integrity aborted unavailable unknown`;
  for (const code of codes.split(/\s+/)) {
    const fault = storage.faults.fail({ code });
    const retryable = code === 'timeout' || code === 'unavailable';
    await expect(storage.write('a', '')).rejects.toMatchObject({ code, retryable });
    fault.remove();
  }
  expect(await codeOf(storage.write('a', ''))).toBe('ok');
});

test('a system error is classified, and kept as the cause', async () => {
  const storage = new FakeStorage();
  const error = Object.assign(new Error('no space left on device'), { code: 'ENOSPC' });
  storage.faults.fail({ error });
  await expect(storage.write('a', '')).rejects.toMatchObject({ code: 'too-large', cause: error });
});

test('a delay follows fake timers', async () => {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  const storage = new FakeStorage();
  storage.faults.delay(500, { operation: 'write' });
  const writing = storage.write('a.txt', '');
  await vi.advanceTimersByTimeAsync(499);
  await storage.assertMissing('a.txt');
  await vi.advanceTimersByTimeAsync(1);
  expect((await writing).path).toBe('a.txt');
});

test('an abort or a time limit ends a delay, and the request never lands', async () => {
  const storage = new FakeStorage();
  const fault = storage.faults.delay(Infinity);
  const controller = new AbortController();
  const writing = codeOf(storage.write('a.txt', '', { signal: controller.signal }));
  await vi.waitUntil(() => fault.hits === 1, { timeout: 60_000 });
  controller.abort();
  expect(await writing).toBe('aborted');
  expect(await codeOf(storage.write('a.txt', '', { timeout: 5 }))).toBe('timeout');
  expect(await codeOf(storage.stat('a.txt', { stallTimeout: 5 }))).toBe('timeout');
  await storage.assertCount(0);
});

test.each([
  { operation: 'move' },
  { operation: [] },
  { op: 'write' },
  { nth: 0 },
  { code: 'ENOENT' },
  { code: 'timeout', error: new Error() },
  { afterBytes: 1 },
  { operation: 'stat', afterCommit: true },
  null,
])('%j is refused', (options) => {
  expect(() => new FaultInjector().fail(options)).toThrow(
    expect.objectContaining({ code: 'invalid-argument' }),
  );
});

test.each([-1, Number.NaN, '5', 2 ** 31])('a delay of %j is refused', (milliseconds) => {
  expect(() => new FaultInjector().delay(milliseconds)).toThrow(/whole milliseconds/);
});
