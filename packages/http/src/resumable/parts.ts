import type { ResumableUpload } from '@larder/file-storage';
import { hasCode } from '@larder/file-storage/adapter';
import { refusal } from '../refusals.ts';
import { UploadBody } from '../signed/upload-body.ts';
import { bodyWasRead, json, noContent } from './answers.ts';

/** Only a store that holds a signed part to its size may take it directly. Any other could be filled without limit. */
export function takesPartsDirectly(upload: ResumableUpload): boolean {
  return upload.partUrls && upload.enforcesPartSize;
}

/** Stores the body of a PUT as a part. To a POST it gives a signed request by which the part can go to the store. */
export async function answerPart(
  upload: ResumableUpload,
  partNumber: string,
  request: Request,
  direct: boolean,
): Promise<Response> {
  const count = countParts(upload);
  const number = /^[1-9]\d*$/.test(partNumber) ? Number(partNumber) : Infinity;
  if (number > count)
    return refusal(request, 400, `There is no such part. The upload has ${count}, numbered from 1.`);
  try {
    if (request.method === 'PUT') return await receivePart(upload, number, request);
    if (!direct) return refusal(request, 400, 'Parts cannot go straight to this store. Send them here.');
    return json(await upload.preparePart(number, { signal: request.signal }));
  } catch (error) {
    if (upload.file) return refusal(request, 409, 'The upload is complete, so it takes no more parts.');
    throw error;
  }
}

export async function firstMissingPart(upload: ResumableUpload): Promise<number | undefined> {
  const stored = new Set((await upload.parts()).map(({ number }) => number));
  return Array.from({ length: countParts(upload) }, (_, index) => index + 1).find((n) => !stored.has(n));
}

function countParts({ size = 0, partSize }: ResumableUpload): number {
  return Math.ceil(size / partSize);
}

async function receivePart(upload: ResumableUpload, number: number, request: Request): Promise<Response> {
  const { headers, signal } = request;
  const size = Math.min(upload.partSize, (upload.size ?? 0) - (number - 1) * upload.partSize);
  const wrongSize = (tooLarge: boolean) =>
    refusal(request, tooLarge ? 413 : 400, `Part ${number} must have ${size} bytes.`);
  const announced = Number(headers.get('content-length') ?? size);
  if (announced !== size) return wrongSize(announced > size);
  if ((headers.get('content-encoding') ?? 'identity') !== 'identity')
    return refusal(request, 415, 'Send the part as it is, with no Content-Encoding.');
  if (request.bodyUsed) throw bodyWasRead();

  const body = new UploadBody(request.body, size, size);
  try {
    await upload.writePart(number, body, { signal });
    return noContent();
  } catch (error) {
    if (body.fault === 'too-large') return wrongSize(true);
    // The connection may be at fault, so the status is one that clients retry.
    if (body.fault && hasCode(error, 'timeout'))
      return refusal(request, 408, `Part ${number} stopped arriving.`);
    if (body.fault) return wrongSize(false);
    throw error;
  }
}
