const LANES = 16;

/** Runs a task for each number below the count, 16 at once. */
export async function inLanes(count: number, task: (index: number) => Promise<unknown>): Promise<void> {
  let next = 0;
  const lane = async (): Promise<void> => {
    while (next < count) await task(next++);
  };
  await Promise.all(Array.from({ length: LANES }, lane));
}
