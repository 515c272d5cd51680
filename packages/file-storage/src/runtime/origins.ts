import type { StorageAdapter } from '../contract/storage-adapter.ts';

interface Origin {
  readonly base: StorageAdapter;
  /** A file's key, or a directory's prefix. */
  readonly key: string;
}

/** A constructor that returns its argument makes a subclass add its private fields to that object. */
class Adopting {
  constructor(value: object) {
    // biome-ignore lint/correctness/noConstructorReturn: this is how the subclass gets at the object.
    return value;
  }
}

/** A private field is invisible, and listings add one several times faster than a WeakMap entry or a hidden property. */
class WithOrigin extends Adopting {
  readonly #origin: Origin;

  constructor(value: object, origin: Origin) {
    super(value);
    this.#origin = origin;
  }

  static of(value: object): Origin | undefined {
    return #origin in value ? value.#origin : undefined;
  }
}

/**
 * Ties a listing's entry or a `StoredFile` to the key that the store gave, so that a call which takes the object
 * reaches exactly that key. A copy of the object has no such tie, so parsed JSON can never get past the path rules.
 */
export function setOrigin<T extends object>(value: T, origin: Origin): T {
  new WithOrigin(value, origin);
  return value;
}

export function originOf(value: unknown): Origin | undefined {
  return typeof value === 'object' && value !== null ? WithOrigin.of(value) : undefined;
}
