import { type IncomingMessage, request, type ServerResponse } from 'node:http';

/**
 * Sends a request on, over a connection that lasts as long as the client waits. Gives nothing if that fails.
 * If `patient`, the connection outlasts the client until the server answers a request that it was given whole.
 */
export function forward(
  incoming: IncomingMessage,
  response: ServerResponse,
  target: URL,
  patient: boolean,
): Promise<IncomingMessage | undefined> {
  return new Promise((resolve) => {
    const outgoing = request({
      host: target.hostname,
      port: target.port,
      method: incoming.method,
      path: incoming.url,
      headers: withLength(incoming),
      agent: false,
    });
    outgoing.on('response', resolve).on('error', () => resolve(undefined));
    // A server may refuse a request before it has read the body, which the client still has to be rid of.
    outgoing.once('close', () => incoming.unpipe(outgoing).resume());
    let isAnswered = false;
    let unsent = Number(incoming.headers['content-length'] ?? Infinity);
    outgoing.once('response', (reply) => {
      isAnswered = true;
      if (response.destroyed) reply.destroy();
    });
    response.once('close', () => {
      const isWhole = unsent === 0 || outgoing.writableEnded;
      if (patient && isWhole && !isAnswered) outgoing.end();
      else outgoing.destroy();
    });
    incoming.pipe(outgoing);
    incoming.on('data', (chunk: Buffer) => {
      unsent -= chunk.length;
    });
  });
}

/** Node would send a request with no body and no length in chunks, which some servers refuse. */
function withLength({ headers, rawHeaders, method }: IncomingMessage): string[] {
  const isFramed = headers['content-length'] || headers['transfer-encoding'];
  return isFramed || !/^(PUT|POST|PATCH)$/.test(method ?? '')
    ? rawHeaders
    : [...rawHeaders, 'Content-Length', '0'];
}
