import { FileStorage, StorageError } from '@larder/file-storage';
import { type StorageAdapter, wrapAdapter } from '@larder/file-storage/adapter';
import { InMemoryStorageAdapter } from '@larder/in-memory';
import { describe, expect, test, vi } from 'vitest';
import { type CaseResult, runConformance } from './index.ts';
import { minimalAdapter } from './test/minimal-adapter.ts';
import { runOne } from './test/run-one.ts';
import { TOPICS } from './topics/index.ts';

const FIRST = 'writes a file and reads it back';
const create = () => new InMemoryStorageAdapter();
const deny = () => Promise.reject(new StorageError('permission-denied', 'Access is denied.'));
const unreadable = (inner: StorageAdapter = create()) => wrapAdapter(inner, { read: deny });
const contentsOf = (adapter: StorageAdapter) => new FileStorage(adapter).list('', { deep: true }).toArray();

test('no two cases have one name', () => {
  const names = Object.values(TOPICS).flatMap((cases) => cases.map(({ name }) => name));
  expect(new Set(names).size).toBe(names.length);
});

describe('with no runner', () => {
  test('reports every case, and leaves the store as it was', async () => {
    const adapter = create();
    const storage = new FileStorage(adapter);
    for (const path of ['a.txt', 'd/a.txt', 'larder-check-0/a.txt']) await storage.write(path, 'mine');
    const before = await contentsOf(adapter);
    const seen: CaseResult[] = [];
    const destroy = vi.fn();

    const report = await runConformance({
      create: () => adapter,
      destroy,
      onResult: (each) => seen.push(each),
    });

    expect(report.results.filter(({ status }) => status === 'failed')).toEqual([]);
    expect(report).toMatchObject({ ok: true, aborted: false, results: seen });
    expect(report.counts.passed + report.counts.unsupported).toBe(Object.values(TOPICS).flat().length);
    expect(destroy).toHaveBeenCalledTimes(seen.length);
    expect(await contentsOf(adapter)).toEqual(before);
  });

  test('reports a failure, and cleans up after it', async () => {
    const adapter = unreadable();
    const destroy = vi.fn();

    const report = await runConformance({ create: () => adapter, destroy, only: new RegExp(FIRST) });

    expect(report).toMatchObject({ ok: false, counts: { failed: 1 } });
    expect(report.results).toMatchObject([
      { topic: 'writing', name: FIRST, error: { code: 'permission-denied' } },
    ]);
    expect(destroy).toHaveBeenCalledWith(adapter);
    expect(await contentsOf(adapter)).toEqual([]);
  });

  test('reports an adapter that cannot be made', async () => {
    expect(await runOne(FIRST, create(), { create: deny })).toMatchObject({ reason: 'Access is denied.' });
  });

  test('names the directory that it could not delete', async () => {
    const result = await runOne(FIRST, wrapAdapter(create(), { delete: deny, deleteDirectory: deny }));
    expect(result).toMatchObject({
      status: 'failed',
      reason: expect.stringMatching(/"larder-check-\w+" may be left/),
    });
  });

  test('gives up on a case that hangs', async () => {
    const hanging = wrapAdapter(create(), { read: () => new Promise(() => {}) });
    expect((await runOne(FIRST, hanging, { caseTimeout: 200 })).reason).toMatch(/did not end within 200 ms/);
  });

  test('says what a store lacks', async () => {
    const result = await runOne('reads the last bytes of a file', minimalAdapter());
    expect(result).toMatchObject({ status: 'unsupported', reason: 'ranges' });
  });

  test('runs through the plugins', async () => {
    expect((await runOne(FIRST, create(), { plugins: [unreadable] })).status).toBe('failed');
  });

  test('stops between cases when it is aborted', async () => {
    const controller = new AbortController();
    const report = await runConformance({
      create,
      signal: controller.signal,
      onResult: () => controller.abort(),
    });
    expect(report).toMatchObject({ ok: false, aborted: true, results: [{ name: FIRST, status: 'passed' }] });
  });

  test('cuts a long case short when it is aborted, and cleans up', async () => {
    const controller = new AbortController();
    const memory = create();
    let writes = 0;
    const adapter = wrapAdapter(memory, {
      write(...args) {
        if (++writes === 100) controller.abort();
        return memory.write(...args);
      },
    });

    const report = await runConformance({ create: () => adapter, signal: controller.signal, only: /1,000/ });

    expect(report).toMatchObject({ ok: false, aborted: true, results: [] });
    expect(writes).toBeLessThan(200);
    expect(await contentsOf(memory)).toEqual([]);
  });
});

describe('gaps', () => {
  const gaps = { [FIRST]: 'It cannot read.' };

  test('let a case fail', async () => {
    expect(await runOne(FIRST, unreadable(), { gaps })).toMatchObject({
      status: 'gap',
      reason: 'It cannot read.',
    });
  });

  test('must fail', async () => {
    const result = await runOne(FIRST, create(), { gaps });
    expect(result).toMatchObject({ status: 'failed', reason: expect.stringContaining('no gap') });
  });
});

describe('with a runner', () => {
  test('registers a test that throws what the case threw', async () => {
    const register = vi.fn();
    runConformance({ create: () => unreadable(), test: register, only: new RegExp(FIRST) });

    expect(register.mock.calls).toEqual([[`writing: ${FIRST}`, expect.any(Function), expect.any(Number)]]);
    await expect(register.mock.calls[0][1]()).rejects.toMatchObject({ code: 'permission-denied' });
  });

  test('shows a gap in the title', () => {
    const register = vi.fn();
    runConformance({ create, test: register, describe: (_, body) => body(), gaps: { [FIRST]: 'no reads' } });
    expect(register.mock.calls[0][0]).toBe(`${FIRST} (known gap: no reads)`);
  });
});

test.each([
  [{}, /needs create/],
  [{ create, gaps: { 'no such case': 'why' } }, /No case is named "no such case"/],
  [{ create, gaps: { [FIRST]: '' } }, /a reason for each case/],
  [{ create, only: /no such case/ }, /No case matches/],
  [{ create, caseTimeout: 0 }, /caseTimeout must be/],
  [{ create, skip: [] }, /no option "skip"/],
  [{ create, describe }, /no option "describe" without test/],
  [{ create, test, signal: AbortSignal.abort() }, /no option "signal" with test/],
])('refuses bad options (%#)', (options, message) => {
  expect(() => runConformance(options as never)).toThrow(message);
});
