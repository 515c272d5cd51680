/**
 * Larder's adapter for Amazon S3 and the stores that speak its protocol.
 *
 * @module
 */
export { AwsS3StorageAdapter } from './aws-s3-storage-adapter.ts';
export { s3Opener } from './s3-opener.ts';
export type { S3Encryption } from './settings/encryption.ts';
export type { AwsS3StorageOptions } from './settings/options.ts';
export type { S3Features, S3Provider } from './settings/providers.ts';
