/**
 * The adapter contract, and helpers for those who write adapters and plugins.
 *
 * @module
 */

export { chunksOf } from './adapter-kit/chunks.ts';
export { forEachConcurrently } from './adapter-kit/concurrently.ts';
export {
  alreadyExists,
  checkReadConditions,
  checkWriteConditions,
  fileExists,
  versionMismatch,
} from './adapter-kit/conditions.ts';
export {
  type DecodedMetadata,
  decodeMetadata,
  encodeMetadata,
  type MetadataEncoding,
  metadataSize,
  newWriteId,
} from './adapter-kit/metadata-encoding.ts';
export type { Part } from './adapter-kit/part-reader.ts';
export { choosePartSize } from './adapter-kit/part-size.ts';
export { type ByteSpan, rangeHeader, resolveRange } from './adapter-kit/ranges.ts';
export { checkSettings, mustBe } from './adapter-kit/settings.ts';
export { SharedRequest } from './adapter-kit/shared-request.ts';
export { type ServedUrlOptions, ServedUrls } from './adapter-kit/signing/served-urls.ts';
export { StagedFile, type StagingCalls } from './adapter-kit/staged-file.ts';
export { readUrlSettings, type StorageOpener } from './adapter-kit/storage-opener.ts';
export {
  abandonUpload,
  type PartSession,
  type PartUploader,
  uploadInParts,
} from './adapter-kit/upload-in-parts.ts';
export { type AdapterChanges, wrapAdapter } from './adapter-kit/wrap-adapter.ts';
export { lacksCharset, withCharset } from './basics/attributes/charset.ts';
export { formatContentDisposition, HEADER_NAMES } from './basics/attributes/headers.ts';
export {
  isInformativeMimeType,
  mimeTypeOfPath,
  SNIFF_LENGTH,
  sniffMimeTypes,
  UNKNOWN_MIME_TYPE,
} from './basics/attributes/mime-types.ts';
export { errorForStatus, hasCode, toStorageError } from './basics/errors/classify.ts';
export { describeCause, quote } from './basics/errors/quote.ts';
export { fileNotFound } from './basics/errors/refusals.ts';
export type { FileAttributes, FileRecord, Metadata, NativeAttributes } from './basics/file-record.ts';
export { checkOptions, type Rule, type Rules } from './basics/option-rules.ts';
export { compareKeys } from './basics/paths/key-order.ts';
export { encodePath } from './basics/paths/keys.ts';
export { RESERVED_NAME } from './basics/paths/reserved-name.ts';
export type { Call } from './contract/call.ts';
export {
  type Capabilities,
  type CapabilityChanges,
  defineCapabilities,
  type Limits,
} from './contract/capabilities.ts';
export type * from './contract/native-uploads.ts';
export { isPluginMark } from './contract/plugin-marks.ts';
export type * from './contract/requests.ts';
export type { CopyRequest, KeyInAdapter, StorageAdapter, StoragePlugin } from './contract/storage-adapter.ts';
export { createPathFilter, type PathFilter } from './operations/sync/path-filter.ts';
export { releaseContents } from './operations/write/source.ts';
