/**
 * Each compressed file opens with bytes that decoders skip, so that it is still known for one if its metadata is lost.
 * This is a stored format.
 */
import { type Body, chunksOf } from '@larder/file-storage/adapter';
import { peek } from '../bodies/peek.ts';
import type { CompressionAlgorithm } from './codecs.ts';

interface Signature {
  readonly bytes: Buffer;
  /** Matches, in hex, the header that zlib writes and that `bytes` takes the place of. */
  readonly replaces: RegExp;
}

const NAME = Buffer.from('larder').toString('hex');

const SIGNATURES: Readonly<Record<CompressionAlgorithm, Signature>> = {
  // A header with a comment.
  gzip: { bytes: Buffer.from(`1f8b08100000000000ff${NAME}00`, 'hex'), replaces: /^1f8b0800.{12}/ },
  // A header and two empty blocks, with a pattern in their unused bits.
  deflate: { bytes: Buffer.from('789c600000ffffa80000ffff', 'hex'), replaces: /^78(?:01|5e|9c|da)/ },
  // A flushed header and a block of metadata.
  brotli: { bytes: Buffer.from(`6b005601${NAME}`, 'hex'), replaces: /^6b00/ },
};

export const LONGEST_SIGNATURE: number = SIGNATURES.gzip.bytes.length;

/** Puts the signature in place of zlib's header. An unexpected header is kept, and the file still reads by its mark. */
export async function* signed(compressed: Body, algorithm: CompressionAlgorithm): AsyncGenerator<Uint8Array> {
  const { bytes, replaces } = SIGNATURES[algorithm];
  const { head, body } = await peek(compressed, LONGEST_SIGNATURE);
  let toSkip = (replaces.exec(Buffer.from(head).toString('hex'))?.[0].length ?? 0) / 2;
  for await (const chunk of chunksOf(body)) {
    // The first chunk holds all of the head.
    yield toSkip > 0 ? Buffer.concat([bytes, chunk.subarray(toSkip)]) : chunk;
    toSkip = 0;
  }
}

export function algorithmBySignature(head: Uint8Array): string | undefined {
  return Object.entries(SIGNATURES).find(([, { bytes }]) =>
    bytes.equals(head.subarray(0, bytes.length)),
  )?.[0];
}
