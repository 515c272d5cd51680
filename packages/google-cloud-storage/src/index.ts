export { GoogleCloudStorageAdapter } from './adapter.ts';
export { gcsOpener } from './opener.ts';
export type { GcsEncryption, GoogleCloudStorageOptions } from './options.ts';
