// What the worker thread runs, and the memory that it shares with the caller's thread: a ring of slots, one for each
// list. Every result goes there as soon as it is known, so a worker that dies or hangs takes nothing with it.
import { MISSING, SMALL_FILE, STAT_FIELDS } from './call-list.ts';
import { UNSUPPORTED } from './failures.ts';

export const SLOTS = 64;

/** The integers that belong to the whole ring. The two counts wrap around. */
export const RING = { sent: 0, passed: 1, hasRung: 2, mustEnd: 3 } as const;

/** The integers of one slot. */
export const SLOT = {
  state: 0,
  done: 1,
  isAborted: 2,
  textLength: 3,
  byteLength: 4,
  statsCount: 5,
  microseconds: 6,
} as const;

/** Both threads take a slot out of `waiting` by compare-and-swap, so only one of them ever runs its list. */
export const STATE = { waiting: 0, running: 1, finished: 2, withdrawn: 3 } as const;

export const INTEGERS_PER_SLOT = 16;
export const NUMBERS_PER_SLOT: number = 2 * STAT_FIELDS.length;

/** A slot's bytes are the steps as JSON, then the file's bytes, then room for one byte too many. */
export const LONGEST_TEXT: number = 16 * 1024;
export const BYTES_PER_SLOT: number = LONGEST_TEXT + SMALL_FILE + 1;

export interface SharedMemory {
  readonly ring: SharedArrayBuffer;
  readonly integers: SharedArrayBuffer;
  readonly numbers: SharedArrayBuffer;
  readonly bytes: SharedArrayBuffer;
}

export function allocateMemory(): SharedMemory {
  return {
    ring: new SharedArrayBuffer(4 * Object.keys(RING).length),
    integers: new SharedArrayBuffer(4 * SLOTS * INTEGERS_PER_SLOT),
    numbers: new SharedArrayBuffer(8 * SLOTS * NUMBERS_PER_SLOT),
    bytes: new SharedArrayBuffer(SLOTS * BYTES_PER_SLOT),
  };
}

/**
 * The program is text, because a bundler would lose a separate file and may rewrite a function so that it no longer
 * stands alone. Each step means what it does in pool.ts, and returns false to stop the list.
 */
export function workerProgram(): string {
  return `
const fs = process.getBuiltinModule('node:fs');
const { parentPort, workerData: memory } = process.getBuiltinModule('node:worker_threads');
const { Buffer } = process.getBuiltinModule('node:buffer');
const { RING, SLOT, STATE, STAT_FIELDS, UNSUPPORTED } = ${JSON.stringify({ RING, SLOT, STATE, STAT_FIELDS, UNSUPPORTED })};
const NOTHING = Object.fromEntries(STAT_FIELDS.map((field) => [field, ${MISSING}]));
const MAY_BE_MISSING = { throwIfNoEntry: false };

const ring = new Int32Array(memory.ring);
const slots = Array.from({ length: ${SLOTS} }, (_, index) => ({
  integers: new Int32Array(memory.integers, 4 * index * ${INTEGERS_PER_SLOT}, ${INTEGERS_PER_SLOT}),
  numbers: new Float64Array(memory.numbers, 8 * index * ${NUMBERS_PER_SLOT}, ${NUMBERS_PER_SLOT}),
  bytes: Buffer.from(memory.bytes, index * ${BYTES_PER_SLOT}, ${BYTES_PER_SLOT}),
}));
let integers, numbers, bytes, fd, latest;

function note(stats) {
  const count = integers[SLOT.statsCount];
  let index = count === 0 ? 0 : STAT_FIELDS.length;
  for (const field of STAT_FIELDS) numbers[index++] = stats[field];
  integers[SLOT.statsCount] = count + 1;
  latest = stats;
}

function ifSupported(change) {
  try {
    change();
  } catch (error) {
    if (!UNSUPPORTED.includes(error.code)) throw error;
  }
}

const STEPS = {
  open(path, flags, mode) {
    fd = fs.openSync(path, flags, mode);
  },
  fstat: () => note(fs.fstatSync(fd)),
  read() {
    if (fs.readSync(fd, bytes, integers[SLOT.textLength], latest.size + 1, 0) !== latest.size) return false;
    integers[SLOT.byteLength] = latest.size;
  },
  write() {
    const end = integers[SLOT.textLength] + integers[SLOT.byteLength];
    for (let start = integers[SLOT.textLength]; start < end; ) start += fs.writeSync(fd, bytes, start, end - start);
  },
  close() {
    const open = fd;
    fd = undefined;
    fs.closeSync(open);
  },
  futimes: (seconds) => ifSupported(() => fs.futimesSync(fd, seconds, seconds)),
  fchmod(mode) {
    if ((latest.mode & 0o777) === mode) return;
    ifSupported(() => fs.fchmodSync(fd, mode));
    STEPS.fstat();
  },
  lstat: (path) => note(fs.lstatSync(path, MAY_BE_MISSING) ?? NOTHING),
  unlink: (path) => fs.unlinkSync(path),
  rmdir: (path) => fs.rmdirSync(path),
  mkdir: (path, mode) => fs.mkdirSync(path, mode),
  link: (from, to) => fs.linkSync(from, to),
  rename: (from, to) => fs.renameSync(from, to),
  resolvesTo: (path, realPath) => fs.realpathSync.native(path) === realPath,
  isAbsent: (path) => fs.lstatSync(path, MAY_BE_MISSING) === undefined,
  isBetween: (field, least, most) => latest[field] >= least && latest[field] <= most,
  isNotAborted: () => Atomics.load(integers, SLOT.isAborted) === 0,
};

function runList() {
  const start = process.hrtime.bigint();
  try {
    for (const step of JSON.parse(bytes.toString('utf8', 0, integers[SLOT.textLength]))) {
      if (STEPS[step[0]](step[1], step[2], step[3]) === false) break;
      integers[SLOT.done] += 1;
    }
  } catch {}
  try {
    if (fd !== undefined) STEPS.close();
  } catch {}
  integers[SLOT.microseconds] = Math.min(Number(process.hrtime.bigint() - start) / 1000, 1e9);
}

// Nobody sees the errors of this thread, and their stacks cost more than the calls that fail.
Error.stackTraceLimit = 0;
parentPort.postMessage(0);
for (let passed = 0, unreported = 0; Atomics.load(ring, RING.mustEnd) === 0; ) {
  if (Atomics.wait(ring, RING.sent, passed) === 'ok' || Atomics.load(ring, RING.mustEnd) === 1) continue;
  ({ integers, numbers, bytes } = slots[passed & ${SLOTS - 1}]);
  if (Atomics.compareExchange(integers, SLOT.state, STATE.waiting, STATE.running) === STATE.waiting) {
    runList();
    Atomics.store(integers, SLOT.state, STATE.finished);
  }
  passed = (passed + 1) | 0;
  Atomics.store(ring, RING.passed, passed);
  // A report when half of the work is left lets the other thread prepare more while this one does the rest.
  if (++unreported < ((Atomics.load(ring, RING.sent) - passed) | 0)) continue;
  unreported = 0;
  if (Atomics.exchange(ring, RING.hasRung, 1) === 0) parentPort.postMessage(0);
}
`;
}
