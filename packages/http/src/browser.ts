/**
 * Sends a file to the request that `prepareUpload` made, or in parts to `createUploadHandler`. It imports nothing at run time.
 *
 * @module
 */
export type { ResumableOptions } from './browser/resumable/options.ts';
export { cancelResumable, uploadResumable } from './browser/resumable/upload-resumable.ts';
export type { UploadOptions, UploadProgress } from './browser/transfer.ts';
export { upload } from './browser/upload.ts';
export { UploadError, type UploadErrorCode } from './browser/upload-error.ts';
export type { UploadedFile } from './resumable/protocol.ts';
