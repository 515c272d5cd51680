import { finished } from 'node:stream/promises';
import { type FileInfo, type FileLocation, type FileStorage, StorageError } from '@larder/file-storage';
import { hasCode, lacksCharset, withCharset } from '@larder/file-storage/adapter';
import { type ErrorListener, notFound, preconditionFailed, refusal, serverFailure } from '../refusals.ts';
import { failedCondition, meetsIfRange, validatorsOf } from './conditions.ts';
import { openVersion, peek, toBody } from './file-body.ts';
import { cacheHeaders, contentHeaders, type Overrides } from './file-headers.ts';
import { fileResponse } from './file-response.ts';
import { chooseSpan } from './ranges.ts';

export interface Download {
  readonly storage: FileStorage;
  readonly path: FileLocation;
  /** Describes the file as it is now, or rejects with `not-found`. */
  readonly find: () => Promise<FileInfo>;
  readonly overrides: Overrides;
  readonly onError: ErrorListener;
}

const ATTEMPTS = 5;

/** Answers a GET or a HEAD. If the file is replaced before it is open it starts again, so headers and bytes agree. */
export async function sendFile(download: Download, request: Request): Promise<Response> {
  for (let attempt = 0; attempt < ATTEMPTS; attempt += 1) {
    try {
      return await sendVersion(download, await download.find(), request);
    } catch (error) {
      if (hasCode(error, 'not-found', 'invalid-path')) return notFound(request);
      if (!hasCode(error, 'precondition-failed', 'invalid-range'))
        return serverFailure(request, error, download.onError);
    }
  }
  const error = new StorageError(
    'unavailable',
    `The file was replaced ${ATTEMPTS} times while it was being opened.`,
  );
  return serverFailure(request, error, download.onError);
}

async function sendVersion(
  { storage, path, overrides, onError }: Download,
  file: FileInfo,
  request: Request,
): Promise<Response> {
  const validators = validatorsOf(file);
  const caching = cacheHeaders(file, validators, overrides);
  const failed = failedCondition(request, validators);
  if (failed === 412) return preconditionFailed(request);
  if (failed === 304) return new Response(null, { status: 304, headers: caching });

  const { ranges } = storage.capabilities;
  const takesRange = ranges && request.method === 'GET' && meetsIfRange(request.headers, validators);
  const span = takesRange ? chooseSpan(request.headers.get('range'), file.size) : undefined;
  if (span === 'unsatisfiable') {
    return refusal(request, 416, 'The range holds no byte of the file.', {
      'content-range': `bytes */${file.size}`,
    });
  }

  const length = span ? span.end - span.start + 1 : file.size;
  const headers = new Headers({
    ...caching,
    ...contentHeaders(file, overrides),
    'accept-ranges': ranges ? 'bytes' : 'none',
    'content-length': String(length),
    ...(span && { 'content-range': `bytes ${span.start}-${span.end}/${file.size}` }),
  });
  // Compression middleware would encode the part, and Content-Range would not describe the bytes that are sent.
  if (span && !/\bno-transform\b/i.test(headers.get('cache-control') ?? ''))
    headers.append('cache-control', 'no-transform');
  if (request.method === 'HEAD') return new Response(null, { headers });

  const stream = await openVersion(
    storage,
    typeof path === 'string' ? file.path : path,
    file,
    span,
    request.signal,
  );
  if (length === 0) {
    // The read runs even so, because a plugin such as `checksum` can only then tell an empty file from a truncated one.
    await finished(stream.resume());
    return new Response(null, { headers });
  }
  const type = overrides.mimeType ?? file.mimeType;
  if (!span?.start && lacksCharset(type))
    headers.set('content-type', withCharset(type, await peek(stream), file.size));
  const body = toBody(stream, length, (error) => {
    if (!request.signal.aborted) onError(error, request);
  });
  return fileResponse(body, length, { status: span ? 206 : 200, headers });
}
