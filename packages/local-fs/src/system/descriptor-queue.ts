// A process may hold only so many descriptors, while a cloud takes any number of calls at once. So calls queue here.
import { failedWith } from './failures.ts';
import { TaskQueue } from './task-queue.ts';

const GIVE_UP_AFTER_MS = 5000;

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
