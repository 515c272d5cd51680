const watchers = new WeakMap<AbortSignal, Set<() => void>>();

/**
 * Calls back when a signal fires, until the returned function is called. All watchers of a signal share one
 * listener, because Node warns of a leak when more than ten calls at once use the same signal.
 */
export function watchSignal(signal: AbortSignal, onAbort: () => void): () => void {
  const callbacks = watchers.get(signal) ?? listenTo(signal);
  callbacks.add(onAbort);
  return () => void callbacks.delete(onAbort);
}

function listenTo(signal: AbortSignal): Set<() => void> {
  const callbacks = new Set<() => void>();
  watchers.set(signal, callbacks);
  const notify = (): void => {
    for (const callback of callbacks) callback();
  };
  signal.addEventListener('abort', notify, { once: true });
  return callbacks;
}
