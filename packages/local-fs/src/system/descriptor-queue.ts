// A process may hold only so many descriptors, while a cloud takes any number of calls at once. So calls queue here.
import type { Call } from '@larder/file-storage/adapter';
import { failedWith } from './failures.ts';

const KEEP_ALIVE_EVERY_MS = 100;
const GIVE_UP_AFTER_MS = 5000;

const waitingCalls = new Set<Call>();
let keptAliveAt = 0;

/** Says that the disk has answered a system call. While it does, a call that waits for its turn has not stalled. */
export function keepQueuesAlive(): void {
  if (waitingCalls.size === 0 || performance.now() - keptAliveAt < KEEP_ALIVE_EVERY_MS) return;
  keptAliveAt = performance.now();
  for (const call of waitingCalls) call.keepAlive();
}

/** Runs a limited number of tasks at once, in order of arrival. A task must never wait for the user's own code. */
export class TaskQueue {
  readonly #waiting = new Set<() => void>();
  #free: number;

  constructor(limit: number) {
    this.#free = limit;
  }

  async run<T>(call: Call, task: () => Promise<T>): Promise<T> {
    if (this.#free > 0) this.#free -= 1;
    else await this.#turnOf(call);
    try {
      call.throwIfAborted();
      return await task();
    } finally {
      const [next] = this.#waiting;
      if (next) next();
      else this.#free += 1;
    }
  }

  #turnOf(call: Call): Promise<void> {
    return new Promise((resolve) => {
      const start = (): void => {
        this.#waiting.delete(start);
        waitingCalls.delete(call);
        resolve();
      };
      this.#waiting.add(start);
      waitingCalls.add(call);
    });
  }
}

/** For reads, and writes of bytes that are at hand. It leaves most descriptors to the rest of the program. */
export const openFiles: TaskQueue = new TaskQueue(64);

const waitingForDescriptor = new Set<() => void>();
let freedAt = 0;

/** Says that a descriptor has been closed, so that the next call that lacks one can try again. */
export function descriptorFreed(): void {
  if (waitingForDescriptor.size === 0) return;
  freedAt = performance.now();
  const [wake] = waitingForDescriptor;
  wake?.();
}

/** Repeats a system call that found no free descriptor, for as long as others are being closed. Streams can hold them all. */
export async function whenDescriptorIsFree<T>(error: unknown, retry: () => Promise<T>): Promise<T> {
  const since = performance.now();
  for (let failure = error; ; ) {
    const hasWaitedEnough = performance.now() - Math.max(since, freedAt) >= GIVE_UP_AFTER_MS;
    if (!failedWith(failure, 'EMFILE', 'ENFILE') || hasWaitedEnough) throw failure;
    await nextClose();
    try {
      return await retry();
    } catch (next) {
      failure = next;
    }
  }
}

/** It also resolves after a while, because the rest of the program closes descriptors without telling us. */
function nextClose(): Promise<void> {
  return new Promise((resolve) => {
    const timer = setTimeout(wake, 100 + Math.random() * 400);
    function wake(): void {
      clearTimeout(timer);
      waitingForDescriptor.delete(wake);
      resolve();
    }
    waitingForDescriptor.add(wake);
  });
}
