/** The transport retries most failed requests. This tells what its attempts may have done, and retries the rest. */
import { setTimeout } from 'node:timers/promises';
import type { Call } from '@larder/file-storage/adapter';
import { classify, nameOf, replyOf, statusOf } from './errors.ts';

/** How often a request is made in all, where the transport does not retry it. */
export const MAX_ATTEMPTS = 5;
const FIRST_DELAY = 50;
const MAX_DELAY = 10_000;

export async function backOff(attempt: number, call: Call): Promise<void> {
  call.keepAlive();
  await pause(attempt, call.signal).catch(() => call.throwIfAborted());
}

/** Waits a random time, which doubles with each failed attempt. */
export function pause(attempt: number, signal: AbortSignal): Promise<void> {
  return setTimeout(Math.random() * Math.min(FIRST_DELAY * 2 ** attempt, MAX_DELAY), undefined, { signal });
}

/** Whether the same request may succeed if a transport sends it again. The rules above it deal with a conflict. */
export function isTransient(error: unknown): boolean {
  return (
    classify(error).retryable &&
    !isConflict(error) &&
    nameOf(error) !== 'NoSuchUpload' &&
    statusOf(error) !== 200
  );
}

/** Whether the store has asked for fewer requests, and so for a longer wait. */
export function isThrottled(error: unknown): boolean {
  return /^SlowDown|Throttl/.test(replyOf(error)?.Code ?? '');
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
