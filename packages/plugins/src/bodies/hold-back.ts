/**
 * Keeps the last chunk until its source has ended without an error. A consumer that counts bytes, as an HTTP client
 * does, then cannot take a damaged file for a whole one.
 */
export async function* holdBackLast(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  let held: Uint8Array | undefined;
  for await (const chunk of chunks) {
    if (chunk.length === 0) continue;
    if (held) yield held;
    held = chunk;
  }
  if (held) yield held;
}
