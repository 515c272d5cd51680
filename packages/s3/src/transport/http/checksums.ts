import { createHash } from 'node:crypto';
import { crc32 } from 'node:zlib';
import { StorageError } from '@larder/file-storage';
import type { HttpReply, ReplyHeaders } from './client.ts';

interface Digest {
  update(bytes: Uint8Array): unknown;
  digest(encoding: 'base64'): string;
}

const DIGESTS: readonly (readonly [header: string, start: () => Digest])[] = [
  ['x-amz-checksum-crc32', () => new Crc32()],
  ['x-amz-checksum-sha256', () => createHash('sha256')],
  ['x-amz-checksum-sha1', () => createHash('sha1')],
];

export class Crc32 implements Digest {
  #value = 0;

  update(bytes: Uint8Array): this {
    if (bytes.length > 0) this.#value = crc32(bytes, this.#value);
    return this;
  }

  digest(encoding: 'base64'): string {
    const bytes = Buffer.allocUnsafe(4);
    bytes.writeUInt32BE(this.#value);
    return bytes.toString(encoding);
  }
}

/** The body of a whole file, checked against the checksum that came with it, if one did. */
export function verifiedBody(reply: HttpReply): Uint8Array | AsyncIterable<Uint8Array> {
  const { status, headers } = reply;
  const body = reply.takeIfComplete?.() ?? reply.body;
  // Some stores send the whole file's checksum with a range.
  if (status !== 200) return body;
  for (const [header, start] of DIGESTS) {
    const expected = headers[header];
    if (!expected || isOfParts(expected, headers)) continue;
    const digest = start();
    if (!ArrayBuffer.isView(body)) return verify(body, Number(headers['content-length']), digest, expected);
    digest.update(body);
    checkDigest(digest, expected);
    break;
  }
  return body;
}

/** The checksum of a file that came in parts may be a checksum of their checksums, and not every store marks it so. */
function isOfParts(checksum: string, { etag = '', 'x-amz-checksum-type': type }: ReplyHeaders): boolean {
  return checksum.includes('-') || (type ? type !== 'FULL_OBJECT' : etag.includes('-'));
}

/** Holds back the last chunk of a damaged file, so that no reader can take the file for whole. */
async function* verify(
  body: AsyncIterable<Uint8Array>,
  length: number,
  digest: Digest,
  expected: string,
): AsyncGenerator<Uint8Array, void> {
  let left = length;
  for await (const chunk of body) {
    if (chunk.length === 0) continue;
    digest.update(chunk);
    left -= chunk.length;
    if (left === 0) checkDigest(digest, expected);
    yield chunk;
  }
}

function checkDigest(digest: Digest, expected: string): void {
  if (digest.digest('base64') === expected) return;
  throw new StorageError(
    'integrity',
    'The file is damaged: it does not match the checksum that the store has for it.',
  );
}
