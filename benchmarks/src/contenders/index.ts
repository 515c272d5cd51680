import type { Client, Site } from './client.ts';

/** `write` is Larder's own plain write, against which its resumable uploads are measured. */
export type Contender =
  'Larder' | 'bare' | 'Flystorage' | 'Flydrive' | 'files-sdk' | 'OpenDAL' | 'rclone' | 'no-SDK' | 'write';

export const PEERS: readonly Contender[] = ['Flystorage', 'Flydrive', 'files-sdk', 'OpenDAL'];
export const LIBRARIES: readonly Contender[] = ['Larder', 'bare', ...PEERS];
export const CONTENDERS: readonly Contender[] = [...LIBRARIES, 'rclone', 'no-SDK', 'write'];

/** Loads one contender's code and no other's, so that its process's memory is its own. */
export async function openClient(contender: Contender, site: Site): Promise<Client> {
  switch (contender) {
    case 'Larder':
    case 'write':
      return (await import('./larder.ts')).open(site);
    case 'no-SDK':
      return (await import('./larder-no-sdk.ts')).open(site);
    case 'Flystorage':
      return (await import('./flystorage.ts')).open(site);
    case 'Flydrive':
      return (await import('./flydrive.ts')).open(site);
    case 'files-sdk':
      return (await import('./files-sdk.ts')).open(site);
    case 'OpenDAL':
      return (await import('./opendal.ts')).open(site);
    case 'bare':
      return openBare(site);
    case 'rclone':
      throw new Error('rclone is a command, and runs only the sync jobs.');
  }
}

async function openBare(site: Site): Promise<Client> {
  switch (site.store) {
    case 'disk':
      return (await import('./bare-disk.ts')).open(site.root);
    case 's3':
      return (await import('./bare-s3.ts')).open(site);
    case 'azure':
      return (await import('./bare-azure.ts')).open(site);
    case 'gcs':
      return (await import('./bare-gcs.ts')).open(site);
  }
}
