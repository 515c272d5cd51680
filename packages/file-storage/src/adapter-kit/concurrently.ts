/**
 * Runs a task for each item, `limit` at a time, and takes an item only when there is room for it. After a failure
 * it starts no more, waits for those that run, and throws the first error.
 */
export async function forEachConcurrently<T>(
  items: Iterable<T> | AsyncIterable<T>,
  limit: number,
  task: (item: T) => Promise<void>,
): Promise<void> {
  const errors: unknown[] = [];
  let running = 0;
  let onSettled: (() => void) | undefined;
  const oneSettled = (): Promise<void> =>
    new Promise((resolve) => {
      onSettled = resolve;
    });
  const run = async (item: T): Promise<void> => {
    running += 1;
    try {
      await task(item);
    } catch (error) {
      errors.push(error);
    }
    running -= 1;
    onSettled?.();
  };

  try {
    for await (const item of items) {
      if (errors.length > 0) break;
      void run(item);
      while (running >= limit && errors.length === 0) await oneSettled();
      if (errors.length > 0) break;
    }
  } catch (error) {
    errors.push(error);
  }
  while (running > 0) await oneSettled();
  if (errors.length > 0) throw errors[0];
}
