/**
 * Sends a file to the request that `prepareUpload` made, on any adapter. It imports nothing at run time.
 *
 * @module
 */
export { type UploadOptions, type UploadProgress, upload } from './browser/upload.ts';
export { UploadError, type UploadErrorCode } from './browser/upload-error.ts';
