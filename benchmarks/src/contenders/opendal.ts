import { pipeline } from 'node:stream/promises';
import { Operator } from 'opendal';
import type { Client, Site } from './client.ts';
import { lookUpSizes } from './look-up-sizes.ts';

function openOperator(site: Site): Operator {
  if (site.store === 'disk') return new Operator('fs', { root: site.root });
  if (site.store === 'gcs') {
    return new Operator('gcs', {
      bucket: site.bucket,
      endpoint: site.service.endpoint,
      token: 'benchmarks',
      disable_config_load: 'true',
      disable_vm_metadata: 'true',
    });
  }
  if (site.store === 'azure') {
    const { endpoint, credentials } = site.service;
    return new Operator('azblob', {
      container: site.bucket,
      endpoint,
      account_name: credentials.accountName,
      account_key: credentials.accountKey,
    });
  }
  const { endpoint, region, credentials } = site.service;
  return new Operator('s3', {
    bucket: site.bucket,
    endpoint,
    region,
    access_key_id: credentials.accessKeyId,
    secret_access_key: credentials.secretAccessKey,
    disable_config_load: 'true',
    disable_ec2_metadata: 'true',
  });
}

export function open(site: Site): Client {
  const operator = openOperator(site);
  const sizeOf = async (path: string): Promise<number> => Number((await operator.stat(path)).contentLength);
  return {
    write: (path, bytes) => operator.write(path, bytes),
    read: (path) => operator.read(path),
    sizeOf,
    writeStream: async (path, stream) => pipeline(stream, (await operator.writer(path)).createWriteStream()),
    readStream: async (path) => (await operator.reader(path)).createReadStream(),
    async list(directory, withSizes, onFile) {
      const unsized: string[] = [];
      for (const entry of await operator.list(`${directory}/`, { recursive: true })) {
        const path = entry.path();
        if (path.endsWith('/')) continue;
        if (!withSizes) onFile(path);
        else if (site.store === 'disk') unsized.push(path);
        else onFile(path, Number(entry.metadata().contentLength));
      }
      await lookUpSizes(unsized, sizeOf, onFile);
    },
    deleteTree: (directory) => operator.removeAll(`${directory}/`),
  };
}
