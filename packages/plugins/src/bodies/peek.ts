import type { Body } from '@larder/file-storage/adapter';

export interface Peeked {
  /** The first bytes: as many as were asked for, or all that there are. */
  readonly head: Uint8Array;
  /** All the bytes, those of `head` too. A stream that was no longer than `head` has become one array. */
  readonly body: Body;
}

/** Looks at the start of a body without using it up. It copies what it keeps, so the source may reuse its buffers. */
export async function peek(body: Body, length: number): Promise<Peeked> {
  if (ArrayBuffer.isView(body)) return { head: body.subarray(0, length), body };
  const chunks = body[Symbol.asyncIterator]();
  let buffer = Buffer.alloc(0);
  let filled = 0;
  for (let step = await chunks.next(); !step.done; step = await chunks.next()) {
    const piece = step.value.subarray(0, length - filled);
    if (filled + piece.length > buffer.length) {
      const larger = Buffer.allocUnsafeSlow(Math.min(length, Math.max(4 * filled, filled + piece.length)));
      larger.set(buffer.subarray(0, filled));
      buffer = larger;
    }
    buffer.set(piece, filled);
    filled += piece.length;
    if (piece.length < step.value.length) {
      return { head: buffer, body: resume([buffer, step.value.subarray(piece.length)], chunks) };
    }
  }
  const whole = buffer.subarray(0, filled);
  return { head: whole, body: whole };
}

async function* resume(taken: Uint8Array[], rest: AsyncIterator<Uint8Array>): AsyncGenerator<Uint8Array> {
  try {
    while (taken.length > 0) yield taken.shift() as Uint8Array;
    for (let step = await rest.next(); !step.done; step = await rest.next()) yield step.value;
  } finally {
    await rest.return?.();
  }
}
