/**
 * A fake storage and a fault injector, for any test runner.
 *
 * @module
 */
export { FakeStorage } from './fake/fake-storage.ts';
export type { Fault } from './faults/fault.ts';
export { FaultInjector } from './faults/fault-injector.ts';
export type { FailureOptions, FaultTarget, StoreOperation } from './faults/fault-options.ts';
