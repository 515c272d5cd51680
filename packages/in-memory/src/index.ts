export { InMemoryStorageAdapter } from './in-memory-storage-adapter.ts';
export { createMemoryOpener, memoryOpener } from './memory-opener.ts';
export type { InMemoryStorageOptions } from './options.ts';
