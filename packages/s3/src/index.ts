/**
 * Larder's adapter for Amazon S3 and the stores that speak its protocol, with no SDK.
 *
 * @module
 */
export type { S3Encryption } from './encryption.ts';
export type { S3Features, S3Provider } from './providers.ts';
