/**
 * Gives up on work that outlasts the limit. An abort only tells the work to stop and still waits for it, so that
 * nothing is written after the clean-up.
 */
export async function withinTime<T>(
  limit: number,
  userSignal: AbortSignal | undefined,
  work: (signal: AbortSignal) => Promise<T>,
): Promise<T> {
  const controller = new AbortController();
  const stop = (): void => controller.abort();
  if (userSignal?.aborted) stop();
  userSignal?.addEventListener('abort', stop);

  let timer: NodeJS.Timeout | undefined;
  const expiry = new Promise<never>((_, reject) => {
    timer = setTimeout(() => reject(new Error(`The case did not end within ${limit} ms.`)), limit);
  });
  try {
    return await Promise.race([work(controller.signal), expiry]);
  } finally {
    clearTimeout(timer);
    userSignal?.removeEventListener('abort', stop);
    stop();
  }
}
