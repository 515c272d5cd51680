/**
 * Larder's adapter for Amazon S3 and the stores that speak its protocol.
 *
 * @module
 */

export type { S3Encryption, S3Features, S3Provider } from '@larder/s3/for-aws-s3';
export { AwsS3StorageAdapter } from './adapter.ts';
export { s3Opener } from './opener.ts';
export type { AwsS3StorageOptions } from './options.ts';
