export const KiB = 1024;
export const MiB: number = 1024 * KiB;

export const CHUNK_SIZE: number = 64 * KiB;
const SMALL_SIZE = 4 * KiB;

// All contents are views of one pool of noise, so making them costs a contender neither time nor memory.
const words = new Uint32Array((MiB + CHUNK_SIZE) / 4);
for (let index = 0, state = 1; index < words.length; index += 1) {
  state ^= state << 13;
  state ^= state >>> 17;
  state ^= state << 5;
  words[index] = state;
}

function noise(index: number, length: number): Buffer {
  return Buffer.from(words.buffer, (index * 4099) % MiB, length);
}

/** The 4 KiB of a numbered file. */
export function smallFile(index: number): Buffer {
  return noise(index, SMALL_SIZE);
}

/** A large file in chunks of 64 KiB. Each seed gives other bytes. */
export function* largeFile(size: number, seed = 0): Generator<Buffer> {
  for (let start = 0; start < size; start += CHUNK_SIZE) {
    yield noise(seed + start / CHUNK_SIZE, Math.min(CHUNK_SIZE, size - start));
  }
}

export type Chunks = AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

export function check(isRight: boolean, what: string): asserts isRight {
  if (!isRight) throw new Error(`Wrong result: ${what}.`);
}

/** Compares every byte, however the two are cut into chunks. */
export async function checkLargeFile(chunks: Chunks, size: number): Promise<void> {
  let position = 0;
  for await (const chunk of chunks) {
    for (let taken = 0; taken < chunk.length; ) {
      const expected = noise(Math.floor(position / CHUNK_SIZE), CHUNK_SIZE).subarray(position % CHUNK_SIZE);
      const piece = chunk.subarray(taken, taken + expected.length);
      check(expected.subarray(0, piece.length).equals(piece), `other bytes after offset ${position}`);
      taken += piece.length;
      position += piece.length;
    }
  }
  check(position === size, `${position} bytes in place of ${size}`);
}

export async function lengthOf(chunks: Chunks): Promise<number> {
  let length = 0;
  for await (const chunk of chunks) length += chunk.length;
  return length;
}
