/** Each means what it does in a `StorageError`. */
export type UploadErrorCode =
  | 'aborted'
  | 'too-large'
  | 'permission-denied'
  | 'precondition-failed'
  | 'invalid-argument'
  | 'unavailable'
  | 'unknown';

/** Why an upload failed, in words that can be shown to a user. The message never holds the URL. */
export class UploadError extends Error {
  readonly code: UploadErrorCode;
  /** Absent if no answer came, or if CORS hid it. It is 413 for a file over `maxSize`, which is never sent. */
  readonly status: number | undefined;

  constructor(
    code: UploadErrorCode,
    message: string,
    options: { readonly status?: number; readonly cause?: unknown } = {},
  ) {
    super(message, options);
    this.name = 'UploadError';
    this.code = code;
    this.status = options.status;
  }
}
