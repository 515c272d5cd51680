export { InMemoryStorageAdapter, type InMemoryStorageOptions } from './in-memory-storage-adapter.ts';
export { createMemoryOpener, memoryOpener } from './memory-opener.ts';
