import timers from 'node:timers';

// Taken now, so that the fake timers of a user's tests do not stop the disk.
const { setImmediate } = timers;

/**
 * Lets the callers of one turn of the event loop share one look at a path. It is no cache: each gets the answer of a
 * look that began after it asked.
 */
export function batched<T>(look: (path: string) => Promise<T>): (path: string) => Promise<T> {
  const waiting = new Map<string, Promise<T>>();
  return (path) => {
    const answer =
      waiting.get(path) ??
      new Promise<T>((resolve) => {
        setImmediate(() => {
          waiting.delete(path);
          resolve(look(path));
        });
      });
    waiting.set(path, answer);
    return answer;
  };
}
