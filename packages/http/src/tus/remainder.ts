/**
 * A tus request may end at any byte, but a part must be whole. The bytes after the last whole part wait in a note, behind
 * their offset in the file as eight big-endian bytes. This is a stored format.
 */
import type { ResumableUpload } from '@larder/file-storage';

const NOTE = 'tus-remainder';
const HEADER_LENGTH = 8;

export interface Remainder {
  readonly start: number;
  readonly bytes: Uint8Array;
}

export async function readRemainder(upload: ResumableUpload): Promise<Remainder | undefined> {
  const note = await upload.readNote(NOTE);
  if (!note?.length) return undefined;
  return { start: Number(note.readBigUInt64BE()), bytes: note.subarray(HEADER_LENGTH) };
}

/** Leaves a remainder that reaches further, which another instance may have stored since this request began. */
export async function writeRemainder(upload: ResumableUpload, { start, bytes }: Remainder): Promise<void> {
  const stored = await readRemainder(upload);
  if (stored && stored.start + stored.bytes.length >= start + bytes.length) return;
  const header = Buffer.alloc(HEADER_LENGTH);
  header.writeBigUInt64BE(BigInt(start));
  await upload.writeNote(NOTE, Buffer.concat([header, bytes]));
}

/** Notes outlast the completion, and no bytes of a file should stay behind when that is deleted. */
export function clearRemainder(upload: ResumableUpload): Promise<void> {
  return upload.writeNote(NOTE, '');
}
