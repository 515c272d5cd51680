import { pipeline } from 'node:stream/promises';
import { localClient } from '../../../integration-tests/src/clouds/gcs-client.ts';
import type { Bucket, Client } from './client.ts';

export function open(site: Bucket<'gcs'>): Client {
  const bucket = localClient(site.service.endpoint, { retryOptions: {} }).bucket(site.bucket);
  return {
    write: (path, bytes) => bucket.file(path).save(bytes, { resumable: false }),
    read: async (path) => (await bucket.file(path).download())[0],
    sizeOf: async (path) => Number((await bucket.file(path).getMetadata())[0].size),
    writeStream: (path, stream) => pipeline(stream, bucket.file(path).createWriteStream()),
    readStream: async (path) => bucket.file(path).createReadStream(),
    async list(directory, _, onFile) {
      const [files] = await bucket.getFiles({ prefix: `${directory}/` });
      for (const { name, metadata } of files) onFile(name, Number(metadata.size));
    },
    deleteTree: (directory) => bucket.deleteFiles({ prefix: `${directory}/` }),
  };
}
