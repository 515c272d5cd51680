import { Readable } from 'node:stream';
import { type Adapter, Files } from 'files-sdk';
import type { Bucket, Client, Site } from './client.ts';

async function openAdapter(site: Site): Promise<Adapter> {
  if (site.store === 'disk') return (await import('files-sdk/fs')).fs({ root: site.root });
  if (site.store === 'gcs') return openGcs(site);
  if (site.store === 'azure') {
    const { endpoint, credentials } = site.service;
    return (await import('files-sdk/azure')).azure({ container: site.bucket, endpoint, ...credentials });
  }
  const { endpoint, region, credentials } = site.service;
  const { s3 } = await import('files-sdk/s3');
  return s3({ bucket: site.bucket, endpoint, region, credentials, forcePathStyle: true });
}

/** The adapter takes no endpoint. The SDK reads one from the environment, but then leaves out the API's path. */
async function openGcs({ service, bucket }: Bucket<'gcs'>): Promise<Adapter> {
  const { gcs } = await import('files-sdk/gcs');
  const { throwawayAccount } = await import('../../../integration-tests/src/clouds/gcs-client.ts');
  Object.assign(process.env, { STORAGE_EMULATOR_HOST: service.endpoint });
  const adapter = gcs({ bucket, projectId: service.projectId, credentials: throwawayAccount() });
  adapter.raw.baseUrl = `${service.endpoint}/storage/v1`;
  return adapter;
}

export async function open(site: Site): Promise<Client> {
  const files = new Files({ adapter: await openAdapter(site) });
  const list: Client['list'] = async (directory, _, onFile) => {
    for await (const file of files.listAll({ prefix: `${directory}/` })) onFile(file.key, file.size);
  };
  return {
    write: (path, bytes) => files.upload(path, bytes),
    read: async (path) => new Uint8Array(await (await files.download(path)).arrayBuffer()),
    sizeOf: async (path) => (await files.head(path)).size,
    writeStream: (path, stream) => files.upload(path, Readable.toWeb(stream) as ReadableStream<Uint8Array>),
    readStream: async (path) => (await files.download(path, { as: 'stream' })).stream(),
    list,
    async deleteTree(directory) {
      const keys: string[] = [];
      await list(directory, false, (key) => keys.push(key));
      await files.delete(keys);
    },
  };
}
