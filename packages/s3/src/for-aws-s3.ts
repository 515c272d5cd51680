/**
 * S3's rules, for `@larder/aws-s3` alone. That package's build copies them in, so it installs without this one, and
 * this entry point is not published.
 *
 * @module
 */
export { BucketAdapter } from './bucket-adapter.ts';
export type { S3Encryption } from './encryption.ts';
export { type BucketOptions, badSetting } from './options.ts';
export type { S3Features, S3Provider } from './providers.ts';
export { resolveSettings, type Settings } from './settings.ts';
export { readStorageUrl } from './storage-url.ts';
export type * from './transport/actions.ts';
export { contentMd5 } from './transport/digests.ts';
export { DownloadSlots } from './transport/download-slots.ts';
export { classify } from './transport/errors.ts';
export { EMBEDDED_STATUS, isObjectReply, noObjectAcls } from './transport/replies.ts';
export type * from './transport/transport.ts';
