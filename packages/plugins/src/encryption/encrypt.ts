import { type Body, chunksOf } from '@larder/file-storage/adapter';
import type { FileCipher } from './file-cipher.ts';
import { plainStartOf, SEGMENT_LENGTH, segmentAt } from './layout.ts';

/** Up to this size, bytes that came whole are passed on whole, which lets a store take them in its quickest way. */
const LARGEST_WHOLE = 1024 * 1024;

export function encrypt(body: Body, cipher: FileCipher): Body {
  if (!ArrayBuffer.isView(body) || body.length > LARGEST_WHOLE) return encryptStream(body, cipher);
  const last = segmentAt(body.length - 1);
  const pieces = [cipher.header];
  for (let segment = 0; segment <= last; segment += 1) {
    const plain = body.subarray(plainStartOf(segment), plainStartOf(segment + 1));
    pieces.push(...cipher.encrypt(segment, segment === last, plain));
  }
  return Buffer.concat(pieces);
}

/** A segment's nonce says whether it is the last, so a full segment is encrypted only once another byte has come. */
async function* encryptStream(body: Body, cipher: FileCipher): AsyncGenerator<Uint8Array> {
  const pending = Buffer.allocUnsafeSlow(SEGMENT_LENGTH);
  let filled = 0;
  let segment = 0;
  let room = plainStartOf(1);
  yield cipher.header;
  for await (const chunk of chunksOf(body)) {
    let rest = chunk;
    while (rest.length > room - filled) {
      const piece = rest.subarray(0, room - filled);
      if (filled > 0) pending.set(piece, filled);
      const [ciphertext, tag] = cipher.encrypt(
        segment,
        false,
        filled > 0 ? pending.subarray(0, room) : piece,
      );
      yield ciphertext;
      yield tag;
      rest = rest.subarray(piece.length);
      filled = 0;
      segment += 1;
      room = plainStartOf(segment + 1) - plainStartOf(segment);
    }
    pending.set(rest, filled);
    filled += rest.length;
  }
  yield* cipher.encrypt(segment, true, pending.subarray(0, filled));
}
