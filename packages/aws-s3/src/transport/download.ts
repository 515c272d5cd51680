import { Readable } from 'node:stream';
import type { ReadableStream } from 'node:stream/web';
import type { GetObjectOutput, S3Client } from '@aws-sdk/client-s3';
import { classify, type Download, DownloadSlots } from '@larder/s3/for-aws-s3';
import { type Command, editResponse } from './middleware.ts';

const DEFAULT_MAX_SOCKETS = 50;

interface RequestHandler {
  /** Node's handler has this, and it gives an empty object until the first request. */
  httpHandlerConfigs?(): Partial<Record<'httpAgent' | 'httpsAgent', { readonly maxSockets?: number }>>;
}

/** Sends a GetObject, which holds one of the client's download slots until its response has ended. */
export async function download(
  client: S3Client,
  command: Command,
  endpoint: string,
  abortSignal: AbortSignal,
): Promise<Download> {
  let rawBody: unknown;
  editResponse(command, (response) => {
    rawBody = response.body;
  });
  const slots = slotsOf(client, endpoint);
  const freeSlot = await slots.take(abortSignal);
  const output = (await client.send(command, { abortSignal }).catch((error: unknown) => {
    freeSlot();
    throw error;
  })) as GetObjectOutput;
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
  return { ...output, Body: rawBody === stream ? stream : classified(stream), close };
}

function slotsOf({ config: { requestHandler } }: S3Client, endpoint: string): DownloadSlots {
  const agent = endpoint.startsWith('http:') ? 'httpAgent' : 'httpsAgent';
  return DownloadSlots.of(requestHandler, () => {
    const agents = (requestHandler as RequestHandler).httpHandlerConfigs?.();
    if (agents && Object.keys(agents).length === 0) return DEFAULT_MAX_SOCKETS;
    return agents?.[agent]?.maxSockets ?? Number.POSITIVE_INFINITY;
  });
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
