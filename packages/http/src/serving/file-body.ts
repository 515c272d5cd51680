import { once } from 'node:events';
import type { Readable } from 'node:stream';
import type { FileInfo, FileLocation, FileStorage } from '@larder/file-storage';
import { versionMismatch } from '@larder/file-storage/adapter';
import type { Span } from './ranges.ts';

/** Opens the version that `file` describes, or rejects with `precondition-failed`. */
export async function openVersion(
  storage: FileStorage,
  path: FileLocation,
  file: FileInfo,
  range: Span | undefined,
  signal: AbortSignal,
): Promise<Readable> {
  if (storage.capabilities.conditionalReads) return storage.read(path, { range, ifMatch: file.etag, signal });
  const stream = await storage.read(path, { range, signal });
  try {
    await confirmVersion(storage, path, file, signal);
    return stream;
  } catch (error) {
    stream.destroy();
    throw error;
  }
}

/** Rejects with `precondition-failed` if the file has been replaced since `file` described it. */
export async function confirmVersion(
  storage: FileStorage,
  path: FileLocation,
  file: FileInfo,
  signal: AbortSignal,
): Promise<void> {
  if ((await storage.statFile(path, { signal })).etag !== file.etag) throw versionMismatch();
}

/** Reads only when it is asked to, and ends the read when it is cancelled. */
export function toBody(
  stream: Readable,
  length: number,
  onFailure: (error: unknown) => void,
): ReadableStream<Uint8Array> {
  const chunks: AsyncIterator<Uint8Array> = stream[Symbol.asyncIterator]();
  let left = length;
  let cancelled = false;
  return new ReadableStream(
    {
      async pull(controller) {
        try {
          const { done, value } = await chunks.next();
          if (done) throw new Error('The file is shorter than its size.');
          left -= value.length;
          // A client that has every byte counts the download as a success, so the last chunk waits for the read's final check.
          if (left <= 0 && (left < 0 || !(await chunks.next()).done))
            throw new Error('The file is longer than its size.');
          controller.enqueue(value);
          if (left === 0) controller.close();
        } catch (error) {
          if (cancelled) return;
          stream.destroy();
          onFailure(error);
          controller.error(new Error('The file could not be read to its end.'));
        }
      },
      cancel() {
        cancelled = true;
        stream.destroy();
      },
    },
    { highWaterMark: 0 },
  );
}

/** The first chunk, which stays in the stream. A stream that fails gives no bytes here, and its error to the next reader. */
export async function peek(stream: Readable): Promise<Uint8Array> {
  if (!stream.destroyed) await once(stream, 'readable').catch(() => {});
  const chunk: Uint8Array | null = stream.read();
  if (chunk) stream.unshift(chunk);
  return chunk ?? new Uint8Array(0);
}
