const LIFETIME = 60_000;

/** A fact that is trusted for a minute. */
export class ExpiringValue<T> {
  #value: T | undefined;
  #learntAt = 0;

  get(): T | undefined {
    return performance.now() - this.#learntAt < LIFETIME ? this.#value : undefined;
  }

  set(value: T): T {
    this.#value = value;
    this.#learntAt = performance.now();
    return value;
  }
}
