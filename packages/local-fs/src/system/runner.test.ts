import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import threads from 'node:worker_threads';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { codeOf, onDisk, scratchDirectory, scratchStorage } from '../../test/scratch.ts';
import { intercepting, once } from '../../test/system-calls.ts';
import { DIE, runListsOn, runOnWorker } from '../../test/worker.ts';
import { IS_FILE, MISSING } from './call-list.ts';
import { runOnPool } from './pool.ts';
import { Runner } from './runner.ts';
import { RING } from './worker-program.ts';

const { O_CREAT, O_EXCL, O_RDONLY, O_WRONLY } = fs.constants;
const call = { throwIfAborted() {}, keepAlive() {} };
const listOf = (root, steps, rest = {}) => ({ root, call, steps, ...rest });

describe.each([
  ['the pool', runOnPool],
  ['the worker', runOnWorker],
])('a list on %s', (_, run) => {
  test('makes its calls in order, and gives their stats and bytes', async () => {
    const root = await scratchDirectory();
    const [a, b, c] = ['a', 'b', 'd/ç'].map((name) => `${root}/${name}`);
    const writing = [
      ['open', a, O_CREAT | O_EXCL | O_WRONLY, 0o600],
      ['write'],
      ['futimes', 1000],
      ['fstat'],
      ['fchmod', 0o666],
      ['close'],
      ['link', a, b],
      ['unlink', a],
      ['mkdir', `${root}/d`, 0o755],
      ['rename', b, c],
    ];
    const written = await run(listOf(root, writing, { bytes: Buffer.from('text') }));
    const { ino, uid, gid, birthtimeMs, ctimeMs } = fs.statSync(c);
    expect(written).toMatchObject({ done: 10, first: { mode: 0o100600 }, latest: { mode: 0o100666 } });
    expect(await onDisk(root)).toEqual(['d', 'd/ç']);

    expect(await run(listOf(root, [['open', c, O_RDONLY], ['fstat'], IS_FILE, ['read']]))).toMatchObject({
      done: 4,
      latest: { ino, uid, gid, birthtimeMs, ctimeMs, size: 4, mtimeMs: 1_000_000 },
      bytes: Buffer.from('text'),
    });
  });

  test('stops at a call that fails or a check that does not hold', async () => {
    const root = await scratchDirectory();
    for (const step of [
      ['rmdir', `${root}/no`],
      ['unlink', root],
      ['isAbsent', root],
      ['resolvesTo', root, '/'],
      IS_FILE,
    ]) {
      const steps = [['lstat', `${root}/no`], step, ['mkdir', `${root}/d`, 0o755]];
      expect(await run(listOf(root, steps))).toMatchObject({ done: 1, first: { mode: MISSING } });
    }
    expect(await onDisk(root)).toEqual([]);
  });
});

describe('with every list on the worker', () => {
  runListsOn('worker');

  describe.each(['before', 'after'])('a worker that dies just %s any call', (when) => {
    test.each([
      ['a new file', undefined, (storage) => storage.write('a.txt', 'new', { ifNotExists: true })],
      ['a replacement', 'old', (storage) => storage.write('a.txt', 'new')],
      ['a read', 'new', async (storage) => expect(await storage.readToString('a.txt')).toBe('new')],
    ])('neither loses nor repeats %s', async (title, before, act) => {
      let step = 0;
      for (let hasDied = true; hasDied; step += 1) {
        const { storage, root, at } = await scratchStorage();
        if (before) await storage.write('a.txt', before);
        let [count, commits] = [0, 0];
        await intercepting(
          (name, [, to]) => {
            const dies = count++ === step;
            const isCommit = name === (before ? 'rename' : 'link') && to.endsWith('/a.txt');
            if (isCommit && !(dies && when === 'before')) commits += 1;
            return dies && DIE[when];
          },
          () => act(storage),
        );
        hasDied = count > step;
        expect([fs.readFileSync(at('a.txt'), 'utf8'), commits], `step ${step}`).toEqual([
          'new',
          title === 'a read' ? 0 : 1,
        ]);
        expect(await onDisk(root)).toEqual(['a.txt']);
      }
      expect(step).toBeGreaterThan(5);
    });
  });

  test.each([undefined, 'old'])(
    'a write over %s that is aborted while the disk hangs never lands',
    async (before) => {
      const { storage, root, at } = await scratchStorage();
      if (before) await storage.write('a.txt', before);
      const controller = new AbortController();
      const hang = once(
        (name) => name === (before ? 'mkdir' : 'close'),
        () => {
          controller.abort();
          return new Promise((resolve) => setTimeout(resolve, 100));
        },
      );
      const write = intercepting(hang, () => storage.write('a.txt', 'new', { signal: controller.signal }));
      expect(await codeOf(write)).toBe('aborted');
      expect((await onDisk(root)).map((name) => fs.readFileSync(at(name), 'utf8'))).toEqual(
        before ? [before] : [],
      );
    },
  );
});

