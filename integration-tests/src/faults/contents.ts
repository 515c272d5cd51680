import { createCipheriv, createHash } from 'node:crypto';

/** Bytes with no pattern that could hide a shifted offset, and the same on every run. */
export function seededBytes(seed: string, length: number): Buffer {
  const key = createHash('sha256').update(seed).digest();
  return createCipheriv('aes-256-ctr', key, Buffer.alloc(16)).update(Buffer.alloc(length));
}

/** Stands for contents in a comparison, and reads well in its failure. */
export function fingerprint(contents: string | Uint8Array): string {
  if (contents.length <= 40) return Buffer.from(contents).toString();
  return `${contents.length} bytes, ${createHash('sha1').update(contents).digest('hex')}`;
}
