import type { PreparedUpload } from '@larder/file-storage';
import { checkAnswer } from './explain-refusal.ts';
import { transfer, type UploadOptions } from './transfer.ts';
import { send } from './transports.ts';
import { UploadError } from './upload-error.ts';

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
  await transfer(file.size, options, async (signal, report) => {
    const { url, method, headers = {} } = prepared;
    const body = bodyOf(prepared, file);
    const onSent = (share: number) => report(share * file.size);
    const answer = await send({ url, method, headers, body, signal, onSent }).catch((cause: unknown) => {
      throw new UploadError('unavailable', NO_ANSWER, { cause });
    });
    checkAnswer(answer);
  });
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
