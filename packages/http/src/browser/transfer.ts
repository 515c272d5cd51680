import { UploadError } from './upload-error.ts';

export interface UploadOptions {
  /** The totals never go back, and reach the end only once the store has taken the file. An error from it ends the upload. */
  readonly onProgress?: (progress: UploadProgress) => void;
  readonly signal?: AbortSignal;
}

export interface UploadProgress {
  readonly bytesSent: number;
  readonly totalBytes: number;
  /** From 0 to 1. */
  readonly fraction: number;
}

/**
 * Runs the work of an upload, and keeps the promises of `UploadOptions`. The work gets a signal, which also fires when
 * it has failed, and a function that takes the number of bytes sent so far.
 */
export async function transfer<T>(
  totalBytes: number,
  { onProgress, signal }: UploadOptions,
  work: (signal: AbortSignal, report: (bytes: number) => void) => Promise<T>,
): Promise<T> {
  const stop = new AbortController();
  const follow = () => stop.abort(signal?.reason);
  if (signal?.aborted) follow();
  signal?.addEventListener('abort', follow);

  let reported = 0;
  function report(bytes: number): void {
    const bytesSent = Math.min(Math.floor(bytes), totalBytes - 1);
    if (bytesSent <= reported || stop.signal.aborted) return;
    reported = bytesSent;
    try {
      onProgress?.({ bytesSent, totalBytes, fraction: bytesSent / totalBytes });
    } catch (error) {
      stop.abort(error);
    }
  }

  let result: T;
  try {
    stop.signal.throwIfAborted();
    result = await work(stop.signal, report);
  } catch (error) {
    if (stop.signal.aborted)
      throw new UploadError('aborted', 'The upload was stopped.', { cause: stop.signal.reason });
    stop.abort();
    if (error instanceof UploadError) throw error;
    throw new UploadError('unknown', 'The upload failed.', { cause: error });
  } finally {
    signal?.removeEventListener('abort', follow);
  }
  onProgress?.({ bytesSent: totalBytes, totalBytes, fraction: 1 });
  return result;
}
