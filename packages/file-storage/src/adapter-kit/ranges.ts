import { StorageError } from '../basics/errors/storage-error.ts';
import type { ByteRange } from '../contract/byte-range.ts';

/** The bytes that a read returns. */
export interface ByteSpan {
  readonly start: number;
  readonly length: number;
}

/** Fits a range to a file. No range means all of it; one that holds no byte of it is `invalid-range`. */
export function resolveRange(range: ByteRange | undefined, size: number): ByteSpan {
  if (!range) return { start: 0, length: size };
  const start = 'suffix' in range ? Math.max(0, size - range.suffix) : range.start;
  if (start >= size) {
    throw new StorageError('invalid-range', `The range holds no byte of the file, which has ${size} bytes.`);
  }
  const end = 'suffix' in range ? size - 1 : Math.min(range.end ?? size, size - 1);
  return { start, length: end - start + 1 };
}

/** The value of an HTTP `Range` header. */
export function rangeHeader(range: ByteRange): string {
  return 'suffix' in range ? `bytes=-${range.suffix}` : `bytes=${range.start}-${range.end ?? ''}`;
}
