import { StorageError } from '@larder/file-storage';
import type { Body, ByteSpan } from '@larder/file-storage/adapter';
import type { ByteReader } from '../bodies/byte-reader.ts';
import type { FileCipher } from './file-cipher.ts';
import { lastSegmentOf, plainSizeOf, plainStartOf, segmentAt, storedStartOf } from './layout.ts';

export interface Ciphertext {
  /** Is positioned at the start of the segment that holds the span's first byte. */
  readonly reader: ByteReader;
  readonly storedSize: number;
  /** The plain bytes that are wanted. */
  readonly span: ByteSpan;
}

/** The segments to fetch for a span. A span up to the end includes the final segment, whose tag proves that nothing was cut off. */
export function segmentsOf({ start, length }: ByteSpan, storedSize: number): { first: number; last: number } {
  const reachesEnd = start + length === plainSizeOf(storedSize);
  return {
    first: segmentAt(start),
    last: reachesEnd ? lastSegmentOf(storedSize) : segmentAt(start + length - 1),
  };
}

/** Opens the first segment at once, so that a wrong key fails the call. No byte is released before its tag is checked. */
export async function decrypt(
  { reader, storedSize, span }: Ciphertext,
  candidates: Iterable<FileCipher>,
): Promise<Body> {
  const { first, last } = segmentsOf(span, storedSize);
  const final = lastSegmentOf(storedSize);

  const fetch = async (segment: number): Promise<Uint8Array> => {
    const stored = await reader.take(storedStartOf(segment + 1) - storedStartOf(segment));
    if (segment === last) await reader.finish();
    return stored;
  };
  const wanted = (segment: number, plain: Uint8Array): Uint8Array => {
    const start = span.start - plainStartOf(segment);
    return plain.subarray(Math.max(0, start), start + span.length);
  };
  async function* continueWith(cipher: FileCipher, opened: Uint8Array): AsyncGenerator<Uint8Array> {
    yield opened;
    for (let segment = first + 1; segment <= last; segment += 1) {
      const plain = cipher.decrypt(segment, segment === final, await fetch(segment));
      if (!plain) throw damaged(segment);
      yield wanted(segment, plain);
    }
  }

  const stored = await fetch(first);
  for (const cipher of candidates) {
    const plain = cipher.decrypt(first, first === final, stored);
    if (plain) return first === last ? wanted(first, plain) : continueWith(cipher, wanted(first, plain));
  }
  throw new StorageError(
    'integrity',
    'No key opens it. Check the keys and the associated data; if they are right, the file is damaged.',
  );
}

function damaged(segment: number): StorageError {
  return new StorageError(
    'integrity',
    `It was changed or cut short at or after byte ${plainStartOf(segment)}. Restore it from a backup.`,
  );
}
