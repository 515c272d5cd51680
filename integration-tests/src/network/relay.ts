import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Fault } from './faults.ts';
import { forward } from './forward.ts';
import { describeRequest, type LoopbackServer, listen, type SeenRequest } from './loopback-server.ts';
import { sendReply } from './send-reply.ts';

export interface RelayedRequest extends SeenRequest {
  fault?: Fault | undefined;
  /** What the server answered, whether or not the client heard it. */
  status?: number | undefined;
  /** The client had left when the server answered. Only a patient relay waits for that. */
  answeredLate?: boolean;
}

/** Chooses a request's fault, or none. The request waits for it, so it can also act between two requests. */
export type Rule = (request: RelayedRequest) => Fault | undefined | Promise<Fault | undefined>;

export interface Relay extends LoopbackServer {
  /** The requests since the last `intercept` or `reset`, in the order they came. */
  readonly requests: readonly RelayedRequest[];
  /** Replaces the rule and starts `requests` afresh, so `request.index` counts from here. */
  intercept(rule: Rule): void;
  /** Passes everything again, and starts `requests` afresh. */
  reset(): void;
  /** Resolves when the server has answered, or been cut off from, every request that it has been given so far. */
  answered(): Promise<void>;
}

export interface RelayOptions {
  /** Waits for the server's answer to a whole request, even when the client has left. */
  readonly patient?: boolean;
}

type Forward = (incoming: IncomingMessage, response: ServerResponse) => Promise<IncomingMessage | undefined>;

/**
 * Stands between a client and a plain HTTP service. Its endpoint has the same path as the service's.
 * Requests pass unchanged, `Host` included, so their signatures hold.
 */
export async function startRelay(endpoint: string, { patient = false }: RelayOptions = {}): Promise<Relay> {
  const target = new URL(endpoint);
  if (target.protocol !== 'http:') throw new Error(`The relay speaks plain HTTP, and ${endpoint} does not.`);
  const requests: RelayedRequest[] = [];
  const unanswered = new Set<Promise<unknown>>();
  let rule: Rule | undefined;

  const pass: Forward = (incoming, response) => {
    const reply = forward(incoming, response, target, patient);
    unanswered.add(reply);
    return reply.finally(() => unanswered.delete(reply));
  };

  const server = await listen(async (incoming, response) => {
    const request: RelayedRequest = describeRequest(incoming, requests.length);
    requests.push(request);
    request.fault = await rule?.(request);
    if (!incoming.socket.destroyed) await carryOut(request, incoming, response, target, pass);
  });

  function intercept(next?: Rule): void {
    rule = next;
    requests.length = 0;
  }

  return Object.assign(server, {
    endpoint: server.endpoint + target.pathname.replace(/\/$/, ''),
    requests,
    intercept,
    reset: () => intercept(),
    answered: async () => void (await Promise.all(unanswered)),
  });
}

async function carryOut(
  request: RelayedRequest,
  incoming: IncomingMessage,
  response: ServerResponse,
  target: URL,
  pass: Forward,
): Promise<void> {
  const { fault } = request;
  if (fault?.kind === 'drop') return void incoming.socket.resetAndDestroy();
  if (fault?.kind === 'silence') return void incoming.resume();
  if (fault?.kind === 'answer')
    return void incoming.resume().once('end', () => sendReply(response, fault.reply));

  const reply = await pass(incoming, response);
  if (!reply) return void response.destroy();
  request.status = reply.statusCode;
  if (reply.destroyed && response.destroyed) return void Object.assign(request, { answeredLate: true });

  if (fault?.kind === 'lose-reply') {
    await new Promise((resolve) => reply.resume().once('close', resolve));
    await fault.meanwhile?.();
    return fault.reply ? sendReply(response, fault.reply) : void response.destroy();
  }

  response.writeHead(reply.statusCode ?? 502, headersFor(incoming, reply, target)).flushHeaders();
  reply.once('error', () => response.destroy());
  if (!fault) return void reply.pipe(response);

  let left = fault.offset;
  reply.once('end', () => left >= 0 && response.end());
  reply.on('data', (chunk: Buffer) => {
    if (left < 0) return;
    response.write(chunk.subarray(0, left));
    left -= chunk.length;
    if (left >= 0) return;
    reply.pause();
    if (fault.kind === 'cut') incoming.socket.destroySoon();
  });
}

/** The reply's own headers, except that the connection is the relay's and an upload session leads back to it. */
function headersFor(incoming: IncomingMessage, { rawHeaders }: IncomingMessage, target: URL): string[] {
  return rawHeaders.flatMap((name, at) => {
    if (at % 2 === 1 || /^(connection|keep-alive)$/i.test(name)) return [];
    const value = rawHeaders[at + 1] ?? '';
    return [name, /^location$/i.test(name) ? value.replace(target.host, incoming.headers.host ?? '') : value];
  });
}
