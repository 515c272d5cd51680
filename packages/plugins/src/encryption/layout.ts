/** Where things lie in Tink's AES-GCM-HKDF streaming format, with segments of 64 KiB. This is a stored format. */

export const KEY_LENGTH = 32;
export const SALT_LENGTH = 32;
export const NONCE_PREFIX_LENGTH = 7;
export const HEADER_LENGTH: number = 1 + SALT_LENGTH + NONCE_PREFIX_LENGTH;
export const TAG_LENGTH = 16;
export const SEGMENT_LENGTH: number = 64 * 1024;
/** The size of an empty file. */
export const SMALLEST_STORED: number = HEADER_LENGTH + TAG_LENGTH;
/** The first segment and one more byte, which shows whether that segment is the last. */
export const PROBE_LENGTH: number = SEGMENT_LENGTH + 1;
/** A nonce has four bytes for the segment's number. */
export const LARGEST_STORED: number = 2 ** 32 * SEGMENT_LENGTH;

const PLAIN_LENGTH = SEGMENT_LENGTH - TAG_LENGTH;

/** The segment that holds a plain byte. */
export function segmentAt(plainOffset: number): number {
  return Math.floor((plainOffset + HEADER_LENGTH) / PLAIN_LENGTH);
}

export function plainStartOf(segment: number): number {
  return Math.max(0, segment * PLAIN_LENGTH - HEADER_LENGTH);
}

export function storedStartOf(segment: number): number {
  return Math.max(HEADER_LENGTH, segment * SEGMENT_LENGTH);
}

export function lastSegmentOf(storedSize: number): number {
  return Math.ceil(storedSize / SEGMENT_LENGTH) - 1;
}

export function storedSizeOf(plainSize: number): number {
  return HEADER_LENGTH + plainSize + TAG_LENGTH * (segmentAt(plainSize - 1) + 1);
}

export function plainSizeOf(storedSize: number): number {
  return Math.max(0, storedSize - HEADER_LENGTH - TAG_LENGTH * (lastSegmentOf(storedSize) + 1));
}

/** The size to show for a stored file. One that no encrypted file can have is of a plain file, and is shown as it is. */
export function visibleSizeOf(storedSize: number): number {
  return isStoredSize(storedSize) ? plainSizeOf(storedSize) : storedSize;
}

/** Whether the last segment has room for its tag. */
export function isStoredSize(size: number): boolean {
  return size >= SMALLEST_STORED && size - storedStartOf(lastSegmentOf(size)) >= TAG_LENGTH;
}

/**
 * Tells an encrypted file by its first 56 bytes, as the format has no magic number. The first is always `(`, and the
 * others are random: one file in 2^55 has only ASCII there, as text that opens with a bracket does.
 */
export function looksEncrypted(head: Uint8Array): boolean {
  return head[0] === HEADER_LENGTH && head.some((byte) => byte > 0x7f);
}
