import { request as httpRequest, type IncomingMessage, type RequestOptions } from 'node:http';
import { request as httpsRequest } from 'node:https';
import type { Reply } from './messages.ts';

export interface Exchange {
  readonly options: RequestOptions;
  readonly body: readonly Uint8Array[];
  readonly signal: AbortSignal;
  /** How long the socket may be idle before the response starts, in milliseconds. */
  readonly timeout: number | undefined;
}

/** Sends one request. The signal aborts it at any time until the response has ended, and affects no other request. */
export function exchange({ options, body, signal, timeout }: Exchange): Promise<IncomingMessage> {
  return new Promise((resolve, reject) => {
    signal.throwIfAborted();
    const request = (options.protocol === 'https:' ? httpsRequest : httpRequest)(options);
    let received: IncomingMessage | undefined;
    const onAbort = (): void => {
      reject(signal.reason);
      // The socket gets no error: if its response has just ended, Node no longer listens for one, and the process would crash.
      request.destroy();
      received?.destroy(signal.reason);
    };
    signal.addEventListener('abort', onAbort);
    request.on('close', () => signal.removeEventListener('abort', onAbort));
    request.on('error', reject);
    request.on('response', (response) => {
      received = response;
      if (timeout) request.setTimeout(0);
      // If the server answers before the body is sent, stop sending: the caller is about to reuse those buffers.
      if (body.length > 0) response.once('end', () => request.writableFinished || request.destroy());
      resolve(response);
    });
    if (timeout) request.setTimeout(timeout, () => request.destroy(timedOut(timeout)));
    for (const piece of body) request.write(piece);
    request.end();
  });
}

export async function readReply(response: IncomingMessage): Promise<Reply> {
  const chunks: Buffer[] = [];
  for await (const chunk of response) chunks.push(chunk);
  return {
    status: response.statusCode ?? 0,
    headers: response.headers,
    text: Buffer.concat(chunks).toString(),
  };
}

/** The error carries the `reason` by which the SDK's default `retryableErrorFn` recognises a timeout. */
function timedOut(timeout: number): Error {
  const errors = [{ reason: 'socket connection timeout' }];
  return Object.assign(new Error(`no answer within the client's ${timeout} ms`), {
    code: 'ETIMEDOUT',
    errors,
  });
}
