import { ignore } from './failures.ts';

interface Batch<T> {
  readonly running: Promise<T>;
  next?: Promise<T>;
}

/**
 * Lets concurrent callers share one look at a path. It is no cache: each gets the answer of a look that began after
 * it asked.
 */
export function batched<T>(look: (path: string) => Promise<T>): (path: string) => Promise<T> {
  const batches = new Map<string, Batch<T>>();

  function start(path: string): Promise<T> {
    const batch: Batch<T> = { running: look(path) };
    const finish = (): void => {
      if (!batch.next) batches.delete(path);
    };
    batches.set(path, batch);
    batch.running.then(finish, finish);
    return batch.running;
  }

  return (path) => {
    const batch = batches.get(path);
    if (!batch) return start(path);
    batch.next ??= batch.running.catch(ignore).then(() => start(path));
    return batch.next;
  };
}
