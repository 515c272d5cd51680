const LIFETIME = 60_000;

/** Caches one value for a minute. */
export class ExpiringValue<T> {
  #value: T | undefined;
  #setAt = 0;

  get(): T | undefined {
    return performance.now() - this.#setAt < LIFETIME ? this.#value : undefined;
  }

  set(value: T): T {
    this.#value = value;
    this.#setAt = performance.now();
    return value;
  }
}
