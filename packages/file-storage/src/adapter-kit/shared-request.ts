import { IS_WORKERD } from '../basics/workerd.ts';
import type { Call } from '../contract/call.ts';

/**
 * Lets calls that ask a store the same question at the same time share one request, such as that for a bucket's
 * policy. It keeps no answer. A call can be cancelled while it waits, and never fails because another was.
 */
export class SharedRequest<Answer> {
  #inFlight: { readonly answer: Promise<Answer>; readonly call: Call } | undefined;

  /** Joins the request in flight, or else sends one with `send`, which must be cancelled only by this call. */
  async join(call: Call, send: () => Promise<Answer>): Promise<Answer> {
    // When a Worker's request ends, what it began never settles, so every call that had joined it would hang.
    if (IS_WORKERD) return send();
    for (let shared = this.#inFlight; shared; shared = this.#inFlight) {
      try {
        return await unlessAborted(shared.answer, call.signal);
      } catch (error) {
        call.throwIfAborted();
        if (!shared.call.signal.aborted) throw error;
      }
    }
    const answer = send().finally(() => {
      this.#inFlight = undefined;
    });
    this.#inFlight = { answer, call };
    return answer;
  }
}

function unlessAborted<T>(work: Promise<T>, signal: AbortSignal): Promise<T> {
  return new Promise((resolve, reject) => {
    const onAbort = (): void => reject(signal.reason);
    if (signal.aborted) return onAbort();
    signal.addEventListener('abort', onAbort);
    work.then(resolve, reject).finally(() => signal.removeEventListener('abort', onAbort));
  });
}
