import { types } from 'node:util';
import { StorageError } from '../../basics/errors/storage-error.ts';
import { isObject } from '../../basics/option-rules.ts';

type Chunk = string | ArrayBufferView | ArrayBufferLike;

/** What can be written. Text is stored as UTF-8. */
export type FileContents =
  | Chunk
  | Pick<Blob, 'size' | 'type' | 'stream'>
  | NodeJS.ReadableStream
  | ReadableStream<Chunk>
  | AsyncIterable<Chunk>
  | Iterable<Chunk>;

export function isBlob(value: unknown): value is Blob {
  return isObject(value) && typeof value.stream === 'function' && typeof value.size === 'number';
}

export function isFile(value: unknown): value is File {
  return isBlob(value) && typeof (value as File).name === 'string';
}

/** The bytes that a view or a buffer shows, with no copy. */
export function viewBytes(value: unknown): Uint8Array | undefined {
  if (types.isUint8Array(value)) return value;
  if (ArrayBuffer.isView(value)) return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
  return types.isAnyArrayBuffer(value) ? new Uint8Array(value) : undefined;
}

export function encodeText(text: string): Uint8Array {
  if (text.isWellFormed()) return Buffer.from(text);
  throw new StorageError(
    'invalid-argument',
    'The text holds a lone surrogate, which UTF-8 cannot store. Call toWellFormed() on it, or pass bytes.',
  );
}
