export { azureOpener } from './azure-opener.ts';
export { AzureStorageBlobStorageAdapter } from './azure-storage-blob-storage-adapter.ts';
export type { AzureStorageBlobOptions } from './options.ts';
