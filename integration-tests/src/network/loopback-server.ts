import { once } from 'node:events';
import { createServer, type IncomingHttpHeaders, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo, Socket } from 'node:net';

export interface SeenRequest {
  /** Its place in `requests`, from 0. */
  readonly index: number;
  readonly method: string;
  /** The path and query as they were sent. */
  readonly url: string;
  /** Still percent-encoded. */
  readonly path: string;
  readonly query: URLSearchParams;
  readonly headers: IncomingHttpHeaders;
  /** Names and values in turn, in the case that they were sent in. */
  readonly rawHeaders: readonly string[];
}

export interface LoopbackServer {
  readonly endpoint: string;
  /** Connections from clients, idle ones included. */
  readonly openSockets: number;
  /** Requests whose reply is not all sent, and whose client has not left. */
  readonly activeRequests: number;
  /** Drops every connection and refuses new ones. Rejects with the first error that a handler threw. */
  stop(): Promise<void>;
}

export async function listen(
  handle: (request: IncomingMessage, response: ServerResponse) => Promise<void>,
): Promise<LoopbackServer> {
  const sockets = new Map<Socket, { active: number }>();
  const errors: unknown[] = [];
  // No timeouts: a socket that closes was closed by the client or by a fault.
  const server = createServer(
    { keepAliveTimeout: 0, requestTimeout: 0, noDelay: true },
    (request, response) => {
      const socket = sockets.get(request.socket) ?? { active: 0 };
      socket.active++;
      response.once('close', () => socket.active--);
      handle(request, response).catch((error) => {
        errors.push(error);
        response.destroy();
      });
    },
  );
  server.on('connection', (socket) => {
    sockets.set(socket, { active: 0 });
    socket.once('close', () => sockets.delete(socket));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  return {
    endpoint: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    get openSockets() {
      return sockets.size;
    },
    get activeRequests() {
      return [...sockets.values()].reduce((sum, { active }) => sum + active, 0);
    },
    async stop() {
      const closed = new Promise((resolve) => server.close(resolve));
      for (const socket of sockets.keys()) socket.destroy();
      await closed;
      if (errors.length > 0) throw errors.splice(0)[0];
    },
  };
}

export function describeRequest(
  { method = '', url = '', headers, rawHeaders }: IncomingMessage,
  index: number,
): SeenRequest {
  const [path = '', ...query] = url.split('?');
  return { index, method, url, path, query: new URLSearchParams(query.join('?')), headers, rawHeaders };
}
