export { gcsOpener } from './gcs-opener.ts';
export { GoogleCloudStorageAdapter } from './google-cloud-storage-adapter.ts';
export type { GoogleCloudStorageOptions } from './options.ts';
