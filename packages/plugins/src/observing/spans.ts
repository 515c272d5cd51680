import { type ReadResult, toStorageError } from '@larder/file-storage/adapter';
import { type Span, SpanStatusCode } from '@opentelemetry/api';

/** Records the code alone, as a message may quote a path or a user's value. `not-modified` is an answer, not a failure. */
export function recordFailure(span: Span, error: unknown): void {
  const { code } = toStorageError(error);
  if (code === 'not-modified') return;
  span.setAttribute('error.type', code);
  span.setStatus({ code: SpanStatusCode.ERROR, message: code });
}

/** Ends a read's span when its bytes have come, have failed or are given up. */
export function endWithBody(span: Span, { file, body, close }: ReadResult): ReadResult {
  let bytesRead = ArrayBuffer.isView(body) ? body.length : 0;
  let ended = false;
  const end = (): void => {
    if (ended) return;
    ended = true;
    span.setAttributes({ 'file.size': file.size, 'larder.bytes_read': bytesRead });
    span.end();
  };
  if (ArrayBuffer.isView(body)) {
    end();
    return { file, body, close };
  }

  async function* watched(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
    try {
      for await (const chunk of chunks) {
        bytesRead += chunk.length;
        yield chunk;
      }
    } catch (error) {
      if (!ended) recordFailure(span, error);
      throw error;
    } finally {
      end();
    }
  }
  return {
    file,
    body: watched(body),
    close() {
      close?.();
      end();
    },
  };
}
