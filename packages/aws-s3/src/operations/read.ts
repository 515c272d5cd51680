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
import { DownloadSlots } from '../transport/download-slots.ts';
import { classify } from '../transport/errors.ts';
import { acceptGzip, dropChecksums, editRequest, editResponse } from '../transport/middleware.ts';
import type { Bucket } from '../transport/requests.ts';
import { quoteEtag, toRecord } from './records.ts';

interface Download {
  readonly output: GetObjectOutput;
  readonly body: AsyncIterable<Uint8Array>;
  readonly close: () => void;
}

export async function read(
  bucket: Bucket,
  path: string,
  request: ReadRequest,
  call: Call,
): Promise<ReadResult> {
  let download = await open(bucket, getCommand(bucket, path, request), call);
  if (download.output.ContentLength === undefined) {
    // R2 inflates a gzip file unless the request accepts gzip. If every request did, it would compress plain files.
    download.close();
    const again = getCommand(bucket, path, request);
    acceptGzip(again);
    download = await open(bucket, again, call);
  }
  const { output, body, close } = download;
  try {
    return { file: await describe(bucket, path, request, output), body, close };
  } catch (error) {
    close();
    throw error;
  }
}

function getCommand(bucket: Bucket, path: string, request: ReadRequest): GetObjectCommand {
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
  return command;
}

async function open(bucket: Bucket, command: GetObjectCommand, call: Call): Promise<Download> {
  let rawBody: unknown;
  editResponse(command, (response) => {
    rawBody = response.body;
  });
  const slots = DownloadSlots.of(bucket.client, await bucket.endpoint());
  const freeSlot = await slots.take(call.signal);
  const output = await bucket.send(command, call.signal).catch((error: unknown) => {
    freeSlot();
    throw error;
  });
  slots.refresh();

  const stream =
    output.Body instanceof Readable ? output.Body : Readable.fromWeb(output.Body as ReadableStream);
  // The iterator reports an error that came before it started. Without a listener that one would be uncaught.
  stream.on('error', () => {});
  if (rawBody !== stream && rawBody instanceof Readable) link(rawBody, stream);
  // The socket is free once the response has ended, even if nobody has read the SDK's stream yet.
  (rawBody instanceof Readable ? rawBody : stream).once('close', freeSlot);
  const close = (): void => {
    stream.destroy();
    freeSlot();
  };
  return { output, body: rawBody === stream ? stream : classified(stream), close };
}

/** Checks the reply against the request, since a store or a proxy may ignore a condition or a range. */
async function describe(
  bucket: Bucket,
  path: string,
  request: ReadRequest,
  output: GetObjectOutput,
): Promise<FileRecord> {
  if (output.ContentLength === undefined) {
    const advice = 'If it inflates gzip files, store them with the cacheControl "no-transform".';
    throw new StorageError('unsupported', `The store did not send the file as it is stored. ${advice}`);
  }
  const [, start = 0, total = output.ContentLength] =
    /(\d+)-\d+\/(\d+)$/.exec(output.ContentRange ?? '') ?? [];
  const file = await toRecord(bucket, path, output, Number(total));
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
