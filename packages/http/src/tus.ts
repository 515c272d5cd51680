/**
 * A data store for `@tus/server`, which you install yourself.
 *
 * @module
 */
export { TusStore, type TusStoreOptions } from './tus/tus-store.ts';
