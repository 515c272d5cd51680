/**
 * Larder's adapter for Amazon S3 and the stores that speak its protocol.
 *
 * @module
 */
export { AwsS3StorageAdapter } from './adapter.ts';
export type { S3Encryption } from './encryption.ts';
export { s3Opener } from './opener.ts';
export type { AwsS3StorageOptions } from './options.ts';
export type { S3Features, S3Provider } from './providers.ts';
