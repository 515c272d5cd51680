/**
 * Plugins for `FileStorage`. Of a storage's `plugins`, the first is the outermost: it sees a write first.
 *
 * @module
 */
export { atomicWrite } from './atomic-write.ts';
export { type ChecksumPluginOptions, checksum } from './checksum/checksum.ts';
export type { ChecksumAlgorithm } from './checksum/digests.ts';
export type { CompressionAlgorithm } from './compression/codecs.ts';
export { type CompressionOptions, compression } from './compression/compression.ts';
export { type EncryptionOptions, encryption } from './encryption/encryption.ts';
export { keyFromPassword } from './encryption/keyring.ts';
export { type RotateKeysOptions, type RotationReport, rotateKeys } from './encryption/rotate-keys.ts';
export { type PartitionedFile, type PartitionOptions, partition } from './naming/partition.ts';
export { type NameStrategy, storeAs } from './naming/store-as.ts';
export {
  type DownloadProgress,
  downloadProgress,
  type UploadProgress,
  uploadProgress,
} from './observing/progress.ts';
export { readOnly } from './read-only.ts';
export { type ValidateOptions, validate } from './validation/validate.ts';
