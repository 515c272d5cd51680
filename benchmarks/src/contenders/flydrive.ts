import { Disk } from 'flydrive';
import type { DriverContract } from 'flydrive/types';
import { inLanes } from '../in-lanes.ts';
import { type Client, notOffered, type Site } from './client.ts';

async function openDriver(site: Site): Promise<DriverContract> {
  const visibility = 'private';
  if (site.store === 'disk') {
    return new (await import('flydrive/drivers/fs')).FSDriver({ location: site.root, visibility });
  }
  if (site.store === 's3') {
    const { S3Driver } = await import('flydrive/drivers/s3');
    const { s3Client } = await import('../../../integration-tests/src/clouds/s3-client.ts');
    return new S3Driver({
      client: s3Client(site.service),
      bucket: site.bucket,
      visibility,
      supportsACL: false,
    });
  }
  if (site.store === 'azure') return notOffered(site);
  const { GCSDriver } = await import('flydrive/drivers/gcs');
  const { localClient } = await import('../../../integration-tests/src/clouds/gcs-client.ts');
  const storage = localClient(site.service.endpoint, { retryOptions: {} });
  return new GCSDriver({ storage, bucket: site.bucket, visibility, usingUniformAcl: true });
}

export async function open(site: Site): Promise<Client> {
  const disk = new Disk(await openDriver(site));
  return {
    write: (path, bytes) => disk.put(path, bytes),
    read: (path) => disk.getBytes(path),
    sizeOf: async (path) => (await disk.getMetaData(path)).contentLength,
    writeStream: (path, stream, contentLength) => disk.putStream(path, stream, { contentLength }),
    readStream: (path) => disk.getStream(path),
    async list(directory, withSizes, onFile) {
      let paginationToken: string | undefined;
      do {
        const page = await disk.listAll(directory, { recursive: true, paginationToken });
        const files = [...page.objects].filter((entry) => entry.isFile);
        if (!withSizes) for (const file of files) onFile(file.key);
        else {
          await inLanes(files.length, async (index) => {
            const file = files[index];
            if (file) onFile(file.key, (await file.getMetaData()).contentLength);
          });
        }
        paginationToken = page.paginationToken;
      } while (paginationToken);
    },
    deleteTree: (directory) => disk.deleteAll(directory),
  };
}
