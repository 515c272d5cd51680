import type { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { azureClient } from '../../../integration-tests/src/clouds/azure-client.ts';
import type { Bucket, Client } from './client.ts';

const BATCH_SIZE = 256;

export function open({ service, bucket }: Bucket<'azure'>): Client {
  const { client } = azureClient(service, bucket);
  const blob = (path: string) => client.getBlockBlobClient(path);
  const readStream = async (path: string) => (await blob(path).download()).readableStreamBody as Readable;
  const pages = (directory: string) => client.listBlobsFlat({ prefix: `${directory}/` }).byPage();
  return {
    write: (path, bytes) => blob(path).upload(bytes, bytes.length),
    read: async (path) => buffer(await readStream(path)),
    sizeOf: async (path) => (await blob(path).getProperties()).contentLength,
    writeStream: (path, stream) => blob(path).uploadStream(stream),
    readStream,
    async list(directory, _, onFile) {
      for await (const { segment } of pages(directory)) {
        for (const { name, properties } of segment.blobItems) onFile(name, properties.contentLength);
      }
    },
    async deleteTree(directory) {
      for await (const { segment } of pages(directory)) {
        const blobs = segment.blobItems.map(({ name }) => blob(name));
        while (blobs.length > 0) await client.getBlobBatchClient().deleteBlobs(blobs.splice(0, BATCH_SIZE));
      }
    },
  };
}
