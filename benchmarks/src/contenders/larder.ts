import { FileStorage, type StorageAdapter } from '@larder/file-storage';
import type { Client, Site } from './client.ts';

export async function openLarder(site: Site): Promise<FileStorage> {
  return new FileStorage(await openAdapter(site));
}

async function openAdapter(site: Site): Promise<StorageAdapter> {
  if (site.store === 'disk') return new (await import('@larder/local-fs')).LocalStorageAdapter(site.root);
  const cloud = await (await import('./clouds.ts')).loadCloud(site.store);
  return (await cloud.connect(site.service, { bucket: site.bucket })).adapter;
}

export async function open(site: Site): Promise<Client> {
  return clientOf(await openLarder(site));
}

export function clientOf(storage: FileStorage): Client {
  return {
    write: (path, bytes) => storage.write(path, bytes),
    read: (path) => storage.readToBuffer(path),
    sizeOf: (path) => storage.fileSize(path),
    writeStream: (path, stream, size) => storage.write(path, stream, { size }),
    readStream: (path) => storage.read(path),
    async list(directory, withSizes, onFile) {
      for await (const entry of storage.list(directory, { deep: true, namesOnly: !withSizes })) {
        if (entry.isFile) onFile(entry.path, 'size' in entry ? Number(entry.size) : undefined);
      }
    },
    deleteTree: (directory) => storage.deleteDirectory(directory),
  };
}
