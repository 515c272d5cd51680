import { forEachConcurrently } from '../../adapter-kit/concurrently.ts';
import type { ByteSpan } from '../../adapter-kit/ranges.ts';
import type { ReadRequest } from '../../contract/requests.ts';
import type { Download } from './download.ts';

/** Below this, another request costs more than it gains. */
export const SMALLEST_RANGE: number = 4 * 1024 * 1024;
const LARGEST_RANGE = 32 * 1024 * 1024;

/** Fills one buffer from several connections, with no copy held on the side. */
export async function fetchIntoBuffer(
  download: Download,
  whole: ByteSpan,
  concurrency: number,
  onProgress: ReadRequest['onProgress'],
): Promise<Uint8Array> {
  const rangeSize = Math.min(Math.max(Math.ceil(whole.length / concurrency), SMALLEST_RANGE), LARGEST_RANGE);
  let bytesRead = 0;
  try {
    const buffer = Buffer.allocUnsafeSlow(whole.length);
    await forEachConcurrently(split(whole, rangeSize), concurrency, async (span) => {
      try {
        await fill(buffer.subarray(span.start - whole.start), download.chunks(span), (length) => {
          bytesRead += length;
          onProgress?.(bytesRead, whole.length);
        });
      } catch (error) {
        download.close();
        throw error;
      }
    });
    return buffer;
  } finally {
    download.close();
  }
}

/** Yields the ranges in order, while the next few are being fetched. */
export async function* fetchAhead(
  download: Download,
  whole: ByteSpan,
  concurrency: number,
): AsyncGenerator<Uint8Array> {
  const ahead: Promise<Uint8Array>[] = [];
  for (const span of split(whole, SMALLEST_RANGE)) {
    const fetched = fill(Buffer.allocUnsafeSlow(span.length), download.chunks(span));
    // Its failure is raised when its turn comes.
    fetched.catch(() => {});
    ahead.push(fetched);
    if (ahead.length >= concurrency) yield await (ahead.shift() as Promise<Uint8Array>);
  }
  yield* ahead;
}

function* split(whole: ByteSpan, size: number): Generator<ByteSpan> {
  for (let offset = 0; offset < whole.length; offset += size) {
    yield { start: whole.start + offset, length: Math.min(size, whole.length - offset) };
  }
}

async function fill(
  buffer: Uint8Array,
  chunks: AsyncIterable<Uint8Array>,
  onChunk?: (length: number) => void,
): Promise<Uint8Array> {
  let filled = 0;
  for await (const chunk of chunks) {
    buffer.set(chunk, filled);
    filled += chunk.length;
    onChunk?.(chunk.length);
  }
  return buffer;
}
