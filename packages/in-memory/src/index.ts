export { InMemoryStorageAdapter, type InMemoryStorageOptions } from './in-memory-storage-adapter.ts';
export { memoryOpener } from './memory-opener.ts';
