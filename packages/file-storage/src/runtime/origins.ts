import type { StorageAdapter } from '../contract/storage-adapter.ts';

interface Origin {
  readonly base: StorageAdapter;
  /** A file's key, or a directory's prefix. */
  readonly key: string;
}

const ORIGIN = Symbol('origin');

/**
 * Ties a listing's entry or a `StoredFile` to the key that the store gave, so that a call which takes the object
 * reaches exactly that key. A copy of the object has no such tie, so parsed JSON can never get past the path rules.
 */
export function setOrigin<T extends object>(value: T, origin: Origin): T {
  return Object.defineProperty(value, ORIGIN, { value: origin });
}

export function originOf(value: unknown): Origin | undefined {
  return typeof value === 'object' ? (value as { [ORIGIN]?: Origin } | null)?.[ORIGIN] : undefined;
}
