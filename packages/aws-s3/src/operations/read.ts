import { Readable } from 'node:stream';
import type { ReadableStream } from 'node:stream/web';
import { GetObjectCommand, type GetObjectOutput } from '@aws-sdk/client-s3';
import { StorageError } from '@larder/file-storage';
import {
  type Call,
  checkReadConditions,
  type FileRecord,
  type ReadRequest,
  type ReadResult,
  rangeHeader,
  resolveRange,
} from '@larder/file-storage/adapter';
import { classify } from '../transport/errors.ts';
import { dropChecksums, editRequest, editResponse } from '../transport/middleware.ts';
import type { Bucket } from '../transport/requests.ts';
import { quoteEtag, toRecord } from './records.ts';

export async function read(
  bucket: Bucket,
  path: string,
  request: ReadRequest,
  call: Call,
): Promise<ReadResult> {
  const { customerKey, features } = bucket.settings;
  const command = new GetObjectCommand({
    ...bucket.address(path),
    ...customerKey,
    Range: request.range && rangeHeader(request.range),
    IfMatch: quoteEtag(request.ifMatch),
    IfNoneMatch: quoteEtag(request.ifNoneMatch),
  });
  // Some stores send the whole file's checksum with a range, which the SDK would find wrong.
  if (request.range || !features.checksums) editRequest(command, dropChecksums);
  let rawBody: unknown;
  editResponse(command, (response) => {
    rawBody = response.body;
  });

  const output = await bucket.send(command, call.signal);
  const stream =
    output.Body instanceof Readable ? output.Body : Readable.fromWeb(output.Body as ReadableStream);
  // The iterator reports an error that came before it started. Without a listener that one would be uncaught.
  stream.on('error', () => {});
  if (rawBody !== stream && rawBody instanceof Readable) link(rawBody, stream);
  const close = (): void => void stream.destroy();
  try {
    return {
      file: describe(path, request, output),
      body: rawBody === stream ? stream : classified(stream),
      close,
    };
  } catch (error) {
    close();
    throw error;
  }
}

/** Checks the reply against the request, since a store or a proxy may ignore a condition or a range. */
function describe(path: string, request: ReadRequest, output: GetObjectOutput): FileRecord {
  if (output.ContentLength === undefined) {
    const advice = 'If it inflates gzip files, store them with the cacheControl "no-transform".';
    throw new StorageError('unsupported', `The store did not send the file as it is stored. ${advice}`);
  }
  const [, start = 0, total = output.ContentLength] =
    /(\d+)-\d+\/(\d+)$/.exec(output.ContentRange ?? '') ?? [];
  const file = toRecord(path, output, Number(total));
  checkReadConditions(request, file.etag);
  const wanted = resolveRange(request.range, file.size);
  if (wanted.start !== Number(start) || wanted.length !== output.ContentLength) {
    throw new StorageError('unsupported', 'The store sent other bytes than the range that was asked for.');
  }
  return file;
}

/** Ends the response and the SDK's checksum-verifying stream together, which older versions of the SDK do not. */
function link(rawBody: Readable, verifier: Readable): void {
  rawBody.on('error', (error) => verifier.destroy(error));
  verifier.on('close', () => rawBody.destroy());
}

async function* classified(stream: Readable): AsyncGenerator<Uint8Array, void> {
  try {
    yield* stream;
  } catch (error) {
    throw classify(error);
  }
}
