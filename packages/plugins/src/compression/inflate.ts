import { StorageError } from '@larder/file-storage';
import { type Body, type ByteSpan, type Call, describeCause } from '@larder/file-storage/adapter';
import { CODECS } from './codecs.ts';
import type { Compressed } from './mark.ts';
import { Transcoding } from './transcode.ts';

/** Gives a span of the plain bytes. It stops at the span's end, and never inflates past the size in the mark. */
export async function* inflate(
  body: Body,
  { algorithm, size }: Compressed,
  span: ByteSpan,
  call: Call,
): AsyncGenerator<Uint8Array> {
  const plain = new Transcoding(body, CODECS[algorithm].decompressor, call);
  const end = span.start + span.length;
  try {
    for await (const chunk of plain) {
      if (plain.bytesOut > size) break;
      call.throwIfAborted();
      call.keepAlive();
      const offset = plain.bytesOut - chunk.length;
      if (plain.bytesOut > span.start) yield chunk.subarray(Math.max(0, span.start - offset), end - offset);
      if (plain.bytesOut >= end && end < size) return;
    }
  } catch (error) {
    if (plain.bodyFailed || error instanceof StorageError) throw error;
    throw damaged(describeCause(error), error);
  }
  if (plain.bytesOut !== size) throw damaged(`they do not inflate to the ${size} bytes that were written`);
}

function damaged(reason: string, cause?: unknown): StorageError {
  const message = `Its compressed bytes are damaged (${reason}). Restore it from a backup.`;
  return new StorageError('integrity', message, { cause });
}
