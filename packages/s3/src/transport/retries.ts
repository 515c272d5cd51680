/** The transport retries most failed requests. This tells what its attempts may have done, and retries the rest. */
import { setTimeout } from 'node:timers/promises';
import type { Call } from '@larder/file-storage/adapter';
import { nameOf, replyOf, statusOf } from './errors.ts';

/** How often a request is made in all, where the transport does not retry it. */
export const MAX_ATTEMPTS = 5;
const FIRST_DELAY = 50;

/** Waits a random time, which doubles with each failed attempt. */
export async function backOff(attempt: number, call: Call): Promise<void> {
  call.keepAlive();
  const delay = Math.random() * FIRST_DELAY * 2 ** attempt;
  await setTimeout(delay, undefined, { signal: call.signal }).catch(() => call.throwIfAborted());
}

/** Sends a request again while the store drops it because another overlaps it. */
export async function retryConflicts<T>(send: () => Promise<T>, call: Call): Promise<T> {
  for (let attempt = 1; ; attempt += 1) {
    try {
      return await send();
    } catch (error) {
      if (!isConflict(error) || attempt === MAX_ATTEMPTS) throw error;
      await backOff(attempt, call);
    }
  }
}

/** Whether the store may have carried out a failed request. Only a refusal of its first attempt rules that out. */
export function mayHaveSucceeded(error: unknown): boolean {
  const status = statusOf(error) ?? 0;
  return status < 300 || status >= 500 || (replyOf(error)?.$metadata?.attempts ?? 1) > 1;
}

/** Whether one attempt certainly changed nothing. Ceph refuses the loser of a race with a 500 `UnknownError`. */
export function isRefusal(error: unknown): boolean {
  const status = statusOf(error) ?? 0;
  const code = replyOf(error)?.Code;
  return (status >= 300 && status < 500) || code === 'SlowDown' || code === 'UnknownError';
}

/** Whether S3 dropped a request because another overlapped it. Its condition may still hold. */
export function isConflict(error: unknown): boolean {
  return nameOf(error) === 'ConditionalRequestConflict' || nameOf(error) === 'OperationAborted';
}
