import type { IncomingMessage } from 'node:http';
import { StorageError } from '@larder/file-storage';
import {
  type ByteSpan,
  type Call,
  checkReadConditions,
  hasCode,
  type ReadRequest,
  type ReadResult,
  rangeHeader,
  resolveRange,
} from '@larder/file-storage/adapter';
import { unexpectedReply } from '../transport/errors.ts';
import { cacheBuster } from '../transport/messages.ts';
import { toGeneration } from './conditions.ts';
import type { BucketContext } from './context.ts';
import { fromHeaders, toRecord } from './records.ts';
import { findObject } from './stat.ts';

/** Reads through the XML API, since only its downloads carry the object's metadata. */
export async function read(
  context: BucketContext,
  path: string,
  request: ReadRequest,
  call: Call,
): Promise<ReadResult> {
  const response = await open(context, path, request, call);
  const close = (): void => release(response);
  try {
    const file = toRecord(path, {
      ...fromHeaders(response.headers),
      bucket: context.bucket.name,
      name: context.objectName(path),
    });
    // The XML API has no header for `ifNoneMatch` on a generation, so the condition is checked here.
    checkReadConditions(request, file.etag);
    checkNotTranscoded(response);
    return { file, body: bodyForRange(response, resolveRange(request.range, file.size), file.size), close };
  } catch (error) {
    close();
    throw error;
  }
}

async function open(
  context: BucketContext,
  path: string,
  request: ReadRequest,
  call: Call,
): Promise<IncomingMessage> {
  const { bucket, connection } = context;
  const headers = {
    ...context.keyHeaders(),
    // Without it the service inflates an object that is stored with gzip, and ignores the range.
    'accept-encoding': 'gzip',
    range: request.range && rangeHeader(request.range),
    'x-goog-if-generation-match': toGeneration(request.ifMatch),
  };
  try {
    return await connection.open(
      { method: 'GET', path: `/${bucket.name}/${context.encodedName(path)}`, query: cacheBuster(), headers },
      call,
    );
  } catch (error) {
    // As in HTTP, a failed condition is reported in preference to a bad range.
    const conditional = (request.ifMatch ?? request.ifNoneMatch) !== undefined;
    const current = conditional && hasCode(error, 'invalid-range') && (await findObject(context, path, call));
    if (current) checkReadConditions(request, toRecord(path, current).etag);
    throw error;
  }
}

/** Frees the socket. If the whole response has arrived and nobody is reading it, the socket is kept for reuse. */
function release(response: IncomingMessage): void {
  if (response.complete && response.listenerCount('readable') === 0) response.resume();
  else response.destroy();
}

function checkNotTranscoded({ headers }: IncomingMessage): void {
  const { 'content-encoding': sent = 'identity', 'x-goog-stored-content-encoding': stored = sent } = headers;
  if (sent === stored) return;
  throw new StorageError('integrity', 'The file was re-encoded on its way. Turn that off in the proxy.');
}

function bodyForRange(response: IncomingMessage, span: ByteSpan, size: number): ReadResult['body'] {
  if (response.statusCode !== 206) return span.length === size ? bodyOf(response) : sliceBody(response, span);
  if (!response.headers['content-range']?.startsWith(`bytes ${span.start}-`)) {
    throw unexpectedReply('it has another range than was asked for');
  }
  return bodyOf(response);
}

/** A small file arrives with its headers. Taking it at once costs far less than iterating over the response. */
function bodyOf(response: IncomingMessage): ReadResult['body'] {
  return response.complete ? (response.read() ?? new Uint8Array(0)) : response;
}

/** The service ignores the range for some compressed objects, and sends them whole. */
async function* sliceBody(
  whole: AsyncIterable<Uint8Array>,
  span: ByteSpan,
): AsyncGenerator<Uint8Array, void> {
  let position = 0;
  const end = span.start + span.length;
  for await (const chunk of whole) {
    yield chunk.subarray(Math.max(0, span.start - position), end - position);
    position += chunk.length;
    if (position >= end) return;
  }
}
