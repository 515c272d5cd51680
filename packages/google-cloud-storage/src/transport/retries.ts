import { setTimeout as sleep } from 'node:timers/promises';
import type { ApiError, Storage } from '@google-cloud/storage';
import type { Call } from '@larder/file-storage/adapter';
import { type ApiRequest, lengthOf } from './messages.ts';
import { ServiceError } from './service-error.ts';

type RetryOptions = Storage['retryOptions'];

const FIRST_DELAY = 500;
/** The SDK's `IdempotencyStrategy.RetryNever`, which cannot be imported without loading the SDK. */
const RETRY_NEVER = 2;

/** Follows the client's `retryOptions`. */
export class Retries {
  readonly #options: RetryOptions;

  constructor(options: RetryOptions) {
    // A copy, because the SDK turns `autoRetry` off for the whole client during some calls of its own.
    this.#options = { ...options };
  }

  allows(method: ApiRequest['method'], error: unknown): boolean {
    const { autoRetry, idempotencyStrategy, retryableErrorFn } = this.#options;
    if (!autoRetry || (method !== 'GET' && idempotencyStrategy === RETRY_NEVER)) return false;
    return retryableErrorFn?.(asSdkError(method, error)) === true;
  }

  async run<T>(request: ApiRequest, call: Call, attempt: () => Promise<T>): Promise<T> {
    const {
      maxRetries = 3,
      retryDelayMultiplier = 2,
      maxRetryDelay = 64,
      totalTimeout = 600,
    } = this.#options;
    const signal = request.signal ?? call.signal;
    const deadline = performance.now() + totalTimeout * 1000;
    for (let retries = 0; ; retries += 1) {
      try {
        return await attempt();
      } catch (error) {
        signal.throwIfAborted();
        const backOff = FIRST_DELAY * retryDelayMultiplier ** retries * (1 + Math.random() / 2);
        const delay = Math.min(backOff, maxRetryDelay * 1000);
        const exhausted = retries >= maxRetries || performance.now() + delay > deadline;
        if (exhausted || !this.allows(request.method, error)) throw error;
        request.onRetry?.(error);
        // A request with no body names no bytes, so that it leaves the allowance of an upload in the same call alone.
        const workBytes = request.workBytes ?? (lengthOf(request.body) || undefined);
        call.keepAlive(workBytes);
        await sleep(delay, undefined, { signal }).catch(() => signal.throwIfAborted());
        call.keepAlive(workBytes);
      }
    }
  }
}

/** Presents a failure in the form that the client's `retryableErrorFn` expects, and leaves the failure unchanged. */
function asSdkError(method: ApiRequest['method'], error: unknown): ApiError {
  // The default rule of SDK 9 wants a `config`, in which `hasPrecondition` says that the request is safe to repeat.
  const fields = { config: { method, hasPrecondition: true } };
  if (!(error instanceof ServiceError)) return Object.assign(Object.create(Object(error)), fields);
  // The default rules go by the status alone, so a temporary failure with an unusual status is shown as a 503.
  const status = error.isTemporary ? 503 : error.code;
  return Object.assign(Object.create(error), fields, {
    code: status,
    status,
    response: { status, statusCode: status },
  });
}
