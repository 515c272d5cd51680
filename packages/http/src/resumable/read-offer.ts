import { cleanFileName } from '../forms/names.ts';
import { refusal } from '../refusals.ts';
import { UploadBody } from '../signed/upload-body.ts';
import { bodyWasRead } from './answers.ts';
import type { OfferedFile } from './protocol.ts';

const MAX_LENGTH = 8 * 1024;

/** Reads the request that begins an upload, or gives the answer that refuses it. */
export async function readOffer(request: Request): Promise<OfferedFile | Response> {
  // A page on another site cannot send this type without the leave of CORS, so it cannot use a visitor's cookies.
  if (!/^application\/json *(?:;|$)/i.test(request.headers.get('content-type') ?? ''))
    return refusal(request, 415, 'Describe the file in JSON, with the Content-Type application/json.');
  if (request.bodyUsed) throw bodyWasRead();

  const { name, size, type = '' } = await readObject(request);
  const isSize = typeof size === 'number' && Number.isSafeInteger(size) && size >= 0;
  if (isSize && typeof name === 'string' && typeof type === 'string')
    return { name: cleanFileName(name), size, type };
  return refusal(request, 400, 'Give the name of the file and its size in bytes, in at most 8 KiB of JSON.');
}

/** Gives an empty object for a body that is too long, cut short or malformed. */
async function readObject({ body }: Request): Promise<Record<string, unknown>> {
  const decoder = new TextDecoder();
  let text = '';
  try {
    for await (const chunk of new UploadBody(body, undefined, MAX_LENGTH))
      text += decoder.decode(chunk, { stream: true });
    return JSON.parse(text) ?? {};
  } catch {
    return {};
  }
}
