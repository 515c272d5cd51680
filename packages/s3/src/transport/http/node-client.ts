import type { Agent, ClientRequest, IncomingMessage } from 'node:http';
import { StorageError } from '@larder/file-storage';
import { describeCause } from '@larder/file-storage/adapter';
import { DownloadSlots } from '../download-slots.ts';
import type { HttpClient, HttpReply, HttpRequest, ReplyHeaders } from './client.ts';

/** How long a body waits for `100 Continue`, which some proxies never pass on. */
const CONTINUE_WAIT = 1000;

/**
 * A client over `node:http`, which costs a fraction of Node's `fetch` and can leave a gzip file as it is. Without an
 * agent it uses Node's global one, which keeps connections alive.
 */
export function nodeClient(protocol: string, agent: Agent | undefined): HttpClient {
  // Not an import, so that other runtimes and their bundlers never look for these modules.
  const http =
    protocol === 'http:' ? process.getBuiltinModule('node:http') : process.getBuiltinModule('node:https');
  return async (request, signal) => {
    const pool = agent ?? http.globalAgent;
    const mustQueue = request.isDownload && socketsOf(pool) < Number.POSITIVE_INFINITY;
    const freeSlot = mustQueue ? await DownloadSlots.of(pool, () => socketsOf(pool)).take(signal) : undefined;
    try {
      signal.throwIfAborted();
      const { origin, method, target: path, headers, body, expectsContinue } = request;
      if (body) headers['content-length'] = String(body.length);
      if (expectsContinue) headers.expect = '100-continue';
      const host = origin.hostname.replace(/^\[|\]$/g, '');
      const outgoing = http.request({ host, port: origin.port, method, path, headers, agent });
      if (freeSlot) outgoing.once('close', freeSlot);
      return await exchange(outgoing, request, signal);
    } catch (error) {
      freeSlot?.();
      throw explain(error);
    }
  };
}

function socketsOf({ maxSockets = Number.POSITIVE_INFINITY, maxTotalSockets = maxSockets }: Agent): number {
  return Math.min(maxSockets, maxTotalSockets);
}

function exchange(
  outgoing: ClientRequest,
  { body, expectsContinue }: HttpRequest,
  signal: AbortSignal,
): Promise<HttpReply> {
  return new Promise((resolve, reject) => {
    let reply: IncomingMessage | undefined;
    const onAbort = (): void => {
      // The socket gets no error: if its reply has just ended, Node no longer listens for one, and the process would crash.
      outgoing.destroy();
      reply?.destroy(signal.reason);
      // A request that is still waiting for a socket reports nothing until it gets one.
      reject(signal.reason);
    };
    signal.addEventListener('abort', onAbort);
    outgoing.on('close', () => signal.removeEventListener('abort', onAbort));
    outgoing.on('error', reject);
    outgoing.on('response', (incoming) => {
      reply = incoming;
      resolve(toReply(outgoing, incoming));
    });
    if (expectsContinue) sendWhenInvited(outgoing, body);
    else outgoing.end(body);
  });
}

function sendWhenInvited(outgoing: ClientRequest, body: Uint8Array | undefined): void {
  const send = (): void => {
    stopWaiting();
    outgoing.end(body);
  };
  const timer = setTimeout(send, CONTINUE_WAIT);
  const stopWaiting = (): void => {
    clearTimeout(timer);
    outgoing.off('continue', send);
  };
  outgoing.on('continue', send).on('response', stopWaiting).on('close', stopWaiting);
}

function toReply(outgoing: ClientRequest, incoming: IncomingMessage): HttpReply {
  // The iterator reports an error that came before it started. Without a listener that one would be uncaught.
  incoming.on('error', () => {});
  let isTaken = false;
  return {
    status: incoming.statusCode ?? 0,
    headers: incoming.headers as ReplyHeaders,
    body: incoming,
    bytes: (limit) => collect(outgoing, incoming, limit),
    takeIfComplete() {
      isTaken = incoming.complete;
      return isTaken ? (incoming.read() ?? new Uint8Array(0)) : undefined;
    },
    // A reply whose body was taken ends by itself, and its connection is used again.
    close: () => void (isTaken || incoming.destroy()),
  };
}

function collect(
  outgoing: ClientRequest,
  incoming: IncomingMessage,
  limit: number,
): Promise<Uint8Array | undefined> {
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    let length = 0;
    if (incoming.errored) reject(incoming.errored);
    incoming.on('error', reject);
    incoming.on('data', (chunk: Buffer) => {
      chunks.push(chunk);
      length += chunk.length;
      if (length <= limit) return;
      resolve(undefined);
      incoming.destroy();
    });
    incoming.on('end', () => {
      // The store has answered without taking the whole body, whose bytes the caller may now use again.
      if (!outgoing.writableFinished) outgoing.destroy();
      resolve(Buffer.concat(chunks, length));
    });
  });
}

/** Classifies the errors of TLS and of Node's HTTP parser, which the core does not know. */
function explain(cause: unknown): unknown {
  const code = String((cause as NodeJS.ErrnoException | undefined)?.code);
  if (code.startsWith('HPE_')) {
    return new StorageError('unavailable', `The reply is not valid HTTP (${describeCause(cause)}).`, {
      cause,
    });
  }
  if (!/CERT|^UNABLE_TO_VERIFY/.test(code)) return cause;
  const advice = 'For a private CA, give the adapter an agent that has it as ca.';
  const message = `The store's certificate is not trusted (${describeCause(cause)}). ${advice}`;
  return new StorageError('invalid-config', message, { cause });
}
