import { StorageError } from '@larder/file-storage';
import { type Call, chunksOf, type ReadResult, type WriteRequest } from '@larder/file-storage/adapter';

export type Upload = Pick<WriteRequest, 'body' | 'onProgress' | 'beforeCommit'>;

/** Lends a body to `put` as a web stream. If the body fails, so does this, whatever the driver makes of that. */
export async function withUploadStream<T>(
  upload: Upload,
  call: Call,
  put: (stream: ReadableStream<Uint8Array>) => Promise<T>,
): Promise<T> {
  const chunks = copiesOf(upload, call);
  // A source that fails at once must not cost the old file, which a driver may empty as it starts.
  let first: IteratorResult<Uint8Array, void> | undefined = await chunks.next();
  let ended = false;
  let failure: unknown;
  const stream = new ReadableStream<Uint8Array>(
    {
      async pull(controller) {
        const step =
          first ??
          (await chunks.next().catch((error: unknown) => {
            failure = error;
            throw error;
          }));
        first = undefined;
        ended = step.done === true;
        if (step.done) controller.close();
        else controller.enqueue(step.value);
      },
    },
    { highWaterMark: 0 },
  );
  const result = await put(stream).catch((error: unknown) => {
    throw failure ?? error;
  });
  if (ended) return result;
  throw (
    failure ?? new StorageError('integrity', "The driver's put ended before it had read the whole stream.")
  );
}

/** The driver may keep its chunks, and the body only lends them. */
async function* copiesOf(
  { body, onProgress, beforeCommit }: Upload,
  call: Call,
): AsyncGenerator<Uint8Array, void> {
  let taken = 0;
  for await (const chunk of chunksOf(body)) {
    call.throwIfAborted();
    if (chunk.length > 0) yield new Uint8Array(chunk);
    taken += chunk.length;
    onProgress?.(taken);
  }
  await beforeCommit?.();
  call.throwIfAborted();
}

/** The chunks are copied, since the receiver may change them and they may be the driver's own store. */
export function toDownload(stream: ReadableStream<Uint8Array>): Required<Omit<ReadResult, 'file'>> {
  const reader = stream.getReader();
  async function* chunks(): AsyncGenerator<Uint8Array, void> {
    for (let step = await reader.read(); !step.done; step = await reader.read())
      yield Buffer.from(step.value);
  }
  return { body: chunks(), close: () => void reader.cancel().catch(() => {}) };
}
