export { AzureStorageBlobStorageAdapter } from './adapter.ts';
export { azureOpener } from './opener.ts';
export type { AzureEncryption, AzureStorageBlobStorageOptions } from './options.ts';
