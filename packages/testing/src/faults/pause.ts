/** Waits on the global `setTimeout`, which a runner's fake timers replace. Rejects with the signal's reason. */
export function pause(milliseconds: number, signal: AbortSignal): Promise<void> {
  return new Promise((resolve, reject) => {
    signal.throwIfAborted();
    const onAbort = (): void => {
      clearTimeout(timer);
      reject(signal.reason);
    };
    const onTime = (): void => {
      signal.removeEventListener('abort', onAbort);
      resolve();
    };
    const timer = milliseconds === Infinity ? undefined : setTimeout(onTime, milliseconds);
    signal.addEventListener('abort', onAbort, { once: true });
  });
}
