import { createHash, getFips } from 'node:crypto';
import { setImmediate } from 'node:timers/promises';
import type { BlockBlobStageBlockOptions } from '@azure/storage-blob';

/** The bytes that are hashed before other work gets a turn on the event loop. */
const SLICE_SIZE = 1024 * 1024;

type DigestOptions = Pick<BlockBlobStageBlockOptions, 'contentChecksumAlgorithm' | 'transactionalContentMD5'>;

/**
 * The options that make Azure refuse a request whose bytes were damaged on the way. They override a client that is set
 * to CRC64, because the SDK's encoder for it never ends on an empty body.
 */
export async function digestOptions(bytes: Uint8Array): Promise<DigestOptions> {
  // FIPS mode forbids MD5, so there the client's own setting decides.
  if (getFips()) return bytes.length === 0 ? { contentChecksumAlgorithm: 'None' } : {};
  const hash = createHash('md5');
  for (let offset = 0; offset < bytes.length; offset += SLICE_SIZE) {
    if (offset > 0) await setImmediate();
    hash.update(bytes.subarray(offset, offset + SLICE_SIZE));
  }
  return { contentChecksumAlgorithm: 'Customized', transactionalContentMD5: hash.digest() };
}
