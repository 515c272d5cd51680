import type { Body } from '../contract/requests.ts';

/** A body as chunks, whichever form it has. */
export function chunksOf(body: Body): AsyncIterable<Uint8Array> | Iterable<Uint8Array> {
  return ArrayBuffer.isView(body) ? [body] : body;
}
