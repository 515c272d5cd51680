import { pathToFileURL } from 'node:url';
import { openStorage, type StorageAdapter, StorageError, type StorageOpener } from '@larder/file-storage';
import { describeCause, encodePath, quote } from '@larder/file-storage/adapter';
import { localOpener } from '@larder/local-fs';
import type { Location } from '../locations/location.ts';

interface Cloud {
  /** What the user must install: the adapter and its SDK. */
  readonly packages: string;
  load(): Promise<StorageOpener>;
}

const CLOUDS: Readonly<Record<string, Cloud>> = {
  's3:': {
    packages: '@larder/aws-s3 @aws-sdk/client-s3 @aws-sdk/s3-presigned-post @aws-sdk/s3-request-presigner',
    load: async () => (await import('@larder/aws-s3')).s3Opener,
  },
  'gs:': {
    packages: '@larder/google-cloud-storage @google-cloud/storage',
    load: async () => (await import('@larder/google-cloud-storage')).gcsOpener,
  },
  'azblob:': {
    packages: '@larder/azure-storage-blob @azure/storage-blob',
    load: async () => (await import('@larder/azure-storage-blob')).azureOpener,
  },
};

/** Opens an adapter whose root is this directory. A cloud's package is optional, so it is loaded only here. */
export async function openAdapter(
  root: Pick<Location, 'kind' | 'bucket' | 'path' | 'settings'>,
): Promise<StorageAdapter> {
  const { kind, bucket, path, settings } = root;
  if (kind !== 'cloud')
    return (await openStorage(pathToFileURL(path).href + settings, [localOpener])).adapter;

  const protocol = bucket.slice(0, bucket.indexOf(':') + 1);
  const cloud = CLOUDS[protocol];
  if (!cloud) {
    throw new StorageError(
      'invalid-config',
      `${quote(protocol)} URLs are unknown. Use s3:, gs:, azblob: or file:.`,
    );
  }
  try {
    return (await openStorage(`${bucket}/${encodePath(path)}${settings}`, [await cloud.load()])).adapter;
  } catch (error) {
    const cause = [error, (error as Error).cause].find(isMissingModule);
    if (!cause) throw error;
    const reason = describeCause(cause).replace(/ imported from .*/, '');
    const advice = `Install it beside larder (with -g if larder is global): npm install ${cloud.packages}`;
    throw new StorageError(
      'invalid-config',
      `${protocol} URLs need a package that is missing (${reason}). ${advice}`,
    );
  }
}

function isMissingModule(error: unknown): boolean {
  return (error as NodeJS.ErrnoException | undefined)?.code === 'ERR_MODULE_NOT_FOUND';
}
