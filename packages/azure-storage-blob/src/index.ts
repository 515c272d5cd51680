export { azureOpener } from './azure-opener.ts';
export { AzureStorageBlobStorageAdapter } from './azure-storage-blob-storage-adapter.ts';
export type { AzureEncryption, AzureStorageBlobStorageOptions } from './options.ts';
