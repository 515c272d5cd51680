import timers from 'node:timers';
import { type CallList, isAborted, type Outcome } from './call-list.ts';
import { resumeOnPool } from './pool.ts';
import { allocateMemory, RING, SLOTS, workerProgram } from './worker-program.ts';
import { Slot } from './worker-slot.ts';

// Taken now, so that the fake timers of a user's tests do not stop the disk.
const { setTimeout, clearTimeout } = timers;
const { nextTick } = process;

const CHECK_EVERY_MS = 25;
const END_AFTER_IDLE_MS = 5000;

/** A list that is still there after so many checks shows that the worker is on a stuck volume. */
const CHECKS_UNTIL_STUCK = 3;

/** The worker is given about this much work in advance. On a slow volume that leaves the rest to the pool's threads. */
const BACKLOG_MICROSECONDS = 6000;

interface Sent {
  readonly list: CallList;
  readonly slot: Slot;
  readonly atCheck: number;
  /** Only its first call counts, so a list that has been given back stays here until the worker passes it. */
  readonly resolve: (outcome: Outcome | Promise<Outcome> | undefined) => void;
}

/** A thread that runs lists one after another, with synchronous calls. It keeps the process alive only while it has some. */
export class ListWorker {
  readonly #onEnd: (hasFailed: boolean) => void;
  readonly #ring: Int32Array;
  readonly #slots: readonly Slot[];
  /** In the order of the ring. */
  readonly #sent: Sent[] = [];
  #sentCount = 0;
  #checks = 0;
  #timer: NodeJS.Timeout | undefined;
  #isChecking = false;
  #isWaking = false;
  #state: 'starting' | 'running' | 'ended' = 'starting';
  /** How long a list takes, as a moving average. */
  #microseconds = 0;

  /** Throws where the runtime has no threads or no shared memory. */
  constructor(onEnd: (hasFailed: boolean) => void) {
    const memory = allocateMemory();
    this.#onEnd = onEnd;
    this.#ring = new Int32Array(memory.ring);
    this.#slots = Array.from({ length: SLOTS }, (_, index) => new Slot(memory, index));
    const { Worker } = process.getBuiltinModule('node:worker_threads');
    // It takes none of the program's flags, preloaded modules or output streams.
    const options = { eval: true, workerData: memory, execArgv: [], env: {}, stdout: true, stderr: true };
    const thread = new Worker(workerProgram(), {
      ...options,
      resourceLimits: { maxYoungGenerationSizeMb: 3 },
    });
    thread.on('message', () => this.#onReport());
    thread.on('error', () => this.#onDeath());
    thread.on('exit', () => this.#onDeath());
    thread.unref();
  }

  /**
   * Gives no promise if the worker has no room for the list, or cannot run it. The promise resolves to nothing if the
   * list is given back before any of its steps.
   */
  send(list: CallList): Promise<Outcome | undefined> | undefined {
    const room = Math.min(SLOTS, Math.ceil(BACKLOG_MICROSECONDS / this.#microseconds));
    const slot = this.#slots[this.#sentCount & (SLOTS - 1)] as Slot;
    if (this.#state !== 'running' || this.#sent.length >= room || !slot.fill(list)) return undefined;
    const outcome = new Promise<Outcome | undefined>((resolve) => {
      this.#sent.push({ list, slot, atCheck: this.#checks, resolve });
    });
    this.#sentCount = (this.#sentCount + 1) | 0;
    Atomics.store(this.#ring, RING.sent, this.#sentCount);
    // Waking a thread is costly, so the lists that are sent together share one wake-up.
    if (!this.#isWaking) nextTick(this.#wake);
    this.#isWaking = true;
    if (!this.#isChecking) this.#schedule();
    else if (this.#sent.length === 1) this.#timer?.ref();
    return outcome;
  }

  readonly #wake = (): void => {
    this.#isWaking = false;
    Atomics.notify(this.#ring, RING.sent);
  };

  #onReport(): void {
    if (this.#state === 'ended') return;
    if (this.#state === 'starting') {
      this.#state = 'running';
      this.#schedule();
    }
    Atomics.store(this.#ring, RING.hasRung, 0);
    this.#collect();
  }

  #collect(): void {
    const left = (this.#sentCount - Atomics.load(this.#ring, RING.passed)) | 0;
    for (const { list, slot, resolve } of this.#sent.splice(0, this.#sent.length - left)) {
      if (!slot.isFinished) continue;
      // The limit keeps one pause of the machine from passing for a slow volume.
      const latest = Math.min(slot.microseconds, BACKLOG_MICROSECONDS);
      this.#microseconds += (latest - this.#microseconds) / 32;
      resolve(slot.outcomeOf(list));
    }
    if (left === 0) this.#timer?.unref();
  }

  #schedule(): void {
    clearTimeout(this.#timer);
    this.#isChecking = this.#sent.length > 0;
    this.#timer = this.#isChecking
      ? setTimeout(() => this.#check(), CHECK_EVERY_MS)
      : setTimeout(() => this.#end(false), END_AFTER_IDLE_MS);
    if (!this.#isChecking) this.#timer.unref();
  }

  /** Passes on cancellations, and takes back the lists that wait behind a stuck one. */
  #check(): void {
    this.#checks += 1;
    this.#wake();
    this.#collect();
    const [oldest] = this.#sent;
    const isStuck = oldest !== undefined && this.#checks - oldest.atCheck >= CHECKS_UNTIL_STUCK;
    if (isStuck) this.#microseconds = BACKLOG_MICROSECONDS;
    for (const { list, slot, resolve } of this.#sent) {
      if (isAborted(list.call)) slot.abort();
      if (isStuck && slot.withdraw()) resolve(undefined);
    }
    this.#schedule();
  }

  #onDeath(): void {
    if (this.#state === 'ended') return;
    for (const { list, slot, resolve } of this.#sent.splice(0)) {
      if (slot.withdraw()) resolve(undefined);
      else resolve(slot.isFinished ? slot.outcomeOf(list) : resumeOnPool(list, slot.outcomeOf(list)));
    }
    this.#end(true);
  }

  #end(hasFailed: boolean): void {
    this.#state = 'ended';
    clearTimeout(this.#timer);
    Atomics.store(this.#ring, RING.mustEnd, 1);
    Atomics.add(this.#ring, RING.sent, 1);
    this.#wake();
    this.#onEnd(hasFailed);
  }
}
