import { FileStorage } from '@larder/file-storage';
import { S3StorageAdapter } from '@larder/s3';
import { type Client, notOffered, type Site } from './client.ts';
import { clientOf } from './larder.ts';

/** Larder with `@larder/s3`. */
export function open(site: Site): Client {
  if (site.store !== 's3') return notOffered(site);
  const { kind, endpoint, region, credentials } = site.service;
  const provider = kind === 'real' ? 'aws' : kind;
  return clientOf(
    new FileStorage(new S3StorageAdapter({ bucket: site.bucket, provider, endpoint, region, credentials })),
  );
}
