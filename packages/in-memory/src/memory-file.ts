import type { Visibility } from '@larder/file-storage';
import {
  type ByteSpan,
  type Call,
  chunksOf,
  type FileRecord,
  type WriteRequest,
} from '@larder/file-storage/adapter';

/** One version of a file, or a directory's marker. Its bytes never change, and no caller ever holds them. */
export interface MemoryFile {
  readonly record: FileRecord;
  readonly bytes: Uint8Array;
  readonly visibility: Visibility;
}

const DEFAULT_CHUNK_SIZE = 1024 * 1024;
const READ_CHUNK_SIZE = 256 * 1024;

/** Copies a body, and acknowledges it chunk by chunk as a cloud would. */
export async function collect(request: WriteRequest, call: Call): Promise<Uint8Array> {
  const chunkSize = request.chunkSize ?? DEFAULT_CHUNK_SIZE;
  const copies: Buffer[] = [];
  let received = 0;
  let acknowledged = 0;
  // `for await` would let the caller change a whole body before it is copied.
  if (ArrayBuffer.isView(request.body)) copies.push(Buffer.from(request.body));
  for await (const chunk of chunksOf(request.body)) {
    if (chunk !== request.body) copies.push(Buffer.from(chunk));
    received += chunk.length;
    while (received - acknowledged >= chunkSize) {
      acknowledged += chunkSize;
      request.onProgress?.(acknowledged);
      call.throwIfAborted();
    }
  }
  return copies.length === 1 ? (copies[0] as Buffer) : Buffer.concat(copies);
}

export function copyBytes({ bytes }: MemoryFile, { start, length }: ByteSpan): Uint8Array {
  return Buffer.from(bytes.subarray(start, start + length));
}

export async function* streamOf(file: MemoryFile, { start, length }: ByteSpan): AsyncGenerator<Uint8Array> {
  for (let offset = 0; offset < length; offset += READ_CHUNK_SIZE) {
    yield copyBytes(file, { start: start + offset, length: Math.min(READ_CHUNK_SIZE, length - offset) });
  }
}

export function copyRecord({ record }: MemoryFile): FileRecord {
  return { ...record, metadata: { ...record.metadata } };
}

/**
 * The time of a new version. It differs from that of the version it replaces, even within one millisecond, so that a
 * sync sees the change. It runs at most a second ahead of the clock.
 */
export function timeAfter(previous: FileRecord | undefined): number {
  const now = Date.now();
  const lead = (previous?.lastModifiedMs ?? -1) - now;
  return lead >= 0 && lead < 1000 ? now + lead + 1 : now;
}
