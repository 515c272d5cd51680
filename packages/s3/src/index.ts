/**
 * Larder's adapter for Amazon S3 and the stores that speak its protocol, with no SDK.
 *
 * @module
 */
export { S3StorageAdapter } from './adapter.ts';
export type { S3StorageOptions } from './connection.ts';
export type { S3Encryption } from './encryption.ts';
export { s3Opener } from './opener.ts';
export type { S3Features, S3Provider } from './providers.ts';
export type { S3Credentials } from './transport/http/credentials.ts';
