import { randomUUID } from 'node:crypto';
import { AzureStorageBlobStorageAdapter } from '@larder/azure-storage-blob';
import { encodePath } from '@larder/file-storage/adapter';
import { azureClient } from './azure-client.ts';
import type { Cloud } from './cloud.ts';

export { type AzureClient, azureClient, QUICK_RETRIES } from './azure-client.ts';

export const azure: Cloud<'azure'> = {
  service: 'azure',
  chunkSize: 256 * 1024,

  async connect(service, { endpoint = service.endpoint, prefix, bucket: given = service.bucket } = {}) {
    const bucket = given ?? `larder-${randomUUID()}`;
    const direct = azureClient(service, bucket);
    const used = azureClient(service, bucket, endpoint);
    if (!given) await direct.client.create();
    return {
      adapter: new AzureStorageBlobStorageAdapter(used.client, { prefix }),
      bucket,
      url: `azblob://${bucket}/${encodePath(prefix ?? '')}?${new URLSearchParams({ endpoint })}`,
      env: {
        AZURE_STORAGE_ACCOUNT: service.credentials.accountName,
        AZURE_STORAGE_KEY: service.credentials.accountKey,
      },
      /** Blobs that have staged blocks and nothing else. Azure cannot drop those that are staged beside a file. */
      async countOpenUploads() {
        const count = async (includeUncommitedBlobs: boolean): Promise<number> => {
          let blobs = 0;
          for await (const _ of direct.client.listBlobsFlat({ prefix, includeUncommitedBlobs })) blobs += 1;
          return blobs;
        };
        return (await count(true)) - (await count(false));
      },
      async close() {
        used.closeSockets();
        if (!given) await direct.client.delete();
        direct.closeSockets();
      },
    };
  },
};
