import { type FileStorage, StorageError } from '@larder/file-storage';
import type { UrlOptions } from './types.ts';

/** Options that minimajs lacks go through, so that the storage honours or refuses them. */
export async function urlOf(storage: FileStorage, path: string, options: UrlOptions): Promise<string> {
  const { expiresIn, download, ...rest } = options;
  if (expiresIn === undefined) {
    if (!download) return storage.publicUrl(path, rest);
    throw new StorageError(
      'invalid-argument',
      'download needs expiresIn: only a signed URL can set a header.',
    );
  }
  const disposition =
    download === true ? { contentDisposition: 'attachment' } : { downloadAs: download || undefined };
  return storage.temporaryUrl(path, { expiresIn, ...disposition }, rest);
}
