import { StorageError } from '@larder/file-storage';
import {
  type Body,
  type Call,
  hasCode,
  type StorageAdapter,
  type WriteRequest,
} from '@larder/file-storage/adapter';
import { peek } from '../bodies/peek.ts';
import { destinationOf } from '../storing/staging.ts';
import { readHead } from '../storing/stored-reads.ts';
import type { Keyring } from './keyring.ts';
import { HEADER_LENGTH, PROBE_LENGTH } from './layout.ts';

/**
 * Refuses to replace an encrypted file with its own ciphertext, as a migration in place would do on its second run.
 * Ciphertext from elsewhere is stored like any other contents. Returns the body, which is not used up.
 */
export async function refuseEncryptingTwice(
  inner: StorageAdapter,
  keyring: Keyring,
  path: string,
  request: WriteRequest,
  call: Call,
): Promise<Body> {
  const start = await peek(request.body, 1);
  if (start.head[0] !== HEADER_LENGTH) return start.body;
  const { head, body } = await peek(start.body, PROBE_LENGTH);
  if (keyring.indexOfKeyFor(head) === -1) return body;
  const stored = await readHead(inner, destinationOf(path, request), HEADER_LENGTH, call).catch(
    (error: unknown) => {
      // There is no file to replace, or an empty one.
      if (!hasCode(error, 'not-found', 'invalid-range')) throw error;
    },
  );
  if (!stored || Buffer.compare(stored.head, head.subarray(0, HEADER_LENGTH)) !== 0) return body;
  throw new StorageError(
    'invalid-argument',
    'It is encrypted already. To encrypt files in place, use rotateKeys(), which skips such files.',
  );
}
