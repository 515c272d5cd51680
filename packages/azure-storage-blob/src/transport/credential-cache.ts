import { rethrow } from './errors.ts';

/** The longest that a value is used, so that one that was revoked is soon replaced. */
export const MAX_CACHE_AGE_MS: number = 3_600_000;
const FETCH_TIMEOUT = 30_000;

export interface ExpiringCredential<T> {
  readonly value: T;
  /** Epoch milliseconds. */
  readonly expiresAt: number;
}

type Fetch<T> = (neededUntil: number, signal: AbortSignal) => Promise<ExpiringCredential<T>>;

/** Keeps a key or a token for as long as it serves. Calls share one request, so no call's signal cancels it. */
export class CredentialCache<T> {
  readonly #fetch: Fetch<T>;
  #cached: (ExpiringCredential<T> & { readonly staleAt: number }) | undefined;
  #fetching: Promise<T> | undefined;

  constructor(fetch: Fetch<T>) {
    this.#fetch = fetch;
  }

  async validUntil(time: number): Promise<T> {
    for (;;) {
      if (this.#cached && this.#cached.expiresAt >= time && Date.now() < this.#cached.staleAt)
        return this.#cached.value;
      if (!this.#fetching) break;
      await this.#fetching;
    }
    this.#fetching = this.#renew(time).finally(() => {
      this.#fetching = undefined;
    });
    return this.#fetching;
  }

  async #renew(time: number): Promise<T> {
    const credential = await this.#fetch(time, AbortSignal.timeout(FETCH_TIMEOUT)).catch(rethrow);
    this.#cached = { ...credential, staleAt: Date.now() + MAX_CACHE_AGE_MS };
    return credential.value;
  }
}
