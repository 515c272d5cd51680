import { types } from 'node:util';
import { defaultPathNormalizer } from '@larder/file-storage';
import type { FaultTarget, StoreOperation } from './fault-options.ts';

/** A failure or a delay that is in force. */
export interface Fault {
  /** How many requests it has failed or delayed. */
  readonly hits: number;
  /** Lets later requests pass. A request that the fault already affects still fails or waits. */
  remove(): void;
}

/** Counts the requests that match a target, and picks those that the fault applies to. */
export class Trigger implements Fault {
  hits = 0;
  readonly #operations: readonly StoreOperation[] | undefined;
  readonly #matchesPath: (path: string) => boolean;
  readonly #first: number;
  #last: number;
  #seen = 0;

  constructor({ operation, path, nth, times = nth === undefined ? Infinity : 1 }: FaultTarget) {
    this.#operations = operation && [operation].flat();
    this.#matchesPath = pathMatcher(path ?? '');
    this.#first = nth ?? 1;
    this.#last = this.#first + times - 1;
  }

  appliesTo(operation: StoreOperation, keys: readonly string[]): boolean {
    if (this.#operations && !this.#operations.includes(operation)) return false;
    if (!keys.some((key) => this.#matchesPath(key.replace(/\/$/, '')))) return false;
    this.#seen += 1;
    return this.#seen >= this.#first && this.#seen <= this.#last;
  }

  remove(): void {
    this.#last = 0;
  }
}

function pathMatcher(wanted: NonNullable<FaultTarget['path']>): (path: string) => boolean {
  if (typeof wanted === 'function') return wanted;
  // Unlike `test`, `search` keeps no position between calls.
  if (types.isRegExp(wanted)) return (path) => path.search(wanted) !== -1;
  const key = defaultPathNormalizer.normalizePath(wanted);
  return (path) => key === '' || path === key || path.startsWith(`${key}/`);
}
