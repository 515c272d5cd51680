/** A global of Cloudflare Workers, and of no other runtime. */
declare const FixedLengthStream:
  | (new (
      length: number,
    ) => TransformStream<Uint8Array, Uint8Array>)
  | undefined;

/**
 * A response that sends `body` byte for byte, with its length. Left to themselves, Cloudflare Workers drop the
 * Content-Length of a stream, and compress a body again if it has a Content-Encoding.
 */
export function fileResponse(body: ReadableStream<Uint8Array>, length: number, init: ResponseInit): Response {
  if (typeof FixedLengthStream === 'undefined') return new Response(body, init);
  const { readable, writable } = new FixedLengthStream(length);
  // The pipe passes a failure of either end on to the other, so there is nothing more to do about one.
  body.pipeTo(writable).catch(() => {});
  return new Response(readable, { ...init, encodeBody: 'manual' } as ResponseInit);
}
