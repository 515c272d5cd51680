import { type ByteSpan, resolveRange } from '../../adapter-kit/ranges.ts';
import { wrapAdapter } from '../../adapter-kit/wrap-adapter.ts';
import type { Call } from '../../contract/call.ts';
import type { ReadRequest, ReadResult } from '../../contract/requests.ts';
import type { StorageAdapter } from '../../contract/storage-adapter.ts';
import { Download } from './download.ts';
import { fetchAhead, fetchIntoBuffer, SMALLEST_RANGE } from './parallel-ranges.ts';

const WHOLE_FILE_CONCURRENCY = 8;

/** Gives an adapter downloads that resume and run in parallel, if it can read a range of a given version. */
export function withResumedReads(adapter: StorageAdapter): StorageAdapter {
  if (!adapter.capabilities.ranges || !adapter.capabilities.conditionalReads) return adapter;
  return wrapAdapter(adapter, { read: (path, request, call) => read(adapter, path, request, call) });
}

async function read(
  adapter: StorageAdapter,
  path: string,
  request: ReadRequest,
  call: Call,
): Promise<ReadResult> {
  const first = await adapter.read(path, request, call);
  if (ArrayBuffer.isView(first.body)) return first;
  const { file } = first;
  const span = spanOf(first, request);
  const download = new Download(adapter, path, first, span, call);
  const close = (): void => download.close();

  const buffered = span.length <= (request.bufferUpTo ?? 0);
  const concurrency =
    request.concurrency ?? (buffered && adapter.capabilities.remote ? WHOLE_FILE_CONCURRENCY : 1);
  if (concurrency === 1 || span.length < 2 * SMALLEST_RANGE)
    return { file, body: download.chunks(span), close };
  if (!buffered) return { file, body: fetchAhead(download, span, concurrency), close };
  return { file, body: await fetchIntoBuffer(download, span, concurrency, request.onProgress) };
}

/** The bytes that a response must hold. Some stores answer a range past the file's end: that closes the response and throws. */
export function spanOf(response: ReadResult, request: ReadRequest): ByteSpan {
  try {
    return resolveRange(request.range, response.file.size);
  } catch (error) {
    response.close?.();
    throw error;
  }
}
