import { FileStorage, type StorageAdapter } from '@flystorage/file-storage';
import { type Client, notOffered, type Site } from './client.ts';
import { lookUpSizes } from './look-up-sizes.ts';

async function openAdapter(site: Site): Promise<StorageAdapter> {
  if (site.store === 'disk') return new (await import('@flystorage/local-fs')).LocalStorageAdapter(site.root);
  if (site.store === 's3') {
    const { AwsS3StorageAdapter } = await import('@flystorage/aws-s3');
    const { s3Client } = await import('../../../integration-tests/src/clouds/s3-client.ts');
    return new AwsS3StorageAdapter(s3Client(site.service), { bucket: site.bucket });
  }
  if (site.store === 'gcs') return notOffered(site);
  const { AzureStorageBlobStorageAdapter } = await import('@flystorage/azure-storage-blob');
  const { azureClient } = await import('../../../integration-tests/src/clouds/azure-client.ts');
  return new AzureStorageBlobStorageAdapter(azureClient(site.service, site.bucket).client);
}

export async function open(site: Site): Promise<Client> {
  const storage = new FileStorage(await openAdapter(site));
  const sizeOf = (path: string): Promise<number> => storage.fileSize(path);
  return {
    write: (path, bytes) => storage.write(path, bytes),
    read: (path) => storage.readToBuffer(path),
    sizeOf,
    writeStream: (path, stream, size) => storage.write(path, stream, { size }),
    readStream: (path) => storage.read(path),
    async list(directory, withSizes, onFile) {
      const unsized: string[] = [];
      for await (const entry of storage.list(directory, { deep: true })) {
        if (!entry.isFile) continue;
        if (withSizes && entry.size === undefined) unsized.push(entry.path);
        else onFile(entry.path, entry.size);
      }
      await lookUpSizes(unsized, sizeOf, onFile);
    },
    deleteTree: (directory) => storage.deleteDirectory(directory),
  };
}
