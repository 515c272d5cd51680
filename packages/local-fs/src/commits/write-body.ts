import type { Call, WriteRequest } from '@larder/file-storage/adapter';
import { BLOCK_SIZE, writeFully } from '../system/descriptors.ts';
import { ignore } from '../system/failures.ts';

const LARGEST_BLOCK = 64 * BLOCK_SIZE;

/** Writes a body to an open file, a block at a time. When it settles, no write to the descriptor is in flight. */
export async function writeBody(fd: number, request: WriteRequest, call: Call): Promise<void> {
  const { body, onProgress } = request;
  const blockSize = Math.min(request.chunkSize ?? BLOCK_SIZE, LARGEST_BLOCK);
  let total = 0;

  async function put(block: Uint8Array): Promise<void> {
    call.throwIfAborted();
    await writeFully(fd, block);
    total += block.length;
    call.keepAlive();
    onProgress?.(total);
  }

  if (!ArrayBuffer.isView(body))
    return writeStream(body, Math.min(blockSize, request.size || blockSize), put);
  for (let start = 0; start < body.length; start += blockSize)
    await put(body.subarray(start, start + blockSize));
}

/** Fills one buffer from the source while the other goes to the disk. Chunks are lent, so they are copied. */
async function writeStream(
  chunks: AsyncIterable<Uint8Array>,
  blockSize: number,
  put: (block: Uint8Array) => Promise<void>,
): Promise<void> {
  let filling: Uint8Array | undefined;
  let draining: Uint8Array | undefined;
  let filled = 0;
  let inFlight: Promise<void> | undefined;
  try {
    for await (const chunk of chunks) {
      for (let taken = 0; taken < chunk.length; ) {
        filling ??= Buffer.allocUnsafeSlow(blockSize);
        const piece = chunk.subarray(taken, taken + blockSize - filled);
        filling.set(piece, filled);
        filled += piece.length;
        taken += piece.length;
        if (filled < blockSize) break;
        await inFlight;
        inFlight = put(filling);
        inFlight.catch(ignore);
        [filling, draining, filled] = [draining, filling, 0];
      }
    }
    await inFlight;
    if (filling && filled > 0) await put(filling.subarray(0, filled));
  } finally {
    await inFlight?.catch(ignore);
  }
}
