/**
 * Streams the files of a `multipart/form-data` request into a storage.
 *
 * @module
 */
export { FormError } from './forms/form-error.ts';
export type { FileLimits, FormLimits } from './forms/limits.ts';
export type { FormFields } from './forms/parse-form.ts';
export {
  type IncomingFile,
  type ReceivedFile,
  type ReceivedForm,
  type ReceiveFilesOptions,
  receiveFiles,
} from './forms/receive-files.ts';
