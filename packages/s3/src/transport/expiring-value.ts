import { type Call, SharedRequest } from '@larder/file-storage/adapter';

const LIFETIME = 60_000;

/** Caches one value for a minute. */
export class ExpiringValue<T> {
  readonly #asking = new SharedRequest<T>();
  #value: T | undefined;
  #setAt = 0;

  get(): T | undefined {
    return performance.now() - this.#setAt < LIFETIME ? this.#value : undefined;
  }

  /** Calls that find no value share one request for it. */
  async getOrAsk(call: Call, ask: () => Promise<T>): Promise<T> {
    return this.get() ?? this.#asking.join(call, async () => this.set(await ask()));
  }

  set(value: T): T {
    this.#value = value;
    this.#setAt = performance.now();
    return value;
  }
}
