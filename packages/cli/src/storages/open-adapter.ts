import { pathToFileURL } from 'node:url';
import { openStorage, type StorageAdapter, StorageError } from '@larder/file-storage';
import { describeCause, encodePath, quote } from '@larder/file-storage/adapter';
import { localOpener } from '@larder/local-fs';
import type { Location } from '../locations/location.ts';
import { packagesFor } from './cloud-packages.ts';

/** Opens an adapter whose root is this directory. */
export async function openAdapter(
  root: Pick<Location, 'kind' | 'bucket' | 'path' | 'settings'>,
): Promise<StorageAdapter> {
  const { kind, bucket, path, settings } = root;
  if (kind !== 'cloud')
    return (await openStorage(pathToFileURL(path).href + settings, [localOpener])).adapter;

  const protocol = bucket.slice(0, bucket.indexOf(':') + 1);
  const packages = packagesFor(bucket);
  const [best] = packages;
  if (!best) {
    throw new StorageError(
      'invalid-config',
      `${quote(protocol)} URLs are unknown. Use s3:, gs:, azblob: or file:.`,
    );
  }
  let missing: unknown;
  for (const { load } of packages) {
    try {
      return (await openStorage(`${bucket}/${encodePath(path)}${settings}`, [await load()])).adapter;
    } catch (error) {
      const cause = [error, (error as Error).cause].find(isMissingModule);
      if (!cause) throw error;
      missing ??= cause;
    }
  }
  const reason = describeCause(missing).replace(/ imported from .*/, '');
  const advice = `Install it beside larder (with -g if larder is global): npm install ${best.names}`;
  throw new StorageError(
    'invalid-config',
    `${protocol} URLs need a package that is missing (${reason}). ${advice}`,
  );
}

function isMissingModule(error: unknown): boolean {
  return (error as NodeJS.ErrnoException | undefined)?.code === 'ERR_MODULE_NOT_FOUND';
}
