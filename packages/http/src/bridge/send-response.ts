import { once } from 'node:events';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { discardRest, LINGER_TIME } from './discard-rest.ts';

/** Middleware may have set these already, and its values still hold. */
const CUMULATIVE = new Set(['set-cookie', 'vary', 'content-security-policy']);

/** Rejects if the body fails or the client leaves, which `left` tells. The body is released either way. */
export async function sendResponse(
  response: Response,
  incoming: IncomingMessage,
  outgoing: ServerResponse,
  left: AbortSignal,
): Promise<void> {
  const reader = response.body?.getReader();
  const release = () => void reader?.cancel().catch(() => {});
  left.addEventListener('abort', release);
  try {
    left.throwIfAborted();
    outgoing.statusCode = response.status;
    for (const [name, value] of response.headers) {
      if (CUMULATIVE.has(name)) outgoing.appendHeader(name, value);
      else outgoing.setHeader(name, value);
    }
    if (reader && incoming.method !== 'HEAD') await pump(reader, outgoing, left);
  } finally {
    release();
  }
  discardRest(incoming);
  if (!incoming.complete && !incoming.socket.destroyed) await linger(incoming, outgoing);
  outgoing.end();
}

async function pump(
  reader: ReadableStreamDefaultReader<Uint8Array>,
  outgoing: ServerResponse,
  left: AbortSignal,
): Promise<void> {
  for (let step = await reader.read(); !step.done; step = await reader.read()) {
    if (!outgoing.write(step.value)) await once(outgoing, 'drain', { signal: left });
  }
}

/**
 * Waits for the rest of a request that was answered early. Closing on unread bytes resets the connection, which
 * can take the answer with it, and browsers read nothing until they have sent everything.
 */
async function linger(incoming: IncomingMessage, outgoing: ServerResponse): Promise<void> {
  // Ending may close the connection, so it waits if the client can tell without it that the answer is whole.
  if (outgoing.hasHeader('content-length')) outgoing.flushHeaders();
  else outgoing.end();
  const { socket } = incoming;
  const timer = setTimeout(() => socket.destroy(), LINGER_TIME).unref();
  const over = new AbortController();
  await Promise.race([once(incoming, 'end', over), once(socket, 'close', over)]).catch(() => {});
  over.abort();
  clearTimeout(timer);
}
