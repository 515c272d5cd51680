import { FileStorage, StorageError } from '@larder/file-storage';
import { hasCode, quote, type StorageAdapter, wrapAdapter } from '@larder/file-storage/adapter';
import type { Location } from '../locations/location.ts';

/**
 * `s3://bucket/logs//a` usually comes from a script that joined two parts, and means `logs/a`. But other tools can store
 * a key under `logs//`, and `ls` prints it in just that way. Where such keys exist, this refuses to guess.
 */
export async function refuseAmbiguousKey(
  { irregularPrefix, label }: Location,
  adapter: StorageAdapter,
  options: { readonly stallTimeout: number | undefined; readonly signal: AbortSignal },
): Promise<void> {
  if (irregularPrefix === undefined) return;
  let isAmbiguous = false;
  // No path that a storage accepts spells this prefix, so it is put into the listing beneath the storage.
  const probe = wrapAdapter(adapter, {
    async list(_, request, call) {
      const { entries } = await adapter.list(irregularPrefix, { ...request, deep: true }, call);
      isAmbiguous = entries.some(({ key }) => key.startsWith(irregularPrefix));
      return { entries: [] };
    },
  });
  await new FileStorage(probe).listPage('', { ...options, limit: 1 }).catch((error: unknown) => {
    // Some stores cannot hold such keys, and credentials that may not list have not listed them.
    if (!hasCode(error, 'invalid-path', 'invalid-argument', 'permission-denied')) throw error;
  });
  if (!isAmbiguous) return;
  throw new StorageError(
    'invalid-path',
    `${quote(label)} is ambiguous, because the bucket has keys that start with ${quote(irregularPrefix)}. ` +
      'For the ordinary key, write single slashes and no "." segment. To delete the others, use rm -r on their directory.',
  );
}
