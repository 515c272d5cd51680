import { rethrow } from './errors.ts';

/** The longest that a value is used, so that one that was revoked is soon replaced. */
export const LONGEST_USE: number = 3_600_000;
const FETCH_TIMEOUT = 30_000;

export interface Grant<T> {
  readonly value: T;
  /** Epoch milliseconds. */
  readonly expiresAt: number;
}

type Fetch<T> = (neededUntil: number, signal: AbortSignal) => Promise<Grant<T>>;

/** Keeps a key or a token for as long as it serves. Calls share one request, so no call's signal cancels it. */
export class Expiring<T> {
  readonly #fetch: Fetch<T>;
  #held: (Grant<T> & { readonly staleAt: number }) | undefined;
  #fetching: Promise<T> | undefined;

  constructor(fetch: Fetch<T>) {
    this.#fetch = fetch;
  }

  async goodUntil(time: number): Promise<T> {
    for (;;) {
      if (this.#held && this.#held.expiresAt >= time && Date.now() < this.#held.staleAt)
        return this.#held.value;
      if (!this.#fetching) break;
      await this.#fetching;
    }
    this.#fetching = this.#renew(time).finally(() => {
      this.#fetching = undefined;
    });
    return this.#fetching;
  }

  async #renew(time: number): Promise<T> {
    const grant = await this.#fetch(time, AbortSignal.timeout(FETCH_TIMEOUT)).catch(rethrow);
    this.#held = { ...grant, staleAt: Date.now() + LONGEST_USE };
    return grant.value;
  }
}
