import { UploadError } from '../upload-error.ts';

const HEAD_LENGTH = 64 * 1024;

export function fileChanged(cause?: unknown): UploadError {
  const message = 'The file has changed since the upload began. Choose it again to start afresh.';
  return new UploadError('precondition-failed', message, { cause });
}

/** A browser refuses to read a file that was changed or deleted after the user chose it. */
export async function readBytes(file: Blob, start: number, length: number): Promise<ArrayBuffer> {
  const slice = file.slice(start, start + length);
  const bytes = await slice.arrayBuffer().catch((cause: unknown) => {
    throw fileChanged(cause);
  });
  if (bytes.byteLength !== slice.size) throw fileChanged();
  return bytes;
}

/** Text by which the file is known when the user chooses it again. Its first bytes tell apart Blobs, which have no name. */
export async function fingerprint(file: Blob): Promise<string> {
  const { name = '', lastModified = 0 } = file as Partial<File>;
  return JSON.stringify([name, file.size, lastModified, checksum(await readBytes(file, 0, HEAD_LENGTH))]);
}

/**
 * 32 bits that differ if the bytes do, by the rounds of MurmurHash3. It guards against accidents and nothing else.
 * `crypto.subtle` would not do, because pages that are served over plain HTTP lack it.
 */
export function checksum(bytes: ArrayBuffer): number {
  const view = new DataView(bytes);
  const length = bytes.byteLength;
  let hash = 0;
  let at = 0;
  for (; at + 4 <= length; at += 4) hash = mix(hash, view.getInt32(at, true));
  for (; at < length; at += 1) hash = mix(hash, view.getUint8(at));
  return hash >>> 0;
}

function mix(hash: number, word: number): number {
  const scrambled = Math.imul(rotate(Math.imul(word, 0xcc9e2d51), 15), 0x1b873593);
  return (Math.imul(rotate(hash ^ scrambled, 13), 5) + 0xe6546b64) | 0;
}

function rotate(word: number, bits: number): number {
  return (word << bits) | (word >>> (32 - bits));
}
