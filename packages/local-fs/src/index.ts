export { createLocalOpener, localOpener } from './local-opener.ts';
export { LocalStorageAdapter } from './local-storage-adapter.ts';
export type { LocalRequest } from './operations/permissions.ts';
export type { LocalStorageOptions } from './settings.ts';
