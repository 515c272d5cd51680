import type { StoragePlugin } from '@larder/file-storage';
import { type Call, toStorageError } from '@larder/file-storage/adapter';
import { type Fault, Trigger } from './fault.ts';
import {
  checkDelay,
  checkFailure,
  type FailureOptions,
  type FaultTarget,
  type StoreOperation,
} from './fault-options.ts';
import { type Failure, faultyAdapter } from './faulty-adapter.ts';
import { pause } from './pause.ts';
import { connectionReset, storeError } from './store-errors.ts';

/** Makes a store fail or lag on demand. Faults can be added and removed while the storage is in use. */
export class FaultInjector {
  #failures: (readonly [Trigger, Failure])[] = [];
  #delays: (readonly [Trigger, number])[] = [];

  /**
   * As a plugin, it gives each failure to the caller. Called on the adapter itself, it lies beneath the storage's own
   * recovery, so a broken download resumes as it would on a network.
   */
  readonly wrap: StoragePlugin = (inner) => faultyAdapter(inner, (...request) => this.#intercept(...request));

  /** Where several failures strike one request, the first that was added applies. */
  fail(options: FailureOptions = {}): Fault {
    checkFailure(options);
    const { code, error, afterBytes, afterCommit = false } = options;
    const trigger = new Trigger(options);
    const raise: Failure['raise'] = () => {
      trigger.hits += 1;
      if (error) return toStorageError(error);
      if (code) return storeError(code);
      return afterBytes !== undefined || afterCommit ? connectionReset() : storeError('unavailable');
    };
    this.#failures.push([trigger, { raise, afterBytes, afterCommit }]);
    return trigger;
  }

  /** Holds requests back before they reach the store. An abort or a time limit ends the wait, even of `Infinity`. */
  delay(milliseconds: number, target: FaultTarget = {}): Fault {
    checkDelay(milliseconds, target);
    const trigger = new Trigger(target);
    this.#delays.push([trigger, milliseconds]);
    return trigger;
  }

  /** Removes every fault. */
  clear(): void {
    this.#failures = [];
    this.#delays = [];
  }

  async #intercept(
    operation: StoreOperation,
    keys: readonly string[],
    call: Call,
  ): Promise<Failure | undefined> {
    // Every trigger counts the request, and before any wait, so that `nth` follows the order of the calls.
    const failures = this.#failures.filter(([trigger]) => trigger.appliesTo(operation, keys));
    const delays = this.#delays.filter(([trigger]) => trigger.appliesTo(operation, keys));
    for (const [trigger] of delays) trigger.hits += 1;
    for (const [, milliseconds] of delays) await pause(milliseconds, call.signal);
    return failures[0]?.[1];
  }
}
