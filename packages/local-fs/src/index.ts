export { LocalStorageAdapter } from './adapter.ts';
export { createLocalOpener, localOpener } from './opener.ts';
export type { LocalRequest } from './operations/permissions.ts';
export type { LocalStorageOptions } from './settings.ts';
