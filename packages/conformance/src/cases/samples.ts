import { createCipheriv } from 'node:crypto';
import type { FileStorage } from '@larder/file-storage';
import { type FileAttributes, forEachConcurrently } from '@larder/file-storage/adapter';

export const KIB = 1024;
export const MIB: number = 1024 * KIB;

/** Two whole parts and a ragged third, given `IN_PARTS`. */
export const LARGE: number = 11 * MIB + 13;

/** The smallest part that S3 takes. */
export const IN_PARTS: { readonly chunkSize: number } = { chunkSize: 5 * MIB };

export const ATTRIBUTES: FileAttributes = {
  mimeType: 'application/x-larder',
  cacheControl: 'max-age=60',
  contentDisposition: 'attachment; filename="report.bin"',
  contentLanguage: 'de',
  metadata: { owner: 'ada', userId: 'Straße 7' },
};

/** Its milliseconds show a store that keeps whole seconds. */
export const LONG_AGO: number = Date.UTC(2001, 1, 3, 4, 5, 6, 789);

export const PNG: Buffer = Buffer.from(
  '89504e470d0a1a0a0000000d49484452000000010000000108060000001f15c489',
  'hex',
);

/** Names that a URL, a header, XML or a shell would give a meaning. */
export const AWKWARD_NAMES: readonly string[] = [
  'a b.txt',
  'a%20b.txt',
  'a+b.txt',
  'a%2Fb.txt',
  '100%.txt',
  'a#b&c=d;e.txt',
  "it's (1), @$!~.txt",
  'Ö.txt',
  '影片.mov',
];

/** Bytes that neither repeat nor compress, the same for the same seed. */
export function noise(length: number, seed = 0): Buffer<ArrayBuffer> {
  const cipher = createCipheriv('aes-128-ctr', Buffer.alloc(16, seed), Buffer.alloc(16));
  return cipher.update(Buffer.alloc(length)) as Buffer<ArrayBuffer>;
}

/** A source of unknown length, in chunks that line up with no part or block. */
export async function* streamOf(bytes: Uint8Array, chunkLength = 300_007): AsyncGenerator<Uint8Array> {
  for (let start = 0; start < bytes.length; start += chunkLength)
    yield bytes.subarray(start, start + chunkLength);
}

/** Yields the bytes, and awaits `action` before it ends. */
export async function* followedBy(bytes: Uint8Array, action: () => unknown): AsyncGenerator<Uint8Array> {
  yield* streamOf(bytes);
  await action();
}

/** Writes files that each hold their own path. */
export function plant(storage: FileStorage, paths: readonly string[], signal?: AbortSignal): Promise<void> {
  return forEachConcurrently(paths, 24, async (path) => {
    await storage.write(path, path, { signal });
  });
}

/** `count` paths in byte order. */
export function numbered(directory: string, count: number): string[] {
  return Array.from({ length: count }, (_, index) => `${directory}/${String(index).padStart(4, '0')}.txt`);
}
