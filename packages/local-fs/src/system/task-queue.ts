import type { Call } from '@larder/file-storage/adapter';

const KEEP_ALIVE_EVERY_MS = 100;

/** Calls that wait for their turn. They have not stalled while the work ahead of them moves. */
export class WaitingCalls extends Set<Call> {
  #keptAliveAt = 0;

  keepAlive(): void {
    if (this.size === 0 || performance.now() - this.#keptAliveAt < KEEP_ALIVE_EVERY_MS) return;
    this.#keptAliveAt = performance.now();
    for (const call of this) call.keepAlive();
  }
}

/** Those that wait behind long tasks. Every system call that is answered keeps them alive. */
export const waitingForDisk: WaitingCalls = new WaitingCalls();

interface Waiter {
  readonly start: () => void;
  next?: Waiter;
}

/** Runs a limited number of tasks at once, in order of arrival. A task must never wait for the user's own code. */
export class TaskQueue {
  readonly #limit: number;
  readonly #calls: WaitingCalls;
  #running = 0;
  #first: Waiter | undefined;
  #last: Waiter | undefined;

  constructor(limit: number, calls: WaitingCalls = waitingForDisk) {
    this.#limit = limit;
    this.#calls = calls;
  }

  get isIdle(): boolean {
    return this.#running === 0;
  }

  async run<T>(call: Call, task: () => Promise<T>): Promise<T> {
    if (this.#running < this.#limit) this.#running += 1;
    else await this.#turnOf(call);
    try {
      call.throwIfAborted();
      return await task();
    } finally {
      this.#passTurn();
    }
  }

  async #turnOf(call: Call): Promise<void> {
    this.#calls.add(call);
    await new Promise<void>((start) => {
      const waiter = { start };
      if (this.#last) this.#last.next = waiter;
      else this.#first = waiter;
      this.#last = waiter;
    });
    this.#calls.delete(call);
  }

  #passTurn(): void {
    this.#calls.keepAlive();
    const waiter = this.#first;
    this.#first = waiter?.next;
    if (!this.#first) this.#last = undefined;
    if (waiter) waiter.start();
    else this.#running -= 1;
  }
}
