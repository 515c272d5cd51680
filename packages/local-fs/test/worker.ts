// Sends every list of system calls to a real worker, whatever the load, and lets a test step in before each call there.
import timers from 'node:timers';
import threads from 'node:worker_threads';
import { afterAll, beforeAll, expect } from 'vitest';
import type { CallList } from '../src/system/call-list.ts';
import { runOnPool } from '../src/system/pool.ts';
import { runner } from '../src/system/runner.ts';
import { ListWorker } from '../src/system/worker.ts';
import { allocateMemory } from '../src/system/worker-program.ts';
import { Slot } from '../src/system/worker-slot.ts';
import { type Hook, hooks } from './hooks.ts';

const { setTimeout } = timers;

/** What a hook returns to end the worker's thread just before or just after the call. */
export const DIE = { before: Symbol('before'), after: Symbol('after') };

/** Runs in the worker before its own program. The gate's integers are a signal, and a count of open descriptors. */
const ASK_BEFORE_EACH_CALL = `{
  const fs = require('node:fs');
  const { receiveMessageOnPort, workerData: { port, gate } } = require('node:worker_threads');
  for (const name of 'open close read write fstat fchmod futimes lstat mkdir rmdir unlink link rename'.split(' ')) {
    const original = fs[name + 'Sync'];
    fs[name + 'Sync'] = (...given) => {
      Atomics.store(gate, 0, 0);
      port.postMessage([name, given]);
      Atomics.wait(gate, 0, 0);
      const { args, code, death } = receiveMessageOnPort(port).message;
      if (death === 'before') process.exit(1);
      if (code && name !== 'close') throw Object.assign(new Error(code), { code });
      try {
        const result = original(...args);
        gate[1] += (name === 'open') - (name === 'close');
        if (code) throw Object.assign(new Error(code), { code });
        return result;
      } finally {
        if (death === 'after') process.exit(1);
      }
    };
  }
}`;

let forced: 'pool' | 'worker' | undefined;
let listsRun = 0;

export const isForcingWorker = () => forced === 'worker';

/** Sends the lists of the enclosing `describe` one way, whatever the load. */
export function runListsOn(path: 'pool' | 'worker') {
  beforeAll(() => {
    [forced, listsRun] = [path, 0];
  });
  afterAll(() => {
    forced = undefined;
    expect(listsRun > 0).toBe(path === 'worker');
  });
}

// Left to itself, the runner would choose by the load, and a worker of its own would go past the hooks.
const runByLoad = runner.run.bind(runner);
runner.run = (list) => {
  const hook = hooks.getStore();
  if (forced === 'worker') return runOnWorker(list, hook);
  return forced || hook ? runner.inTurn(list.root, list.call, () => runOnPool(list)) : runByLoad(list);
};

/** A worker that is started again whenever it has ended. */
function standingWorker(start: (onEnd: () => void) => ListWorker) {
  let worker: ListWorker | undefined;
  return async (list: CallList) => {
    for (;;) {
      worker ??= start(() => {
        worker = undefined;
      });
      const outcome = await worker.send(list);
      if (outcome) return outcome;
      await new Promise((resolve) => setTimeout(resolve, 1));
    }
  };
}

let currentHook: Hook;
let gate: Int32Array;

const askHook: Hook = (name, args) => hooks.run(undefined, currentHook, name, args);

function startHooked(onEnd: () => void) {
  const { port1, port2: port } = new threads.MessageChannel();
  const ownGate = new Int32Array(new SharedArrayBuffer(8));
  gate = ownGate;
  port1.on('message', async ([name, args]) => {
    try {
      const verdict = await askHook(name, args);
      port1.postMessage({ args, death: Object.keys(DIE).find((when) => DIE[when] === verdict) });
    } catch (error) {
      port1.postMessage({ args, code: error.code ?? 'EIO' });
    }
    Atomics.store(ownGate, 0, 1);
    Atomics.notify(ownGate, 0);
  });
  port1.unref();
  const { Worker } = threads;
  threads.Worker = class extends Worker {
    constructor(program, options) {
      const workerData = { ...options.workerData, port, gate };
      super(ASK_BEFORE_EACH_CALL + program, { ...options, workerData, transferList: [port] });
    }
  };
  try {
    // The calls that finish a dead worker's list are made in the context in which it was started.
    return hooks.run(
      askHook,
      () =>
        new ListWorker(() => {
          ownGate[1] = 0;
          onEnd();
        }),
    );
  } finally {
    threads.Worker = Worker;
  }
}

// A hook may itself use a storage while its worker waits for it, so there are two.
const runPlain = standingWorker((onEnd) => new ListWorker(onEnd));
const runHooked = standingWorker(startHooked);
const spareSlot = new Slot(allocateMemory(), 0);
let hookedLists: Promise<unknown> = Promise.resolve();

export async function runOnWorker(list: CallList, hook?: Hook) {
  list.call.throwIfAborted();
  if (!spareSlot.fill(list)) return runOnPool(list);
  listsRun += 1;
  if (!hook) return runPlain(list);
  const turn = hookedLists.then(async () => {
    currentHook = hook;
    const outcome = await runHooked(list);
    expect(gate[1], 'descriptors that the worker left open').toBe(0);
    return outcome;
  });
  hookedLists = turn.catch(() => undefined);
  return turn;
}
