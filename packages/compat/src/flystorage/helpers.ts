import { type BinaryToTextEncoding, createHash } from 'node:crypto';
import { once } from 'node:events';
import { Readable } from 'node:stream';
import type { ExpiresAt, FileContents } from './options.ts';

export function toReadable(contents: FileContents): Readable {
  return contents instanceof Readable ? contents : Readable.from(contents);
}

/** Destroys the stream, and waits until it has closed. */
export async function closeReadable(stream: Readable): Promise<void> {
  if (!stream.destroyed) await once(stream.destroy(), 'close');
}

export async function readableToBuffer(stream: Readable): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  for await (const chunk of stream) chunks.push(bytesOf(chunk));
  return Buffer.concat(chunks);
}

export async function readableToUint8Array(stream: Readable): Promise<Uint8Array> {
  return new Uint8Array(await readableToBuffer(stream));
}

/** Bytes that are not UTF-8 become U+FFFD. */
export async function readableToString(stream: Readable): Promise<string> {
  return new TextDecoder().decode(await readableToBuffer(stream));
}

/** The default is MD5, in hex. */
export async function checksumFromStream(
  stream: Readable,
  { algo = 'md5', encoding = 'hex' }: { algo?: string; encoding?: BinaryToTextEncoding } = {},
): Promise<string> {
  const hash = createHash(algo);
  for await (const chunk of stream) hash.update(bytesOf(chunk));
  return hash.digest(encoding);
}

export function normalizeExpiryToDate(expiresAt: ExpiresAt): Date {
  return typeof expiresAt === 'number' ? new Date(expiresAt) : expiresAt;
}

export function normalizeExpiryToMilliseconds(expiresAt: ExpiresAt): number {
  return Number(expiresAt);
}

/** A stream made from a Uint8Array gives its bytes one by one, as numbers. */
function bytesOf(chunk: string | number | Uint8Array): Uint8Array {
  if (typeof chunk === 'number') return Uint8Array.of(chunk);
  return typeof chunk === 'string' ? Buffer.from(chunk) : chunk;
}
