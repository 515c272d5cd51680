import { UploadError } from '../upload-error.ts';

const FIRST_WAIT = 500;
const LONGEST_WAIT = 30_000;

/** Repeats what fails as `unavailable`. Failures while the browser is offline do not count towards `retries`. */
export async function withRetries<T>(
  attempt: () => Promise<T>,
  retries: number,
  signal: AbortSignal,
): Promise<T> {
  for (let failures = 0, counted = 0; ; failures += 1) {
    try {
      return await attempt();
    } catch (error) {
      const isTransient = error instanceof UploadError && error.code === 'unavailable';
      if (!isTransient || signal.aborted || counted >= retries) throw error;
    }
    if (globalThis.navigator?.onLine !== false) counted += 1;
    // The random share keeps the clients of a server that restarts from all coming back at once.
    await wait(Math.min(FIRST_WAIT * 2 ** failures, LONGEST_WAIT) * (1 - Math.random() / 2), signal);
    signal.throwIfAborted();
  }
}

/** Ends early when the signal fires or the browser comes back online. */
function wait(milliseconds: number, signal: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    const timer = setTimeout(end, milliseconds);
    signal.addEventListener('abort', end);
    globalThis.addEventListener?.('online', end);
    function end(): void {
      clearTimeout(timer);
      signal.removeEventListener('abort', end);
      globalThis.removeEventListener?.('online', end);
      resolve();
    }
  });
}
