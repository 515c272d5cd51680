/** The user's client retries failed requests. These functions tell what its attempts may have done in the store. */
import { nameOf, sdkErrorOf, statusOf } from './errors.ts';

/** Whether the store may have carried out a failed request. Only a refusal of its first attempt rules that out. */
export function mayHaveSucceeded(error: unknown): boolean {
  const status = statusOf(error) ?? 0;
  return status < 300 || status >= 500 || (sdkErrorOf(error)?.$metadata?.attempts ?? 1) > 1;
}

/** Whether one attempt certainly changed nothing. Ceph refuses the loser of a race with a 500 `UnknownError`. */
export function isRefusal(error: unknown): boolean {
  const status = statusOf(error) ?? 0;
  const code = sdkErrorOf(error)?.Code;
  return (status >= 300 && status < 500) || code === 'SlowDown' || code === 'UnknownError';
}

/** Whether S3 dropped a conditional request because another overlapped it. The condition may still hold. */
export function isConflict(error: unknown): boolean {
  return nameOf(error) === 'ConditionalRequestConflict';
}
