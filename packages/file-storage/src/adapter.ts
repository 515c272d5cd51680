/**
 * The adapter contract, and helpers for those who write adapters and plugins.
 *
 * @module
 */

export { formatContentDisposition } from './attributes/headers.ts';
export {
  type DecodedMetadata,
  decodeMetadata,
  encodeMetadata,
  type MetadataEncoding,
  metadataSize,
  newWriteId,
} from './attributes/metadata-encoding.ts';
export { mimeTypeOfPath, SNIFF_LENGTH, sniffMimeTypes, UNKNOWN_MIME_TYPE } from './attributes/mime-types.ts';
export { checkOptions, type Rule, type Rules } from './calls/option-rules.ts';
export type { Call } from './contract/call.ts';
export {
  type Capabilities,
  type CapabilityChanges,
  defineCapabilities,
  type Limits,
} from './contract/capabilities.ts';
export type { FileAttributes, FileRecord, Metadata, NativeAttributes } from './contract/file-record.ts';
export { isPluginMark } from './contract/plugin-marks.ts';
export type * from './contract/requests.ts';
export type { KeyInAdapter, StorageAdapter, StoragePlugin } from './contract/storage-adapter.ts';
export { errorForStatus, hasCode, toStorageError } from './errors/classify.ts';
export { describeCause, quote } from './errors/quote.ts';
export { fileNotFound } from './errors/refusals.ts';
export { readUrlSettings, type StorageOpener } from './opening/storage-opener.ts';
export { compareKeys } from './paths/key-order.ts';
export { encodePath } from './paths/keys.ts';
export { RESERVED_NAME } from './paths/reserved-name.ts';
export { type ByteSpan, rangeHeader, resolveRange } from './reading/byte-range.ts';
export { type ServedUrlOptions, ServedUrls } from './signing/served-urls.ts';
export { chunksOf } from './toolkit/chunks.ts';
export { forEachConcurrently } from './toolkit/concurrently.ts';
export {
  checkReadConditions,
  checkWriteConditions,
  fileExists,
  versionMismatch,
} from './toolkit/conditions.ts';
export type { Part } from './toolkit/part-reader.ts';
export { choosePartSize, type PartLimits } from './toolkit/part-size.ts';
export { checkSettings, mustBe } from './toolkit/settings.ts';
export {
  abandonUpload,
  type PartSession,
  type PartUploader,
  uploadInParts,
} from './toolkit/upload-in-parts.ts';
export { type AdapterChanges, wrapAdapter } from './toolkit/wrap-adapter.ts';
