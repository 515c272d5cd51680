import type { PreparedUpload } from '@larder/file-storage';
import { explainRefusal } from './explain-refusal.ts';
import { send } from './transports.ts';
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

const NO_ANSWER =
  "The store gave no answer. Check the connection, and that its CORS rules allow this page's origin.";

/** Sends a file straight to the store, as `prepareUpload` described. It rejects with an `UploadError`. */
export async function upload(
  prepared: PreparedUpload,
  file: Blob,
  options: UploadOptions = {},
): Promise<void> {
  checkArguments(prepared, file, options);
  if (file.size > (prepared.maxSize ?? Infinity)) {
    const message = `The file is larger than the limit of ${prepared.maxSize} bytes.`;
    throw new UploadError('too-large', message, { status: 413 });
  }
  const { onProgress, signal } = options;
  const stop = new AbortController();
  const follow = () => stop.abort(signal?.reason);
  if (signal?.aborted) follow();
  signal?.addEventListener('abort', follow);

  const totalBytes = file.size;
  let reported = 0;
  function onSent(share: number): void {
    const bytesSent = Math.min(Math.floor(share * totalBytes), totalBytes - 1);
    if (bytesSent <= reported) return;
    reported = bytesSent;
    try {
      onProgress?.({ bytesSent, totalBytes, fraction: bytesSent / totalBytes });
    } catch (error) {
      stop.abort(error);
    }
  }

  try {
    stop.signal.throwIfAborted();
    const { url, method, headers = {} } = prepared;
    const answer = await send({
      url,
      method,
      headers,
      body: bodyOf(prepared, file),
      signal: stop.signal,
      onSent,
    });
    if (answer.status < 200 || answer.status > 299) throw explainRefusal(answer);
  } catch (cause) {
    if (cause instanceof UploadError) throw cause;
    if (stop.signal.aborted)
      throw new UploadError('aborted', 'The upload was cancelled.', { cause: stop.signal.reason });
    throw new UploadError('unavailable', NO_ANSWER, { cause });
  } finally {
    signal?.removeEventListener('abort', follow);
  }
  onProgress?.({ bytesSent: totalBytes, totalBytes, fraction: 1 });
}

function bodyOf({ method, fields = {} }: PreparedUpload, file: Blob): Blob | FormData {
  // With no type of its own, the file cannot add a header that was not signed.
  if (method === 'PUT') return file.slice();
  const form = new FormData();
  for (const [name, value] of Object.entries(fields)) form.append(name, value);
  // Stores ignore what follows the file, and some take the type from its part.
  const type = Object.entries(fields).find(([name]) => name.toLowerCase() === 'content-type')?.[1];
  form.append('file', file.slice(0, file.size, type), 'file');
  return form;
}

function checkArguments(prepared: PreparedUpload, file: Blob, options: UploadOptions): void {
  const { onProgress, signal, ...others } = options;
  const checks: [holds: boolean, otherwise: string][] = [
    [
      typeof prepared?.url === 'string' && ['PUT', 'POST'].includes(prepared.method),
      'The first argument must be what prepareUpload returned.',
    ],
    [typeof file?.stream === 'function', 'The second argument must be a File or a Blob.'],
    [
      Object.keys(others).length === 0,
      `There is no option ${JSON.stringify(Object.keys(others)[0])}. The options are onProgress and signal.`,
    ],
    [onProgress === undefined || typeof onProgress === 'function', 'onProgress must be a function.'],
    [signal === undefined || typeof signal?.aborted === 'boolean', 'signal must be an AbortSignal.'],
  ];
  for (const [holds, otherwise] of checks) if (!holds) throw new UploadError('invalid-argument', otherwise);
}
