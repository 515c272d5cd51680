export { gcsOpener } from './gcs-opener.ts';
export { GoogleCloudStorageAdapter } from './google-cloud-storage-adapter.ts';
export type { GcsEncryption, GoogleCloudStorageOptions } from './options.ts';
