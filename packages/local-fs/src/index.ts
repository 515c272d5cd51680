export { createLocalOpener, localOpener } from './local-opener.ts';
export { LocalStorageAdapter } from './local-storage-adapter.ts';
export type { LocalStorageOptions } from './settings.ts';
