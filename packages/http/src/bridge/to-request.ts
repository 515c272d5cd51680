import type { IncomingMessage } from 'node:http';

/** Throws for a request that `Request` cannot represent, such as a TRACE or one with a malformed Host header. */
export function toRequest(incoming: IncomingMessage, signal: AbortSignal): Request {
  const { method = 'GET' } = incoming;
  const headers = new Headers();
  for (const [name, values = []] of Object.entries(incoming.headers)) {
    for (const value of [values].flat()) headers.append(name, value);
  }
  const body = method === 'GET' || method === 'HEAD' ? null : bodyOf(incoming);
  const request = new Request(urlOf(incoming), {
    method,
    headers,
    signal,
    body,
    duplex: 'half',
  } as RequestInit);
  // If a body parser has read from the stream, the rest is not the whole body. Cancelling sets `bodyUsed`.
  if (incoming.readableDidRead) void request.body?.cancel();
  return request;
}

function urlOf(incoming: IncomingMessage & { readonly originalUrl?: string }): string {
  const { href, origin } = new URL(
    `${'encrypted' in incoming.socket ? 'https' : 'http'}://${incoming.headers.host ?? 'localhost'}`,
  );
  if (href !== `${origin}/`) throw new TypeError('The Host header holds more than a host.');
  // Express takes the mount path off `url`.
  const target = incoming.originalUrl ?? incoming.url ?? '/';
  return target.startsWith('/') ? origin + target : target;
}

/** Unlike `Readable.toWeb`, it reads nothing ahead, and a cancel leaves the connection open for the answer. */
function bodyOf(incoming: IncomingMessage): ReadableStream<Uint8Array> {
  let chunks: AsyncIterator<Uint8Array> | undefined;
  return new ReadableStream(
    {
      async pull(controller) {
        chunks ??= incoming.iterator({ destroyOnReturn: false });
        const { done, value } = await chunks.next();
        if (done) controller.close();
        else controller.enqueue(value);
      },
    },
    { highWaterMark: 0 },
  );
}