/** A runner of its own, and the threads that it starts. */
function watchedRunner(changeProgram = (program) => program) {
  const started = [];
  const { Worker } = threads;
  threads.Worker = class extends Worker {
    constructor(program, options) {
      const ring = new Int32Array(options.workerData.ring);
      const entry = { listsRun: () => Atomics.load(ring, RING.passed) };
      started.push(entry);
      super(changeProgram(program), options);
      entry.thread = this;
    }
  };
  onTestFinished(() => {
    threads.Worker = Worker;
  });
  const runner = new Runner();
  const look = async () => expect((await runner.run(listOf('.', [['lstat', '.']]))).done).toBe(1);
  async function loadUntil(isDone) {
    while (!isDone()) await Promise.all(Array.from({ length: 40 }, look));
  }
  return {
    runner,
    started,
    look,
    loadUntil,
    warmUp: () => loadUntil(() => started.at(-1)?.listsRun() > 100),
  };
}

test('a few lists start no worker, and many start one', async () => {
  const { started, look, warmUp } = watchedRunner();
  for (let count = 0; count < 10; count += 1) await look();
  expect(started).toHaveLength(0);
  await warmUp();
  expect(started).toHaveLength(1);
});

test("a user's fake timers do not hold lists back", async () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  await watchedRunner().warmUp();
  expect(vi.getTimerCount()).toBe(0);
});

test.each([
  ['cannot be made', 1, () => expect.unreachable()],
  ['fails as it starts', 3, () => 'throw new Error()'],
])('where a worker %s, the pool does the work', async (_, attempts, changeProgram) => {
  const { started, loadUntil } = watchedRunner(changeProgram);
  await loadUntil(() => started.length === attempts);
  const until = performance.now() + 300;
  await loadUntil(() => performance.now() > until);
  expect(started).toHaveLength(attempts);
});

test('the lists that wait for a worker which is terminated each run once', async () => {
  const { runner, started, warmUp } = watchedRunner();
  const root = await scratchDirectory();
  await warmUp();
  const lists = Array.from({ length: 200 }, (_, index) =>
    runner.run(listOf(root, [['mkdir', `${root}/${index}`, 0o755]])),
  );
  await started[0].thread.terminate();
  expect((await Promise.all(lists)).map(({ done }) => done)).toEqual(new Array(200).fill(1));
  expect(await onDisk(root)).toHaveLength(200);
});

test.each(['before', 'after'])(
  'a root that gets stuck %s the worker starts does not block another',
  async (when) => {
    const { runner, look, warmUp } = watchedRunner();
    const root = await scratchDirectory();
    execFileSync('mkfifo', [`${root}/pipe`]);
    if (when === 'after') await warmUp();
    // Opening a FIFO holds its thread until the other end is opened, as a call to a dead share does.
    let answered = 0;
    const stuck = Array.from({ length: 20 }, () =>
      runner.run(listOf(root, [['open', `${root}/pipe`, O_RDONLY]])).finally(() => answered++),
    );
    for (let count = 0; count < 5; count += 1) await Promise.all(Array.from({ length: 20 }, look));
    expect(answered).toBe(0);

    const otherEnd = fs.openSync(`${root}/pipe`, 'r+');
    onTestFinished(() => fs.closeSync(otherEnd));
    expect((await Promise.all(stuck)).map(({ done }) => done)).toEqual(new Array(20).fill(1));
  },
);
